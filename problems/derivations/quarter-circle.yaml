title: Quarter circle, by integration
statement: |
  Locate, by integration, the centroid of a quarter circle of radius $r$. Then find its moments
  of inertia about the horizontal straight edge and about the parallel axis through the
  centroid.
symbols: {r: 60}
parts:
  - {shape: quarter-circle, radius: r}
method: integration
find: [centroid, Ix, Ixx]
answers: {ybar: 4 r/(3 pi), Ix: pi r^4/16, Ixx: 0.055 r^4}
