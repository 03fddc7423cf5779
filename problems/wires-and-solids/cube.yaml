title: Solid cube
statement: |
  A uniform cube of edge $l$ stands on a table. How high above the table is its centre of
  gravity?
symbols: {l: 60}
parts:
  - {shape: cuboid, width: l, height: l, depth: l}
find: [ybar]
answers: {ybar: l/2}
