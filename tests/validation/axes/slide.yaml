# The allowed speed rests on the installed length alone.
format: 1
name: Telescopic-Runner, section 5.6
guide:
  family: telescopic-slide
  ratings: {length: 1200}
  layout: {lx: 0, ly: 400}
masses: [{mass: 10, at: [0, 0, 0]}]
