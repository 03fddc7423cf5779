title: Volume of a pulley
statement: |
  A pulley with a bore and a V-groove is formed by turning the area shown once about the $x$
  axis. Use the theorem of Pappus and Guldinus to find its volume.
unit: mm
parts:
  - {name: Blank, shape: rectangle, width: 30, height: 48, at: [0, 12]}
  - {name: Groove, shape: triangle, vertices: [[5, 60], [15, 42], [25, 60]], remove: true}
find: [volume_x]
answers: {volume_x: 264.6e3}
