title: Plate with a hole
statement: |
  A hole of diameter {{d}} mm is drilled through a plate {{b}} mm wide. Find the area that is
  left, and the distance of its centroid from the left edge.
unit: mm
# `steiner build --variants 20` draws from these. Otherwise the first valid values are used.
vary:
  b: {from: 120, to: 200, step: 10}
  d: [30, 40, 50, 60]
require: [b >= 3 d]
parts:
  - {name: Plate, shape: rectangle, width: b, height: 80}
  - {name: Hole, shape: circle, diameter: d, at: [40, 40], remove: true}
find: [area, xbar]
