title: A gallery of shapes
table:
  [rectangle, triangle, trapezium, parallelogram, circle, semicircle, quarter-circle, ellipse, semi-ellipse,
   quarter-ellipse, sector, segment, fillet, region, i-section, tee, channel, zed, angle, box, tube,
   line, arc, cylinder, cone, frustum, hemisphere, sphere, revolved, cuboid, pyramid]
