title: Retaining wall with a gutter
statement: |
  A retaining wall has one sloping face, and a semicircular gutter along its top. Locate the
  centroid of the section, and find its moments of inertia about the horizontal and vertical
  axes through that point.
unit: cm
parts:
  - {name: Wall, shape: rectangle, width: 8, height: 12, at: [4, 0]}
  - {name: Slope, shape: triangle, vertices: [[0, 0], [4, 0], [4, 12]]}
  - {name: Gutter, shape: semicircle, radius: 2, at: [8, 12], facing: down, remove: true}
find: [centroid, Ixx, Iyy]
answers: {xbar: 6.87, ybar: 5.29, Ixx: 1214.93, Iyy: 1064.97}
