title: Moments of inertia of a semicircle
statement: |
  Find, by integration, the moment of inertia of a semicircle of radius $r$ about its straight
  edge. Find also its moments of inertia about the horizontal and vertical axes through its
  centroid.
symbols: {r: 50}
parts:
  - {shape: semicircle, radius: r}
method: integration
find: [Ix, Ixx, Iyy]
answers: {Ix: 0.393 r^4, Ixx: 0.11 r^4, Iyy: pi r^4/8}
