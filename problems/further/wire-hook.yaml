title: Bent wire
statement: |
  A uniform wire is bent into a straight foot, an upright shank and a semicircular hook. Find
  its length, and the coordinates of its centre of gravity.
unit: mm
parts:
  - {name: Foot, shape: line, from: [50, 0], to: [0, 0]}
  - {name: Shank, shape: line, from: [0, 0], to: [0, 120]}
  - {name: Hook, shape: arc, radius: 40, at: [40, 120], angles: [0, 180]}
find: [length, centroid]
answers: {length: 295.7, xbar: 21.23, ybar: 86.18}
