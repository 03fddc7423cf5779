title: Centroid of a right triangle, by integration
statement: |
  Locate, by integration, the centroid of a right triangle of base $b$ and height $h$. Measure
  from the right angle.
symbols: {b: 90, h: 70}
parts:
  - {shape: triangle, base: b, height: h}
method: integration
find: [centroid]
answers: {xbar: b/3, ybar: h/3}
