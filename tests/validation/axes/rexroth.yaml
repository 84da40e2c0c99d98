# The example prints no root diameter: 56.8 mm is that of the maker's 63 x 10 screw of 2006.
format: 1
name: Bosch Rexroth, life with backlash, critical speed and buckling
drive:
  screw:
    ratings: {C: 106560, lead: 10, root_diameter: 56.8, preload: 0}
    tolerance_class: 7
    ends: fixed-supported
    nut: floating
    length: 2400
cycle:
  spectrum:
    - {share: 0.06, rpm: 10, thrust: 50000}
    - {share: 0.22, rpm: 30, thrust: 25000}
    - {share: 0.47, rpm: 100, thrust: 8000}
    - {share: 0.25, rpm: 1000, thrust: 2000}
usage: {duty: 0.6}
require: {machine_hours: 40000}
