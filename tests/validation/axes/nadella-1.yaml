format: 1
name: Nadella, example 1
guide:
  part: RKY 52
  load_factor: 1
  layout: {lx: 300, ly: 144.3, rails: inside}
forces:
  - {force: [-1800, 0, 0], at: [0, -150, 100]}
drive: {at: [0, 350, -250]}
