title: Strut of angle section
statement: |
  An angle with legs of {{h}} mm and {{b}} mm is to serve as a strut. Find its principal moments of
  inertia, and its least radius of gyration.
unit: mm
vary:
  h: {from: 100, to: 180, step: 10}
  b: {from: 60, to: 100, step: 10}
  t: [10, 12, 14]
require: [h >= b + 30]
parts:
  - {shape: angle, height: h, width: b, thickness: t}
find: [I_max, I_min, k_min]
