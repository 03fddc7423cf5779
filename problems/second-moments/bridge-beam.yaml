title: Concrete bridge beam
statement: |
  The figure shows the section of a concrete bridge beam. Find the height of the centroid above
  the underside, and the moments of inertia about the horizontal, vertical and polar axes
  through it. Find also the radii of gyration about the horizontal and polar axes.
unit: mm
parts:
  - {name: Bottom bulb, shape: rectangle, width: 250, height: 250, at: [-125, 0]}
  - {name: Web, shape: rectangle, width: 150, height: 350, above: Bottom bulb}
  - {name: Deck, shape: rectangle, width: 1000, height: 100, above: Web}
find: [ybar, Ixx, Iyy, Izz, kxx, kzz]
answers: {ybar: 442.44, Ixx: 1.1567e10, Iyy: 8.7573e9, Izz: 2.03243e10, kxx: 231.95, kzz: 307.46}
