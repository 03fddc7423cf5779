title: Quarter circle with a semicircle removed
statement: |
  One straight edge of a quarter circle serves as the diameter of a semicircle, which is cut
  away. Locate the centroid of the remaining area, measuring from the square corner.
unit: mm
parts:
  - {name: Quarter circle, shape: quarter-circle, radius: 100, facing: up-right}
  - {name: Cut-out, shape: semicircle, diameter: 100, at: [50, 0], facing: up, remove: true}
find: [centroid]
answers: {xbar: 34.88, ybar: 63.66}
