title: Sizing a rectangular beam
statement: |
  A rectangular section is to have moments of inertia of $250 \times 10^6\ \text{mm}^4$ about
  its horizontal centroidal axis and $40 \times 10^6\ \text{mm}^4$ about its vertical one. Find
  the width $b$ and the depth $d$ that it needs.
unit: mm
unknowns: {b: 100, d: 300}
parts:
  - {name: Beam, shape: rectangle, width: b, height: d}
given: {Ixx: 250e6, Iyy: 40e6}
find: [b, d]
answers: {d: 294.25}
# A slip in copying: the working gives 117.7.
errata: {b: 117.3}
