title: Plate with opposite corners removed
statement: |
  A quarter circle and a triangle are cut from opposite corners of a rectangular plate. Find the
  area that remains, and its moment of inertia and radius of gyration about the $x$ axis, which
  runs along the lower edge.
unit: cm
parts:
  - {name: Plate, shape: rectangle, width: 8, height: 6}
  - {name: Round cut, shape: quarter-circle, radius: 3, at: [0, 6], facing: down-right, remove: true}
  - {name: Straight cut, shape: triangle, vertices: [[4, 0], [8, 0], [8, 3]], remove: true}
find: [area, Ix, kx]
answers: {area: 34.931, Ix: 404.6, kx: 3.403}
