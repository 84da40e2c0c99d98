format: 1
name: X
guide: {part: HGH15CA, layout: {lx: 200, ly: 700}}
masses:
  - {name: gantry, mass: 30, at: [-30, 0, 220]}
cycle: &shuttle
  moves:
    - {name: out, distance: 400, speed: 0.4, acceleration: 2}
    - {name: back, distance: -400, speed: 0.6, acceleration: 3, dwell: 1}
carries:
  - name: Y
    at: [20, 0, 320]
    travel: +y
    up: +x
    range: [-250, 200]
    guide: {part: EGH15CA, layout: {lx: 110, ly: 100}}
    masses:
      - {name: saddle, mass: 6, at: [0, 20, 25]}
    cycle: *shuttle
    carries:
      - name: Z
        at: [0, 0, 50]
        travel: +y
        range: [-60, 40]
        overlap: apart
        guide: {part: MGN15H, moving: rails, layout: {lx: 90, ly: 80}}
        masses:
          - {name: spindle, mass: 7, at: [-60, 0, 70]}
        forces:
          - {name: tool, force: [100, -150, 0], at: [-200, 0, 70], during: out}
        cycle: {stroke: 100, cycles_per_minute: 10}
