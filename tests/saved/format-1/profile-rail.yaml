format: 1
name: Rails and screw
guide:
  part: HGH20CA
  condition: machine tool, with shocks
  preload_class: ZA
  layout: {lx: 0.25 m, ly: 200}
drive:
  at: [0, 10, -5]
  friction: 0.004
  drag: 15 N
  screw: {part: FEM-E-S 20x5, load_factor: 1.2, tolerance_class: 7, length: 650, ends: fixed-supported}
masses:
  - {name: table, mass: 35, at: [0, 0, 30]}
  - {name: work, mass: 0.05 t, at: [40, -20, 120], during: [feed]}
forces:
  - {name: tool, force: [-1 kN, 500, -300], moment: [0, 0, 12], at: [30, 0, 170], during: feed}
payload: work
cycle:
  moves:
    - {name: feed, distance: 300, speed: 1.5 m/min}
    - {name: back, distance: -300, speed: 0.2, acceleration: 2, deceleration: 3, dwell: 6}
usage: {hours_per_week: 40, duty: 75 %}
require: {life_years: 5, reliability: 95 %}
