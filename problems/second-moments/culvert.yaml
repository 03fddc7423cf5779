title: Embankment with a culvert
statement: |
  A semicircular culvert passes through the foot of an embankment. Find the height of the
  centroid of the section above its base, and the moment of inertia about the horizontal axis
  through the centroid.
unit: cm
parts:
  - {name: Left slope, shape: triangle, vertices: [[0, 0], [3, 0], [3, 6]]}
  - {name: Core, shape: rectangle, width: 6, height: 6, at: [3, 0]}
  - {name: Right slope, shape: triangle, vertices: [[9, 0], [12, 0], [9, 6]]}
  - {name: Culvert, shape: semicircle, radius: 4, at: [6, 0], facing: up, remove: true}
find: [ybar, Ixx]
answers: {ybar: 3.51, Ixx: 83.76}
