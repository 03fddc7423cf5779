title: Triangular plate with an opening
statement: |
  A rectangular opening is cut in a triangular plate. Find the moment of inertia and the radius
  of gyration about the base AB. Then locate the centroid, and find the same two quantities
  about the horizontal axis through it.
unit: mm
parts:
  - {name: Triangle, shape: triangle, base: 100, height: 90, offset: 50}
  - {name: Opening, shape: rectangle, width: 20, height: 30, at: [40, 30], remove: true}
axes: {AB: {y: 0}}
find: [I_AB, k_AB, ybar, Ixx, kxx]
style: {layout: narrative, route: via-reference, reference: [AB]}
answers: {k_AB: 35.137, ybar: 27.692, Ixx: 1.824e6, kxx: 21.63}
# A digit is dropped from 4.815e6.
errata: {I_AB: 4.85e6}
