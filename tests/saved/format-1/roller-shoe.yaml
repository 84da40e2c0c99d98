# It fails its required life.
format: 1
guide:
  part: LR4095
  load_factor: 2
  hardness_factor: 0.8
  layout: {lx: 700, ly: 500}
masses:
  - {mass: 9 t, at: [90, 40, 250]}
cycle: {stroke: 1 m, cycles_per_minute: 5}
usage: {duty: 0.5}
require: {machine_hours: 500000}
