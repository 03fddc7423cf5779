title: Principal axes of an angle
statement: |
  Locate the centroid of the angle section, and find its moments and product of inertia about
  the horizontal and vertical axes through that point. Then find the principal moments of
  inertia, the direction of the major principal axis, and the least radius of gyration.
unit: mm
parts:
  - {shape: angle, height: 120, width: 80, thickness: 10}
find: [centroid, Ixx, Iyy, Ixy, I_max, I_min, theta_p, k_min]
answers:
  xbar: 19.74
  ybar: 39.74
  Ixx: 2.783e6
  Iyy: 1.003e6
  Ixy: -972.6e3
  I_max: 3.212e6
  I_min: 574.8e3
  theta_p: 23.77
  k_min: 17.39
