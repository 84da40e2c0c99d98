# Positions are the example's levers from its point A. The spacing along x has no effect.
format: 1
name: HepcoMotion, example 2
guide:
  part: MHD
  supports:
    - {at: [-500, 0, 0]}
    - {at: [500, 0, 0]}
    - {at: [-500, 747, 0]}
    - {at: [500, 747, 0]}
forces:
  - {force: [0, 0, -20 kN], at: [0, 450, 0]}
  - {force: [0, 0, -6 kN], at: [0, 1600, 0]}
  - {force: [0, 0, -3 kN], at: [0, 2900, 0]}
cycle: {stroke: 10 m, cycles_per_minute: 3}
usage: {hours_per_week: 40, duty: 0.4}
