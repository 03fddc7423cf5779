title: I-section with a narrow top flange
statement: |
  Find the height of the centroid of the I-section above its underside, and the moment of
  inertia about the horizontal axis through the centroid.
unit: mm
parts:
  - {name: Bottom flange, shape: rectangle, width: 100, height: 20}
  - {name: Web, shape: rectangle, width: 20, height: 100, above: Bottom flange}
  - {name: Top flange, shape: rectangle, width: 60, height: 20, above: Web}
find: [ybar, Ixx]
style: {layout: narrative}
answers: {ybar: 60.8, Ixx: 12850e3}
