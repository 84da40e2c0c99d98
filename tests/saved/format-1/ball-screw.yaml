# The ratings are made up.
format: 1
drive:
  screw:
    ratings: {C: 25 kN, C0: 50 kN, lead: 10, diameter: 32, root_diameter: 27.5, preload: 1200}
    tolerance_factor: 0.9
    length: 900
    ends: fixed-fixed
    nut: guided
    efficiency: 85 %
    permitted_torque: 20 Nm
cycle:
  spectrum:
    - {thrust: 400, rpm: 1200, share: 50 %}
    - {thrust: 6 kN, rpm: 80, share: 0.3}
    - {thrust: 0, rpm: 0, share: 20 %}
require: {life_h: 15000}
