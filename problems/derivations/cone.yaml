title: Solid cone, by integration
statement: |
  A uniform solid cone has base radius $r$ and height $h$. Find, by integration, its volume and
  the height of its centre of gravity above the base.
symbols: {r: 35, h: 80}
parts:
  - {shape: cone, radius: r, height: h}
method: integration
find: [volume, ybar]
answers: {ybar: h/4}
