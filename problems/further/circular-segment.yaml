title: Segment of a circle
statement: |
  A chord cuts from a circle a segment whose arc subtends $120^\circ$ at the centre. Find the
  area of the segment, the distance of its centroid from the centre of the circle, and its polar
  moment of inertia about that centre.
unit: mm
parts:
  - {shape: segment, radius: 60, angles: [30, 150]}
find: [area, ybar, Iz]
answers: {area: 2211, ybar: 42.30, Iz: 5.383e6}
