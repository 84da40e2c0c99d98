# A die carrier that shuttles into a press on four roller shoes. Shoes can only push, so the die
# has to sit well inside them: move it far enough out and the check reports tipping.
format: 1
name: Die carrier on roller shoes

guide:
  part: LR4095
  condition: general machine, with shocks # gives the load factor and the static safety needed
  layout: {lx: 800 mm, ly: 600 mm}

masses:
  - {name: Carrier, mass: 400 kg, at: [0, 0, 60]}
  - {name: Die, mass: 2000 kg, at: [80, 0, 300]}

cycle: {stroke: 1200 mm, cycles_per_minute: 4}
usage: {hours_per_week: 80}
require: {life_years: 10}
