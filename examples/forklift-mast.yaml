# A fork carriage that climbs an upright rail on four V rollers. The belt holds it up from one
# side and from behind, so the load tries to twist it about two axes at once.
#
# The figures are those of calculation example 1 in Nadella's linear systems catalogue, which
# finds a life of 29,093 km.
format: 1
name: Forklift mast
gravity: -x # x is the travel, and here it points up

guide:
  part: RKY 52
  load_factor: 1.0
  layout:
    lx: 300 mm # between the upper and the lower rollers
    ly: 144.3 mm # between the left and the right rollers
    rails: inside # the rail runs between them

# Positions are [x, y, z] in mm from the middle of the rollers; z points away from the rail.
forces:
  - name: Load on the forks
    force: [-1800 N, 0, 0]
    at: [0, -150, 100]

drive:
  at: [0, 350, -250] # the belt clamp
