title: Unequal angle
unit: mm
vary:
  h: {from: 100, to: 160, step: 10}
  b: [60, 70, 80, 90]
  t: [10, 12]
parts:
  - {shape: angle, height: h, width: b, thickness: t}
find: [centroid, Ixx]
