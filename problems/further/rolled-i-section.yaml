title: Rolled I-section with root fillets
statement: |
  The web of a rolled beam meets its flanges in circular fillets. Find the area of the section
  and its moments of inertia about the horizontal and vertical axes through its centroid. Find
  also the elastic and plastic section moduli for bending about the horizontal axis.
unit: mm
parts:
  - {shape: i-section, height: 250, width: 130, web: 7, flange: 11, root_radius: 12}
find: [area, Ixx, Iyy, Z_top, Zp_xx]
answers: {area: 4580, Ixx: 49.32e6, Iyy: 4.040e6, Z_top: 394.5e3, Zp_xx: 446.5e3}
