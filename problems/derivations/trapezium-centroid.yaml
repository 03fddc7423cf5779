title: Centroid of a trapezium, by integration
statement: |
  A trapezium of height $h$ has a base of length $b$ and a top of length $a$. Find, by
  integration, the height of its centroid above the base.
symbols: {a: 50, b: 90, h: 60}
parts:
  - {shape: trapezium, base: b, top: a, height: h}
method: integration
find: [ybar]
answers: {ybar: h (b + 2a)/(3 (b + a))}
