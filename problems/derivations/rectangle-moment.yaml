title: Moments of inertia of a rectangle
statement: |
  A rectangle has width $b$ and depth $h$. Find, by integration, its moments of inertia about
  the horizontal and vertical axes through its centroid, and about its base.
symbols: {b: 60, h: 90}
parts:
  - {shape: rectangle, width: b, height: h}
method: integration
find: [Ixx, Iyy, Ix]
answers: {Ixx: b h^3/12, Iyy: h b^3/12, Ix: b h^3/3}
