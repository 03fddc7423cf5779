title: Tee of two equal planks
statement: |
  Two equal planks are glued together to form a tee. Find the height of the centroid above the
  foot of the web, and the moments of inertia of the section about the horizontal and vertical
  axes through its centroid.
unit: mm
parts:
  - {name: Web, shape: rectangle, width: 50, height: 150, at: [50, 0]}
  - {name: Flange, shape: rectangle, width: 150, height: 50, above: Web}
find: [ybar, Ixx, Iyy]
style: {layout: narrative}
answers: {ybar: 125, Ixx: 53.125e6, Iyy: 15.625e6}
