title: Moments of inertia of a circle
statement: |
  Find, by integration, the polar moment of inertia of a circle of diameter $d$ about its
  centre. Then find its moments of inertia about a diameter and about the tangent T.
symbols: {d: 80}
parts:
  - {shape: circle, diameter: d}
axes: {T: {y: -d/2}}
method: integration
find: [Izz, Ixx, I_T]
answers: {Izz: pi d^4/32, Ixx: pi d^4/64, I_T: 5 pi (d/2)^4/4}
