title: Round tube
statement: |
  A round tube has outer diameter $D$ and inner diameter $d$. Find the moments of inertia of its
  section about the horizontal and vertical diameters.
symbols: {D: 80, d: 50}
parts:
  - {name: Outer circle, shape: circle, diameter: D}
  - {name: Bore, shape: circle, diameter: d, remove: true}
find: [Ixx, Iyy]
answers: {Ixx: pi (D^4 - d^4)/64}
