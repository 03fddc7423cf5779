title: Dam section from its corners
statement: |
  The corners of the section of a small dam have been surveyed. Find the area of the section,
  the coordinates of its centroid, and its moment of inertia about the horizontal axis through
  the centroid.
unit: m
parts:
  - {name: Dam, shape: polygon, vertices: [[0, 0], [9, 0], [9, 2], [3, 10], [3, 12], [0, 12]]}
find: [area, centroid, Ixx]
answers: {area: 72.00, xbar: 3.417, ybar: 4.722, Ixx: 746.4}
