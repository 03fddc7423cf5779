title: Polar moment of inertia of an I-section
statement: |
  Locate the centroid of the I-section. Find its moments of inertia and radii of gyration about
  the horizontal and vertical axes through its centroid, and its polar moment of inertia about
  the centroid.
unit: cm
parts:
  - {name: Bottom flange, shape: rectangle, width: 10, height: 1, at: [-5, 0]}
  - {name: Web, shape: rectangle, width: 1, height: 12, above: Bottom flange}
  - {name: Top flange, shape: rectangle, width: 8, height: 1, above: Web}
find: [ybar, Ixx, Iyy, Izz, kxx, kyy]
style: {layout: narrative}
answers: {Iyy: 127, kyy: 2.057}
# The centroid is misplaced, and the slip runs through the results that depend on it.
errata: {ybar: 5.57, Ixx: 930.17, Izz: 1057.17, kxx: 5.567}
