title: I-section, by adding parts
statement: |
  Every dimension of the I-section is a multiple of the thickness $a$. Find its moment of
  inertia about the horizontal axis through its centroid, by adding those of the web and the
  flanges.
symbols: {a: 10}
parts:
  - {name: Bottom flange, shape: rectangle, width: 6a, height: a}
  - {name: Web, shape: rectangle, width: a, height: 8a, above: Bottom flange}
  - {name: Top flange, shape: rectangle, width: 6a, height: a, above: Web}
find: [Ixx]
answers: {Ixx: 860 a^4/3}
