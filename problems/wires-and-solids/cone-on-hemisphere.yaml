title: Toy of a cone and a hemisphere
statement: |
  A toy is turned from one piece of wood, in the form of a cone standing on the flat face of a
  hemisphere. Find its volume, and the height of its centre of gravity above its lowest point.
unit: mm
parts:
  - {name: Hemisphere, shape: hemisphere, radius: 30, at: [0, 30], facing: down}
  - {name: Cone, shape: cone, radius: 30, height: 40, at: [0, 30], facing: up}
find: [volume, ybar]
style: {layout: narrative}
answers: {ybar: 27.3}
