# The ball screw of a press for fitting bearings, checked alone from its measured thrust and speed.
format: 1
name: Press-fit screw

drive:
  screw:
    part: FEM-E-S 32x5
    load_factor: 1.2
    tolerance_class: 5
    length: 500 mm
    ends: fixed-supported
    condition: known loads

cycle:
  spectrum:
    - {name: approach, thrust: 300 N, rpm: 1500, share: 30 %}
    - {name: press, thrust: 7 kN, rpm: 100, share: 20 %}
    - {name: retract, thrust: 300 N, rpm: 1500, share: 30 %}
    - {name: wait, thrust: 0, rpm: 0, share: 20 %}

usage: {hours_per_week: 40}
require: {life_years: 5}
