# The table of a small mill, on two profile rails and a ball screw. It runs in, feeds through the
# cut, runs back and waits for the next part.
format: 1
name: Milling table

guide:
  part: HGH20CA
  condition: machine tool, with shocks
  layout: {lx: 240 mm, ly: 220 mm}

drive:
  at: [0, 0, -5]
  friction: 0.005
  drag: 20 N # the seals
  screw:
    part: FEM-E-S 20x5
    load_factor: 1.2
    tolerance_class: 5
    length: 700 mm # between its bearings
    ends: fixed-supported
    condition: normal
    permitted_torque: 4 N m # the motor's

masses:
  - {name: Table, mass: 40 kg, at: [0, 0, 35]}
  - {name: Vice and workpiece, mass: 60 kg, at: [30, 0, 110]}

forces:
  - {name: Cutting, force: [-1200 N, 600 N, -400 N], at: [30, 0, 180], during: [cut]}

cycle:
  moves:
    - {name: approach, distance: 150 mm, speed: 12 m/min, acceleration: 2 m/s^2}
    - {name: cut, distance: 250 mm, speed: 1.2 m/min}
    - {name: return, distance: -400 mm, speed: 12 m/min, acceleration: 2 m/s^2, dwell: 10 s}

usage: {hours_per_week: 40}
require: {life_h: 20000}
