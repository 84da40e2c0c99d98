format: 1
name: IKO, example 2
gravity: [0, 0, -9.8]
guide:
  family: profile-rail
  load_factor: 1.5
  ratings:
    C: 74600
    C0: 80200
    M_roll: 1610
    basis: 50
    bearing: ball
    minor_factor: 0.6
    lateral_ratio: 0.78125
    static_lateral_ratio: 0.78125
    static_reverse_ratio: 0.84
  layout: {lx: 200, ly: 0}
drive: {at: [0, 60, -20]}
masses:
  - {mass: 1000, at: [200, 10, 130]}
  - {mass: 100, at: [50, 0, 80]}
cycle:
  moves:
    - {distance: -500, speed: 0.1, acceleration: 1}
