title: Bar with two half-round grooves
statement: |
  A semicircular groove runs along each side of a rectangular bar. Find the moments of inertia
  of the section about the horizontal and vertical axes through its centroid.
unit: cm
parts:
  - {name: Bar, shape: rectangle, width: 12, height: 15}
  - {name: Left groove, shape: semicircle, radius: 5, at: [0, 7.5], facing: right, remove: true}
  - {name: Right groove, shape: semicircle, radius: 5, at: [12, 7.5], facing: left, remove: true}
find: [Ixx, Iyy]
answers: {Ixx: 2884.13, Iyy: 839.74}
