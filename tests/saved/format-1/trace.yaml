format: 1
guide: {part: MGN12H, load_factor: 1.5, layout: {lx: 70, ly: 80}}
masses:
  - {mass: 5, at: [0, 15, 60]}
cycle: {trace: trace.csv, force_at: [0, 0, 100], force_direction: -z}
