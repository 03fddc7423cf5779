title: Slab with two opposite ribs
statement: |
  A slab has a rib below its left edge and an equal rib above its right edge. Locate the
  centroid of the section, and find its moments of inertia about the horizontal and vertical
  axes through that point.
unit: cm
parts:
  - {name: Lower rib, shape: rectangle, width: 10, height: 30}
  - {name: Slab, shape: rectangle, width: 60, height: 10, above: Lower rib, align: left}
  - {name: Upper rib, shape: rectangle, width: 10, height: 30, above: Slab, align: right}
find: [centroid, Ixx, Iyy]
answers: {Ixx: 2.90e5, Iyy: 5.6e5}
