title: Tapered bollard with a socket
statement: |
  A concrete bollard is a frustum of a cone, with a cylindrical socket in its base. Find its
  volume, and the height of its centre of gravity above the base.
unit: cm
parts:
  - {name: Frustum, shape: frustum, radius: 20, top_radius: 12, height: 60}
  - {name: Socket, shape: cylinder, radius: 6, height: 25, remove: true}
find: [volume, ybar]
answers: {volume: 46.43e3, ybar: 25.87}
