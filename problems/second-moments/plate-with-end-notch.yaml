title: Plate notched at one end
statement: |
  A semicircle is cut from the lower edge of a plate, at its right-hand end. Locate the centroid
  of the remaining area, and find its moments of inertia about the horizontal and vertical axes
  through that point.
unit: cm
parts:
  - {name: Plate, shape: rectangle, width: 20, height: 12.5}
  - {name: Notch, shape: semicircle, radius: 3.75, at: [16.25, 0], facing: up, remove: true}
find: [centroid, Ixx, Iyy]
answers: {xbar: 9.39, ybar: 6.70, Ixx: 2707.58, Iyy: 7309.75}
