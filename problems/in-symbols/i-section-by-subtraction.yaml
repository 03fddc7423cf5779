title: I-section, by taking parts away
statement: |
  Every dimension of the I-section is a multiple of the thickness $a$. Find its moment of
  inertia about the horizontal axis through its centroid, by treating it as a rectangle from
  which two others are removed.
symbols: {a: 10}
parts:
  - {name: Enclosing rectangle, shape: rectangle, width: 6a, height: 10a}
  - {name: Left recess, shape: rectangle, width: 2.5a, height: 8a, at: [0, a], remove: true}
  - {name: Right recess, shape: rectangle, width: 2.5a, height: 8a, at: [3.5a, a], remove: true}
find: [Ixx]
answers: {Ixx: 860 a^4/3}
