title: Block with a parabolic crown
statement: |
  The top of a block is a parabola that rises 18 mm above its ends. Find the area of the
  section, the height of its centroid above the base, and its moments of inertia about the
  horizontal and vertical axes through its centroid.
unit: mm
parts:
  - {name: Block, shape: rectangle, width: 60, height: 25, at: [-30, 0]}
  - {name: Crown, shape: region, x: [-30, 30], y: [25, 43 - x^2/50]}
find: [area, ybar, Ixx, Iyy]
answers: {area: 2220, ybar: 18.89, Ixx: 282.9e3, Iyy: 579.6e3}
