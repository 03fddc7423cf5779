title: Least radius of gyration of an unequal channel
statement: |
  The flanges of a channel differ in width. Locate the centroid, and find the moments of inertia
  of the section about the horizontal and vertical axes through that point. Find also the
  radius of gyration about the horizontal one of these axes, and the least radius of gyration
  about any axis.
unit: mm
parts:
  - {name: Bottom flange, shape: rectangle, width: 180, height: 10}
  - {name: Web, shape: rectangle, width: 12, height: 100, above: Bottom flange, align: left}
  - {name: Top flange, shape: rectangle, width: 120, height: 10, above: Web, align: left}
find: [centroid, Ixx, Iyy, kxx, k_min]
answers: {xbar: 57.42, Ixx: 9.8407e6, Iyy: 11.4058e6, kxx: 48.405}
# This is kxx. The section has no axis of symmetry, so the least radius belongs to an inclined
# principal axis.
errata: {k_min: 48.405}
