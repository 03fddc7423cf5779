title: Arched wall with a window
statement: |
  A wall with a semicircular top has a rectangular window. Find the height of the centroid above
  the base, and the moments of inertia about the horizontal axis $b$ and about the parallel axis
  through the centroid.
unit: m
parts:
  - {name: Wall, shape: rectangle, width: 6, height: 5}
  - {name: Arch, shape: semicircle, radius: 3, at: [3, 5], facing: up}
  - {name: Window, shape: rectangle, width: 4, height: 3, at: [1, 2], remove: true}
axes: {b: {y: 4}}
find: [ybar, I_b, Ixx]
answers: {I_b: 200}
