# HSR35LA, with the ratings of that edition.
format: 1
name: THK, LM Guide example 1
gravity: [0, 0, -9.8]
guide:
  family: profile-rail
  load_factor: 1.5
  ratings: {C: 50200, C0: 81400, basis: 50, bearing: ball}
  layout: {lx: 600, ly: 400}
masses:
  - {mass: 500, at: [0, 0, 200]}
  - {mass: 800, at: [120, 50, 350]}
cycle:
  moves:
    - {name: out, distance: -1450, speed: 0.5, acceleration: 10, deceleration: 3.333333}
    - {name: back, distance: 1450, speed: 0.5, acceleration: 10, deceleration: 3.333333}
