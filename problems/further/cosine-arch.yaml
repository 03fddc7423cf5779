title: Area under a cosine curve
statement: |
  Find the area that the curve $y = 2\cos x$ encloses with the coordinate axes between $x = 0$
  and $x = \pi/2$. Locate its centroid, and find its moment of inertia about the $x$ axis.
parts:
  - {shape: region, x: [0, pi/2], y: [0, 2 cos(x)]}
find: [area, centroid, Ix]
answers: {area: 2, xbar: 0.5708, ybar: 0.7854, Ix: 1.778}
