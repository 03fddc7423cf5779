title: Z-section of three plates
statement: |
  Three plates are welded into a Z. Find the moments of inertia of the section about the
  horizontal and vertical axes through its centroid.
unit: mm
parts:
  - {name: Web, shape: rectangle, width: 20, height: 160, at: [80, 0]}
  - {name: Top flange, shape: rectangle, width: 80, height: 20, left_of: Web, align: top}
  - {name: Bottom flange, shape: rectangle, width: 80, height: 20, right_of: Web, align: bottom}
find: [Ixx, Iyy]
answers: {Ixx: 22.6e6, Iyy: 9.81e6}
