title: Straight rod
statement: |
  A thin uniform rod lies along the $x$ axis, with one end at the origin and the other at
  $x = l$. State its length, and locate its centre of gravity.
symbols: {l: 100}
parts:
  - {shape: line, from: [0, 0], to: [l, 0]}
find: [length, xbar]
answers: {xbar: l/2}
