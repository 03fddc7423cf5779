title: thin web
unit: mm
parts: [{shape: i-section, height: 400, width: 150, web: 1, flange: 2}]
---
title: tiny holes
unit: mm
parts:
  - {shape: rectangle, width: 400, height: 250}
  - {shape: circle, diameter: 2, at: [30, 40], remove: true}
  - {shape: circle, diameter: 3, at: [36, 40], remove: true}
  - {shape: rectangle, width: 2, height: 1, at: [300, 200], remove: true}
---
title: very tall
unit: mm
parts:
  - {name: a, shape: rectangle, width: 30, height: 10}
  - {name: b, shape: rectangle, width: 6, height: 1500, above: a}
  - {shape: semicircle, radius: 12, above: b}
---
title: very wide
unit: mm
parts:
  - {shape: rectangle, width: 3000, height: 20}
  - {shape: rectangle, width: 15, height: 90, at: [400, 20]}
  - {shape: triangle, base: 100, height: 60, at: [2500, 20]}
---
title: twelve parts
unit: mm
parts:
  - {shape: rectangle, width: 300, height: 20}
  - {shape: rectangle, width: 12, height: 260, at: [40, 20]}
  - {shape: rectangle, width: 16, height: 260, at: [230, 20]}
  - {shape: rectangle, width: 360, height: 25, at: [-20, 280]}
  - {shape: triangle, base: 30, height: 45, at: [52, 20]}
  - {shape: fillet, radius: 25, at: [246, 20]}
  - {shape: semicircle, radius: 35, at: [100, 305]}
  - {shape: circle, diameter: 20, at: [100, 318], remove: true}
  - {shape: rectangle, width: 50, height: 10, at: [180, 150]}
  - {shape: circle, diameter: 8, at: [150, 10], remove: true}
  - {shape: quarter-circle, radius: 15, at: [340, 305], facing: down-left, remove: true}
  - {shape: trapezium, base: 70, top: 40, height: 30, at: [200, 305]}
---
title: turned parts
unit: mm
parts:
  - {shape: rectangle, width: 120, height: 80}
  - {shape: rectangle, width: 40, height: 16, center: [60, 40], rotate: 25, remove: true}
  - {shape: triangle, base: 60, height: 30, at: [120, 80], rotate: 40}
find: [centroid, I_max, I_min, theta_p]
---
title: turned polygon
unit: mm
parts: [{shape: polygon, vertices: [[0, 0], [80, 0], [80, 20], [30, 30], [20, 70], [0, 70]], rotate: 20, at: [30, 10]}]
---
title: turned angle
unit: mm
parts: [{shape: angle, height: 100, width: 75, thickness: 10, rotate: -35}]
---
title: turned ellipse
unit: mm
parts:
  - {shape: ellipse, rx: 60, ry: 25, rotate: 30, at: [80, 60]}
  - {shape: semicircle, radius: 12, rotate: 70, at: [80, 60], remove: true}
---
title: odd sector
unit: mm
parts: [{shape: sector, radius: 50, angles: [17, 243], at: [20, 10]}]
---
title: odd segment
unit: mm
parts:
  - {shape: segment, radius: 80, angles: [100, 175]}
  - {shape: sector, radius: 60, angles: [-40, -32]}
---
title: ring sector
unit: mm
parts:
  - {shape: sector, radius: 80, angles: [30, 150]}
  - {shape: sector, radius: 55, angles: [30, 150], remove: true}
---
title: between curves
unit: m
parts: [{shape: region, x: [0, 4], y: [x^2/4, 2 sqrt(x)]}]
---
title: sideways region
parts: [{shape: region, y: [1, 3], x: [0, exp(y)/5]}]
find: [centroid]
---
title: moved region
unit: mm
parts:
  - {shape: rectangle, width: 80, height: 30}
  - {shape: region, x: [-20, 20], y: [0, 25 - x^2/16], at: [50, 30]}
---
title: cardioid
symbols: {a: 20}
parts: [{shape: region, theta: [0, 2 pi], r: [0, a (1 + cos(theta))]}]
find: [centroid]
---
title: spiral
unit: mm
parts: [{shape: region, theta: [30, 200], r: [10, 20 + 10 theta]}]
find: [centroid]
---
title: rounded box
unit: mm
parts: [{shape: box, width: 100, height: 150, thickness: 8, corner_radius: 16}]
---
title: rolled channel
unit: mm
parts: [{shape: channel, height: 200, width: 75, web: 8.5, flange: 11.5, root_radius: 12}]
find: [centroid, Zp_xx, Zp_yy]
---
title: thin tube
unit: mm
parts: [{shape: tube, diameter: 300, thickness: 3}]
---
title: catalogue parts
unit: mm
parts:
  - {shape: tabulated, area: 2850, Ixx: 19.4e6, Iyy: 1.42e6, at: [0, 100]}
  - {shape: rectangle, width: 160, height: 12, at: [-80, 200]}
---
title: catalogue outlines
unit: mm
parts:
  - {shape: tabulated, area: 3220, Ixx: 19.1e6, Iyy: 1.48e6, at: [70, 100], outline: {shape: channel, height: 200, width: 75, web: 8.5, flange: 11.5}}
  - {shape: tabulated, area: 2700, Ixx: 4.0e6, Iyy: 4.0e6, at: [-60, 100], outline: {shape: box, height: 100, width: 100, thickness: 7}}
  - {shape: rectangle, width: 260, height: 12, at: [-130, 200]}
---
title: far away
unit: mm
parts: [{shape: tee, height: 60, width: 50, web: 6, flange: 8, at: [5000, -3000]}]
find: [centroid, Ix, Iy]
---
title: named axes
unit: mm
parts: [{shape: angle, height: 90, width: 60, thickness: 12}]
axes: {AB: {y: -25}, CD: {x: 80}, u: {through: centroid, angle: 30}, v: {through: [12, 90], angle: -50}, P: {x: 60, y: 50}}
find: [I_AB, I_CD, I_u, I_v, I_P]
---
title: axis through the centroid
unit: mm
parts: [{shape: rectangle, width: 60, height: 30}]
axes: {u: {through: centroid, angle: 30}}
find: [I_u]
---
title: letters
symbols: [a, b, t, r]
parts:
  - {shape: rectangle, width: 2 a + b, height: t}
  - {shape: triangle, base: a, height: 3 b/2, at: [0, t]}
  - {shape: semicircle, radius: a/2, at: [3 a/2 + b, t]}
find: [area, ybar]
---
title: unknown sizes
unit: mm
unknowns: {h: 100, d: 20}
given: {ybar: 52, area: 5500}
parts:
  - {shape: rectangle, width: 60, height: h}
  - {shape: circle, diameter: d, at: [30, 30], remove: true}
find: [h, d]
---
title: two materials
unit: mm
parts:
  - {name: a, shape: cylinder, diameter: 40, height: 60, density: 7850 kg/m^3}
  - {shape: cone, diameter: 40, height: 50, above: a, density: 2700 kg/m^3}
find: [mass, centroid, Iy]
---
title: two plates of unlike density
unit: mm
parts:
  - {shape: rectangle, width: 40, height: 30, density: 20 kg/m^2}
  - {shape: rectangle, width: 70, height: 30, at: [40, 0], density: 8 kg/m^2}
find: [centroid]
---
title: particles
unit: m
parts:
  - {shape: particle, mass: 2, at: [1, 2]}
  - {shape: particle, mass: 3, at: [-2, 1]}
  - {shape: particle, mass: 5, at: [3, -1.5]}
find: [centroid, Iz]
---
title: particles in space
unit: m
parts:
  - {shape: particle, mass: 2, at: [1, 2, 1]}
  - {shape: particle, mass: 3, at: [3, 1, 2]}
find: [centroid]
---
title: wires in space
unit: mm
parts:
  - {shape: line, from: [0, 0, 0], to: [0, 120, 0]}
  - {shape: line, from: [0, 120, 0], to: [100, 0, 60]}
  - {shape: arc, radius: 60, angles: [0, 90], plane: xz, at: [100, 0, 0]}
find: [centroid]
---
title: wire arc
unit: mm
parts:
  - {shape: arc, radius: 50, angles: [20, 250]}
  - {shape: line, from: [0, 0], to: [90, -30]}
find: [centroid]
---
title: shaft facing right
unit: mm
parts:
  - {shape: cylinder, diameter: 60, height: 40, facing: right}
  - {shape: frustum, diameter: 60, top_diameter: 30, height: 50, facing: right, at: [40, 0]}
  - {shape: hemisphere, diameter: 60, facing: left}
  - {shape: cylinder, diameter: 12, height: 70, facing: left, at: [90, 0], remove: true}
find: [centroid]
---
title: cup
unit: mm
parts:
  - {shape: cylinder, radius: 40, height: 70}
  - {shape: hemisphere, radius: 30, facing: down, at: [0, 70], remove: true}
  - {shape: cone, radius: 40, height: 45, facing: down}
find: [centroid]
---
title: bored block
unit: mm
parts:
  - {shape: cuboid, width: 120, height: 40, depth: 80}
  - {shape: cylinder, diameter: 30, height: 40, at: [25, 0, 10], remove: true}
  - {shape: pyramid, width: 40, height: 50, depth: 40, at: [-35, 40, 0]}
find: [centroid]
---
title: notched block
unit: mm
parts:
  - {shape: cuboid, width: 100, height: 60, depth: 50, at: [50, 0, 25]}
  - {shape: cuboid, width: 40, height: 25, depth: 50, at: [80, 35, 25], remove: true}
find: [centroid]
---
title: cone facing front
unit: mm
parts:
  - {shape: cone, radius: 30, height: 80, facing: front}
  - {shape: cylinder, radius: 30, height: 40, facing: back}
find: [centroid]
---
title: prism
unit: mm
parts: [{shape: prism, vertices: [[0, 0], [90, 0], [90, 20], [30, 60], [0, 60]], depth: 50}]
find: [centroid]
---
title: dumbbell
unit: mm
parts:
  - {shape: sphere, radius: 30, at: [-100, 0], mass: 2}
  - {shape: sphere, radius: 20, at: [120, 0], mass: 1}
  - {shape: line, from: [-70, 0], to: [100, 0], mass: 0.5}
find: [centroid, Izz]
---
title: turned cylinder
unit: mm
parts: [{shape: cylinder, radius: 15, height: 90, rotate: -30}]
find: [centroid]
---
title: vase
unit: cm
parts: [{shape: revolved, height: 12, profile: 4 + sin(s/2)}]
find: [volume, centroid]
---
title: swept ring
unit: mm
parts: [{shape: circle, radius: 10, at: [60, 0]}]
find: [volume_y]
---
title: lettered
unit: mm
parts: [{shape: trapezium, base: 90, top: 40, height: 50, offset: 10}]
figure:
  points: {A: [0, 0], B: [90, 0], C: [50, 50], D: [10, 50]}
  show: [{from: B, to: C, label: s}]
  axes: false
---
title: arc by integration
symbols: {r: 50, alpha: 40 deg}
method: integration
parts: [{shape: arc, radius: r, angles: [-alpha, alpha]}]
find: [centroid]
---
title: pyramid by integration
symbols: [a, b, h]
method: integration
parts: [{shape: pyramid, width: a, depth: b, height: h}]
find: [centroid]
---
title: composite by integration
unit: mm
method: integration
parts:
  - {shape: triangle, vertices: [[10, 10], [70, 10], [70, 50]]}
  - {shape: semicircle, radius: 20, at: [70, 30], facing: right}
find: [centroid]
---
title: every shape
table: [rectangle, triangle, trapezium, parallelogram, circle, semicircle, quarter-circle, ellipse, semi-ellipse, quarter-ellipse, sector, segment, fillet, region, i-section, tee, channel, zed, angle, box, tube, line, arc, cylinder, cone, frustum, hemisphere, sphere, revolved, cuboid, pyramid]
