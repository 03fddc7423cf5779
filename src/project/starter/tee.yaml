title: T-section
statement: |
  Find the centroid of the section, and its moment of inertia about the horizontal axis
  through the centroid.
unit: mm
parts:
  - {name: Web, shape: rectangle, width: 20, height: 100}
  - {name: Flange, shape: rectangle, width: 100, height: 20, above: Web}
find: [ybar, Ixx]
# What your book prints. `steiner check` fails if one of these is wrong.
answers: {ybar: 80, Ixx: 5.33e6}
