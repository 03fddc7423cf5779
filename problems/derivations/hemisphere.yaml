title: Solid hemisphere, by integration
statement: |
  Find, by integration, the volume of a uniform solid hemisphere of radius $r$, and the distance
  of its centre of gravity from the flat face.
symbols: {r: 50}
parts:
  - {shape: hemisphere, radius: r}
method: integration
find: [volume, ybar]
answers: {ybar: 3 r/8}
