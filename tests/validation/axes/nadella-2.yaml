format: 1
name: Nadella, example 2
guide:
  part: BL 252
  load_factor: 1.4
  layout: {lx: 350, ly: 400, rails: inside}
forces:
  - {force: [0, -6000, 0], at: [0, -1000, 160]}
