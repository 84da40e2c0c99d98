# The example gives no spacings, and a centred load needs none.
format: 1
name: HepcoMotion, example 1
guide: {part: MHD, layout: {lx: 1 m, ly: 1 m}}
masses: [{mass: 5000, at: [0, 0, 0]}]
cycle: {stroke: 5 m, cycles_per_minute: 3}
usage: {hours_per_week: 40, duty: 0.5}
