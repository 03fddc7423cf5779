title: Welded tee
statement: |
  A flange {{b}} mm wide is welded to a web {{h}} mm deep. Both plates are {{t}} mm thick. Find the
  height of the centroid above the foot of the web, and the moment of inertia about the horizontal
  axis through the centroid.
unit: mm
vary:
  b: {from: 100, to: 200, step: 10}
  h: {from: 120, to: 240, step: 10}
  t: [12, 16, 20]
require: [h > b]
parts:
  - {name: Web, shape: rectangle, width: t, height: h}
  - {name: Flange, shape: rectangle, width: b, height: t, above: Web}
find: [ybar, Ixx]
