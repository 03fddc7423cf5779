title: Centroid of a semicircle, by integration
statement: |
  Find, by integration, the area of a semicircle of radius $R$ and the position of its centroid.
  Measure from the middle of the straight edge.
symbols: {R: 50}
parts:
  - {shape: semicircle, radius: R, facing: right}
method: integration
find: [area, centroid]
answers: {xbar: 4 R/(3 pi), ybar: 0}
