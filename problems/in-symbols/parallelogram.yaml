title: Centroid of a leaning parallelogram
statement: |
  A parallelogram has base $b$ and height $h$, and its top edge is shifted a distance $c$ to the
  right. Locate its centroid, measuring from the left end of the base.
symbols: {b: 90, h: 50, c: 25}
parts:
  - {shape: parallelogram, base: b, height: h, offset: c}
find: [centroid]
answers: {xbar: (b + c)/2, ybar: h/2}
