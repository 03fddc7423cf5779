title: Pierced panel with a sloping cut
statement: |
  A rectangular panel has a round hole, and one of its corners is cut off. Find the moment of
  inertia of the remaining area about the $y$ axis, which runs along the left edge.
unit: m
parts:
  - {name: Panel, shape: rectangle, width: 6, height: 10}
  - {name: Hole, shape: circle, radius: 2, at: [3, 4], remove: true}
  - {name: Corner, shape: triangle, vertices: [[3, 10], [6, 10], [6, 4]], remove: true}
find: [Iy]
answers: {Iy: 364.84}
