title: Notched plate with a sloping edge
statement: |
  A plate with a sloping top edge has a semicircular notch in its base. Locate its centroid, and
  find the moments of inertia and the radii of gyration about the horizontal and vertical axes
  through that point.
unit: mm
parts:
  - {name: Rectangle, shape: rectangle, width: 100, height: 55}
  - {name: Triangle, shape: triangle, vertices: [[0, 55], [100, 55], [100, 85]]}
  - {name: Notch, shape: semicircle, radius: 25, at: [75, 0], facing: up, remove: true}
find: [centroid, Ixx, Iyy, kxx, kyy]
style: {route: via-reference}
answers: {xbar: 50.07582, ybar: 39.60175, Ixx: 2366424, Iyy: 5066309, kxx: 19.829, kyy: 29.014}
