title: Deep channel
statement: |
  Find the distance from the back of the channel to its centroid, and the moments of inertia of
  the section about the horizontal and vertical axes through its centroid.
unit: cm
parts:
  - {name: Bottom flange, shape: rectangle, width: 10, height: 1.5}
  - {name: Web, shape: rectangle, width: 1, height: 37, above: Bottom flange, align: left}
  - {name: Top flange, shape: rectangle, width: 10, height: 1.5, above: Web, align: left}
find: [xbar, Ixx, Iyy]
answers: {xbar: 2.51}
# Ixx is about ten times too large, and Iyy leaves out the transfer term of the web.
errata: {Ixx: 155343.58, Iyy: 439.08}
