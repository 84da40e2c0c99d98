# Positions are the example's levers from its point A. The spacing along y has no effect.
format: 1
name: HepcoMotion, example 3
guide:
  part: MHD
  supports:
    - {at: [0, -400, 0]}
    - {at: [0, 400, 0]}
    - {at: [1096, -400, 0]}
    - {at: [1096, 400, 0]}
masses:
  - {mass: 600, at: [150, 0, 1200]}
  - {mass: 2000, at: [700, 0, 700]}
  - {mass: 300, at: [750, 0, 1350]}
cycle:
  weighting: time
  moves:
    - {distance: -20 m, speed: 3, acceleration: 1, deceleration: 0.4}
    - {distance: 20 m, speed: 0.5}
usage: {hours_per_week: 40, duty: 0.35}
