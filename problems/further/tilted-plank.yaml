title: Tilted rectangle
statement: |
  A rectangle is turned $30^\circ$ counter-clockwise about its centre. Find its moments and
  product of inertia about the horizontal and vertical axes through the centre.
unit: mm
parts:
  - {name: Plank, shape: rectangle, width: 150, height: 40, center: [0, 0], rotate: 30}
find: [Ixx, Iyy, Ixy]
answers: {Ixx: 3.4125e6, Iyy: 8.6375e6, Ixy: 4.525e6}
