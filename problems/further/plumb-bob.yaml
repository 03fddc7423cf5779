title: Plumb bob of two metals
statement: |
  A plumb bob has a conical steel tip, of density $7850\ \text{kg}/\text{m}^3$, below a
  cylindrical brass body, of density $8500\ \text{kg}/\text{m}^3$. Find its mass, the height of
  its centre of gravity above the point, and its mass moment of inertia about its own axis.
unit: mm
parts:
  - {name: Tip, shape: cone, radius: 15, height: 36, at: [0, 36], facing: down, density: 7850 kg/m^3}
  - {name: Body, shape: cylinder, radius: 15, height: 50, at: [0, 36], density: 8500 kg/m^3}
find: [mass, ybar, Iyy]
answers: {mass: 0.3670, ybar: 54.83, Iyy: 38.29}
