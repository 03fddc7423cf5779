title: Moments of inertia of a triangle
statement: |
  Find, by integration, the moment of inertia of a triangle of base $b$ and height $h$ about its
  base. Then find the moment of inertia about the parallel axis through the centroid.
symbols: {b: 90, h: 70}
parts:
  - {shape: triangle, base: b, height: h, offset: b/3}
method: integration
find: [Ix, Ixx]
answers: {Ix: b h^3/12}
# A misprint of the divisor 36.
errata: {Ixx: b h^3/365}
