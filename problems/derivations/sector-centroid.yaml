title: Centroid of a sector, by integration
statement: |
  A sector of a circle of radius $R$ subtends an angle $2\alpha$ at the centre. Find, by
  integration, its area and the distance of its centroid from the centre.
symbols: {R: 80, alpha: 30 deg}
parts:
  - {shape: sector, radius: R, angles: [-alpha, alpha]}
method: integration
find: [area, xbar]
answers: {area: R^2 alpha, xbar: 2 R sin(alpha)/(3 alpha)}
