title: Welded girder
statement: |
  A girder is welded from three plates. Find the height of its centroid above the underside, and
  the moments of inertia of the section about the horizontal and vertical axes through its
  centroid.
unit: mm
parts:
  - {name: Bottom flange, shape: rectangle, width: 200, height: 75, at: [-100, 0]}
  - {name: Web, shape: rectangle, width: 50, height: 600, above: Bottom flange}
  - {name: Top flange, shape: rectangle, width: 400, height: 50, above: Web}
find: [ybar, Ixx, Iyy]
style: {route: via-reference}
answers: {ybar: 397.108, Ixx: 4.691e9}
# Two digits are swapped.
errata: {Iyy: 329216666.7}
