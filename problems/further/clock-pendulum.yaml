title: Pendulum of a rod and a disc
statement: |
  A pendulum hangs from a pivot at the origin. It consists of a slender rod of mass 0.4 kg and a
  thin disc of mass 1.5 kg. Locate its centre of gravity, and find its mass moment of inertia
  and radius of gyration about the axis of the pivot, which is perpendicular to the disc.
unit: m
parts:
  - {name: Rod, shape: line, from: [0, 0], to: [0, -0.8], mass: 0.4}
  - {name: Disc, shape: circle, radius: 0.1, at: [0, -0.9], mass: 1.5}
find: [ybar, Iz, kz]
answers: {ybar: -0.7947, Iz: 1.308, kz: 0.8297}
