format: 1
name: Upper
guide: {part: MGN12H, layout: {lx: 60, ly: 50}}
masses:
  - {mass: 4, at: [0, 10, 55]}
cycle: {stroke: 150, cycles_per_minute: 20}
carried_by:
  - name: Lower
    direction: +y
    cycle:
      moves:
        - {distance: 300, speed: 0.5, acceleration: 5}
        - {distance: -300, speed: 0.5, acceleration: 5}
