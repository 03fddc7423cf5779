title: Centroid of a tee
statement: |
  A tee is made of a flange and a web of equal thickness. How far above the foot of the web does
  its centroid lie?
unit: mm
parts:
  - {name: Web, shape: rectangle, width: 30, height: 120, at: [35, 0]}
  - {name: Flange, shape: rectangle, width: 100, height: 30, above: Web}
find: [ybar]
style: {layout: narrative}
answers: {ybar: 94.1}
