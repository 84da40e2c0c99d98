# It is incomplete: the side bearings are loaded, and not rated.
format: 1
gravity: [0, -1, -9.76]
guide:
  part: MHD
  layout: {lx: 1100, ly: 800, rails: inside}
masses:
  - {mass: 2500, at: [50, 120, 600]}
cycle:
  weighting: time
  moves:
    - {distance: 4 m, speed: 1, acceleration: 0.5}
    - {distance: -4 m, speed: 2, acceleration: 1}
