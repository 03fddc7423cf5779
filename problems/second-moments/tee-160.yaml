title: Thin-walled tee
statement: |
  For the tee shown, find the depth of the centroid below the top face AB. Then find the moments
  of inertia and the radii of gyration of the section about the horizontal and vertical axes
  through its centroid.
unit: mm
parts:
  - {name: Web, shape: rectangle, width: 10, height: 150, at: [75, 0]}
  - {name: Flange, shape: rectangle, width: 160, height: 10, above: Web}
axes: {AB: {y: 160}}
find: [c_top, Ixx, Iyy, kxx, kyy]
style: {reference: [AB]}
answers: {c_top: 43.71, Ixx: 7780672, Iyy: 3425833, kxx: 50.1}
# A slip in the square root: it is 33.24.
errata: {kyy: 34.24}
