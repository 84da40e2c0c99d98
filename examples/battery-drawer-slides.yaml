# A battery tray that pulls out of a cabinet on two telescopic slides, shown fully extended.
#
# The catalogue has this slide's stiffness and rating factor, but no load ratings. C0rad and the
# stroke below are PLACEHOLDERS and no maker's figures: replace them from your slide's data sheet.
format: 1
name: Battery drawer on telescopic slides

guide:
  part: LCAH 43
  ratings:
    length: 610 mm
    stroke: 600 mm # placeholder
    C0rad: 2000 N # placeholder
  load_factor: 2.0
  max_deflection: 2 mm
  layout: {lx: 0, ly: 500 mm} # a pair, side by side

# Positions are from the middle of the extended members.
masses:
  - {name: Tray, mass: 10 kg, at: [0, 0, 0]}
  - {name: Batteries, mass: 80 kg, at: [0, 25, 120]}

require: {life_km: 100, static_safety: 2}
warnings:
  - The slides' C0rad and stroke are placeholders. Replace them before you rely on this result.
