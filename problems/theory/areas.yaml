title: Properties of plane areas
table:
  - rectangle
  - triangle
  - trapezium
  - parallelogram
  - circle
  - semicircle
  - quarter-circle
  - sector
  - ellipse
