# With decimal commas.
format: 1
gravity: -x
guide:
  part: RKY 52
  load_factor: 1,2
  layout: {lx: 320, ly: 150, rails: inside}
drive: {at: [0, 60, -30]}
masses:
  - {mass: 120 kg, at: [0, -40, 260]}
cycle:
  moves:
    - {distance: 2 m, speed: "0,8 m/s", acceleration: "1,5 m/s²"}
    - {distance: -2 m, speed: 1, acceleration: 2, dwell: 3}
require: {life_km: 10000, static_safety: 2}
