title: Rectangular tube
statement: |
  A rectangular tube measures $b$ by $d$ outside and $b_1$ by $d_1$ inside, and the two
  rectangles share their centre. Find the moments of inertia of the section about the horizontal
  and vertical axes through its centroid.
symbols: {b: 60, d: 90, b_1: 40, d_1: 64}
parts:
  - {name: Outer rectangle, shape: rectangle, width: b, height: d, center: [0, 0]}
  - {name: Inner rectangle, shape: rectangle, width: b_1, height: d_1, center: [0, 0], remove: true}
find: [Ixx, Iyy]
answers: {Ixx: (b d^3 - b_1 d_1^3)/12, Iyy: (d b^3 - d_1 b_1^3)/12}
