format: 1
name: Nadella, example 3
guide:
  part: PFV 35.18
  load_factor: 1.1
  layout: {lx: 213, ly: 113, rails: inside}
forces:
  - {force: [0, -450, 0], at: [-300, -500, 0]}
