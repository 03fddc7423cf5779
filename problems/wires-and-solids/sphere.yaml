title: Solid sphere
statement: |
  A uniform sphere of diameter $d$ rests on a table. Find its volume, and the height of its
  centre of gravity above the table.
symbols: {d: 60}
parts:
  - {shape: sphere, diameter: d, at: [0, d/2]}
find: [volume, ybar]
answers: {ybar: d/2}
