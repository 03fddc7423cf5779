title: Area of a square and two triangles
statement: |
  Find the moments of inertia of the area shown about the $x$ axis, along its base, and about
  the $y$ axis, along its left edge.
unit: m
parts:
  - {name: Upper triangle, shape: triangle, vertices: [[0, 3], [3, 3], [3, 6]]}
  - {name: Square, shape: rectangle, width: 3, height: 3}
  - {name: Right triangle, shape: triangle, vertices: [[3, 0], [9, 0], [3, 6]]}
find: [Ix, Iy]
answers: {Ix: 209, Iy: 533}
