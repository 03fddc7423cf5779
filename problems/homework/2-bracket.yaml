title: Bracket with a hole
statement: |
  A bracket is cut from a flat plate, and a hole of diameter {{d}} mm is drilled in it. Find the area
  that remains, and the coordinates of its centroid.
unit: mm
vary:
  b: {from: 80, to: 120, step: 10}
  c: [45, 60, 75]
  h: [60, 72, 84, 90]
  d: {from: 25, to: 50, step: 5}
require: [d <= h - 30]
parts:
  - {name: Plate, shape: rectangle, width: b, height: h}
  - {name: Nose, shape: triangle, base: c, height: h, at: [b, 0]}
  - {name: Hole, shape: circle, diameter: d, at: [40, h/2], remove: true}
find: [area, centroid]
