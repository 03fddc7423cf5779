title: Pointed plate with a hole
statement: |
  A plate consists of a triangle and a semicircle that meet along the line BC, and has a round
  hole centred on that line. Find the distance of the centroid from BC, and the moments of
  inertia about BC and about the parallel axis through the centroid.
unit: cm
parts:
  - {name: Triangle, shape: triangle, vertices: [[-4, 0], [4, 0], [0, 6]]}
  - {name: Semicircle, shape: semicircle, radius: 4, facing: down}
  - {name: Hole, shape: circle, radius: 2, remove: true}
axes: {BC: {y: 0}}
find: [ybar, I_BC, Ixx]
style: {route: via-reference, reference: [BC]}
answers: {ybar: 0.145, I_BC: 231.92, Ixx: 231.15}
