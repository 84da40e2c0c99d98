# WTF2040-2. THK takes both ends as fixed for buckling, which a guided nut gives here.
format: 1
name: THK, high-speed transfer equipment
masses: [{name: table, mass: 60}, {name: work, mass: 20}]
drive:
  friction: 0.003
  drag: 15
  screw:
    ratings: {C: 5400, C0: 13600, lead: 40, root_diameter: 17.5}
    ends: fixed-supported
    nut: guided
    length: 1100
cycle:
  moves:
    - {name: out, distance: 1000, speed: 1, acceleration: 6.666667}
    - {name: back, distance: -1000, speed: 1, acceleration: 6.666667}
