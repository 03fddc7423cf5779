title: Moments of inertia of a rectangle
statement: |
  A rectangle has width $b$ and depth $d$. Find, by integration, its moments of inertia about
  the horizontal and vertical axes through its centroid, and about its base.
symbols: {b: 60, d: 90}
parts:
  - {shape: rectangle, width: b, height: d}
method: integration
find: [Ixx, Iyy, Ix]
answers: {Ixx: b d^3/12, Iyy: d b^3/12, Ix: b d^3/3}
