title: Catalogue beam with a cover plate
statement: |
  A rolled beam 12 in deep has an area of $10.5\ \text{in}^2$ and a moment of inertia of
  $270\ \text{in}^4$ about its horizontal centroidal axis. A plate is welded to its top flange.
  How far above the centre of the beam is the centroid of the whole section, and what is the
  moment of inertia about the horizontal axis through it?
unit: in
parts:
  - name: Beam
    shape: tabulated
    area: 10.5
    Ixx: 270
    outline: {shape: i-section, height: 12, width: 6.5, web: 0.3, flange: 0.55}
  - {name: Cover plate, shape: rectangle, width: 8, height: 1/2, at: [-4, 6]}
find: [ybar, Ixx]
style: {notation: bar}
answers: {ybar: 1.724, Ixx: 383.2}
