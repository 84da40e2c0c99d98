format: 1
name: Nadella, example 4
guide:
  part: FRN 32 EI
  load_factor: 1.2
  layout: {lx: 670, ly: 450, rails: outside}
forces:
  - {force: [0, 0, -400], at: [0, 650, 50]}
