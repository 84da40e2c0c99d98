# The moving bed of a 3D printer on three ball bushings: two on one shaft and one on the other.
format: 1
name: Printer bed on ball bushings

guide:
  part: LM8UU
  load_factor: 1.5
  supports:
    - {name: left front, at: [35, 85, 0]}
    - {name: left rear, at: [-35, 85, 0]}
    - {name: right, at: [0, -85, 0]}

drive:
  at: [0, 0, -5] # the belt clamp

masses:
  - {name: Bed, mass: 1.2 kg, at: [0, 0, 20]}
  - {name: Print, mass: 0.8 kg, at: [0, 0, 70]}

cycle:
  moves:
    - {name: out, distance: 180 mm, speed: 200 mm/s, acceleration: 2 m/s^2}
    - {name: back, distance: -180 mm, speed: 200 mm/s, acceleration: 2 m/s^2}

require: {life_h: 10000}
