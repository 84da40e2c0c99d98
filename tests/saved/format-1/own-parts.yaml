format: 1
catalogue: parts
guide:
  part: Saved 12
  supports:
    - {name: a, at: [50, 60, 0]}
    - {name: b, at: [-50, 60, 0]}
    - {name: c, at: [0, -60, 0], part: Saved 16}
masses:
  - {mass: 12, at: [10, 0, 40]}
