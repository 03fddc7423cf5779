title: Wire bent in two planes
statement: |
  A uniform wire runs along the $z$ axis to the origin, and then along the $x$ axis. It ends in
  a quarter circle in the $xy$ plane, centred on the origin. Find its length, and the three
  coordinates of its centre of gravity.
unit: mm
parts:
  - {name: Stem, shape: line, from: [0, 0, 150], to: [0, 0, 0]}
  - {name: Arm, shape: line, from: [0, 0, 0], to: [100, 0, 0]}
  - {name: Bend, shape: arc, radius: 100, angles: [0, 90]}
find: [length, xbar, ybar, zbar]
answers: {length: 407.1, xbar: 36.85, ybar: 24.57, zbar: 27.64}
