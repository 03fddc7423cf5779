title: Area that straddles the x axis
statement: |
  The area shown lies partly above and partly below the $x$ axis. Find its moment of inertia
  about the $y$ axis, which runs along its left edge.
unit: m
parts:
  - {name: Square, shape: rectangle, width: 6, height: 6}
  - {name: Upper triangle, shape: triangle, vertices: [[6, 0], [9, 0], [6, 6]]}
  - {name: Lower triangle, shape: triangle, vertices: [[0, 0], [9, 0], [9, -6]]}
find: [Iy]
answers: {Iy: 1971}
