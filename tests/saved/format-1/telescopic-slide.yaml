# The stroke and the load ratings are made up.
format: 1
guide:
  part: LCAH 43
  ratings: {length: 610, stroke: 600, C0rad: 2500, C0ax: 1200, M_roll: 30, M_pitch: 300, M_yaw: 200}
  condition: normal
  layout: {lx: 0, ly: 450}
masses:
  - {mass: 70, at: [20, 30, 100]}
