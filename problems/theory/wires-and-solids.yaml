title: Properties of wires and solids
table:
  - line
  - arc
  - cuboid
  - cylinder
  - cone
  - pyramid
  - hemisphere
  - sphere
