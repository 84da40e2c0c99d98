# A gantry router, close to router.FCStd: X carries Y, and Y carries Z, whose rails move.
# Each axis gives its positions in its own frame: x along its travel, z away from its rails.
format: 1
name: X

guide:
  part: EGH15CA
  condition: machine tool, with shocks
  layout: {lx: 180, ly: 720}
drive:
  at: [0, 0, -110]
  screw: {part: R20-20K2-FSCDIN, length: 1000, ends: fixed-supported, load_factor: 1.5}
masses:
  - {name: Gantry, mass: 33 kg, at: [-25, 20, 170]}
cycle:
  moves:
    - {name: cut, distance: 600, speed: 4 m/min, acceleration: 2}
    - {name: return, distance: -600, speed: 30 m/min, acceleration: 3, dwell: 2}
usage: &week {hours_per_week: 40, duty: 60 %}
require: &life {life_years: 5}

carries:
  - name: Y
    at: [5, 0, 315] # the middle of its blocks, on the front of the beam
    travel: +y
    up: +x # so its y points up
    range: [-300, 300]
    guide:
      part: EGH15CA
      condition: machine tool, with shocks
      layout: {lx: 120, ly: 120}
    drive:
      at: [0, 115, -55]
      screw: {part: R16-16K3-FSCDIN, length: 800, ends: fixed-supported, load_factor: 1.5}
    masses:
      - {name: Saddle and Z motor, mass: 6.5 kg, at: [0, 85, 20]}
    cycle:
      moves:
        - {name: cut, distance: 500, speed: 4 m/min, acceleration: 2}
        - {name: return, distance: -500, speed: 30 m/min, acceleration: 3, dwell: 2}
    usage: *week
    require: *life

    carries:
      - name: Z
        at: [0, -15, 55]
        travel: +y # upward
        range: [-50, 80]
        guide:
          part: EGH15CA
          condition: machine tool, with shocks
          layout: {lx: 113, ly: 110}
          moving: rails
        drive:
          at: [0, 0, -8]
          screw: {part: R12-05K4-FSCDIN, length: 240, ends: fixed-free, load_factor: 1.5}
        masses:
          - {name: Ram, mass: 3.7 kg, at: [-30, 0, 28]}
          - {name: Spindle, mass: 5.5 kg, at: [-70, 0, 82]}
        forces:
          - {name: Cutting, force: [150, -250, -350], at: [-255, 0, 82], during: cut}
        cycle:
          moves:
            - {name: approach, distance: -100, speed: 9 m/min, acceleration: 2}
            - {name: cut, distance: -20, speed: 1 m/min, acceleration: 1, dwell: 5}
            - {name: lift, distance: 120, speed: 9 m/min, acceleration: 2, dwell: 3}
        usage: *week
        require: *life
