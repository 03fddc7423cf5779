title: Centroid of a beam with a heavy bottom flange
statement: |
  The beam shown has a bottom flange that is wider and thicker than its top flange. Find the
  height of the centroid of the section above its underside.
unit: mm
parts:
  - {name: Bottom flange, shape: rectangle, width: 300, height: 100}
  - {name: Web, shape: rectangle, width: 50, height: 300, above: Bottom flange}
  - {name: Top flange, shape: rectangle, width: 150, height: 50, above: Web}
find: [ybar]
style: {layout: narrative}
answers: {ybar: 160.7}
