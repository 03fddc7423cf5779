title: Area under a parabola
statement: |
  The parabola $y = h x^2/b^2$ rises from the origin to the point $(b, h)$. Find the area
  between the curve and the $x$ axis, the coordinates of its centroid, and its moments of
  inertia about the $x$ and $y$ axes.
symbols: {b: 80, h: 50}
parts:
  - {shape: region, x: [0, b], y: [0, h x^2/b^2]}
find: [area, centroid, Ix, Iy]
answers: {area: b h/3, xbar: 3 b/4, ybar: 3 h/10, Ix: b h^3/21, Iy: h b^3/5}
