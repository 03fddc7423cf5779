title: Depth of a joist
statement: |
  A timber joist is {{b}} mm wide. How deep must it be for its moment of inertia about the horizontal
  centroidal axis to be ${{n}} \times 10^6\ \text{mm}^4$?
unit: mm
vary:
  b: [50, 63, 75]
  n: {from: 20, to: 90, step: 5}
unknowns: {d: 200}
parts:
  - {name: Joist, shape: rectangle, width: b, height: d}
given: {Ixx: n * 10^6}
find: [d]
