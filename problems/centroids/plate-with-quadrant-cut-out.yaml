title: Plate with a quadrant cut out
statement: |
  A quarter circle is cut from the lower left corner of a plate with a sloping top edge. Find
  the area that remains, and the coordinates of its centroid.
unit: mm
parts:
  - {name: Rectangle, shape: rectangle, width: 60, height: 40}
  - {name: Gable, shape: triangle, vertices: [[0, 40], [60, 40], [60, 70]]}
  - {name: Cut-out, shape: quarter-circle, radius: 40, facing: up-right, remove: true}
find: [area, centroid]
answers: {area: 2043.36, xbar: 42.42, ybar: 35.08}
