title: Block with a half-round notch
statement: |
  A semicircular notch takes up the whole top edge of a rectangle. Find the moment of inertia of
  the remaining area about its base AB.
unit: cm
parts:
  - {name: Block, shape: rectangle, width: 2, height: 2.5}
  - {name: Notch, shape: semicircle, radius: 1, at: [1, 2.5], facing: down, remove: true}
axes: {AB: {y: 0}}
find: [I_AB]
style: {layout: narrative}
answers: {I_AB: 3.546}
