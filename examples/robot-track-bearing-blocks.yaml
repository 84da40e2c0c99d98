# A robot's base on four heavy bearing blocks, parked with its arm folded for each transfer.
#
# The catalogue rates only the MHD's upper bearing. Here every block is pressed down and nothing
# pushes sideways, so that is enough. A load that lifts a block or pushes it sideways needs
# `ratings: {lower: ..., side: ...}` from the maker, and is `incomplete` without them.
format: 1
name: Robot track on bearing blocks

guide:
  part: MHD
  load_factor: 1.0
  layout: {lx: 1200 mm, ly: 900 mm, rails: inside}

masses:
  - {name: Base, mass: 600 kg, at: [0, 0, 100]}
  - {name: Robot with its load, mass: 1800 kg, at: [0, 150, 900]}

cycle: {stroke: 6 m, cycles_per_minute: 2}
usage: {hours_per_week: 80, duty: 50 %}
require: {life_years: 10}
