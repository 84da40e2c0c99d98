"""Builds screw-table.FCStd: a milling table on two profile rails, driven by a ball screw.

tools/rebuild_examples.py runs it.

The blocks, rails and nut have the catalogue's main sizes, but their outlines are illustrations
and not the makers' drawings. x is the travel, and z = 0 is the top of the bed.
"""

import sys
from pathlib import Path
from typing import Any

import Part
from FreeCAD import Placement, Rotation, Vector

from linearwb import cad

sys.path.insert(0, str(Path(__file__).parent))
from modelling import (
    BLUE,
    BRIGHT_STEEL,
    BRONZE,
    DARK_STEEL,
    RAW_STEEL,
    RED,
    YELLOW,
    Span,
    X,
    Z,
    add,
    block,
    face,
    fused,
    save,
)

LX, LY = 200.0, 220.0
RAIL_END, BLOCK_TOP, TABLE_TOP = 400.0, 30.0, 56.0
SCREW_Z, NUT_X = 4.0, 150.0

SETTINGS = {
    "guide": {"part": "HGW20CA", "condition": "machine tool, with shocks"},
    "drive": {
        "friction": 0.005,
        "screw": {"part": "FEM-E-S 20x5", "ends": "fixed-supported", "load_factor": 1.2},
    },
    "forces": [
        {"name": "Cutting", "force": [-1200, 900, -1500], "at": [0, 0, 130], "during": ["cut"]}
    ],
    "cycle": {
        "moves": [
            {"name": "cut", "distance": 300, "speed": "1.2 m/min"},
            {"name": "return", "distance": -300, "speed": "9 m/min", "acceleration": 2, "dwell": 8},
        ]
    },
    "usage": {"hours_per_week": 40},
    "require": {"life_years": 5},
}


def on_screw(radius: float, x: Span) -> Any:
    """Return a cylinder on the screw's line."""
    return Part.makeCylinder(radius, x[1] - x[0], Vector(x[0], 0, SCREW_Z), X)


def bed() -> Any:
    """Return the base, with a trough for the screw."""
    trough = block((-500, 500), (-60, 60), (-28, 1))
    return block((-440, 440), (-150, 150), (-45, 0)).cut(trough).Solids[0]


def rail_bar() -> Any:
    """Return a rail's waisted section along x, without its holes."""
    side = [(10, 0), (10, 5), (7, 8), (7, 11), (10, 14), (10, 16), (8.5, 17.5)]
    outline = side + [(-y, z) for y, z in reversed(side)]
    return face([(-RAIL_END, y, z) for y, z in outline]).extrude(X * 2 * RAIL_END)


def rail() -> Any:
    """Return a rail with a row of bolt holes."""
    holes = [Part.makeCylinder(4.75, 9, Vector(x, 0, 9), Z) for x in range(-360, 361, 60)]
    return rail_bar().cut(holes).Solids[0]


def carriage_block() -> Any:
    """Return a flanged block with its end caps, astride a rail through the origin."""
    body = block((-38.75, 38.75), (-22, 22), (4.6, 28))
    flange = block((-25, 25), (-31.5, 31.5), (20, BLOCK_TOP))
    return fused(body, flange).cut(rail_bar()).Solids[0]


def table() -> Any:
    """Return the table with three T-slots."""
    x, top = (-200, 200), TABLE_TOP
    slots = [block(x, (y - 5, y + 5), (top - 8, top)) for y in (-60, 0, 60)]
    slots += [block(x, (y - 9, y + 9), (top - 15, top - 8)) for y in (-60, 0, 60)]
    return block((-115, 115), (-120, 120), (BLOCK_TOP, top)).cut(slots).Solids[0]


def shaft() -> Any:
    """Return the screw with its journals. Grooves at three times the lead stand for the thread."""
    outline = [(-430.0, 0.0), (-430, 6), (-390, 6), (-390, 10)]
    for x in range(-380, 380, 15):
        outline += [(x, 10), (x + 3, 8.45), (x + 6, 10)]
    outline += [(390, 10), (390, 7.5), (470, 7.5), (470, 0)]
    return face([(x, r, SCREW_Z) for x, r in outline]).revolve(Z * SCREW_Z, X, 360)


def nut() -> Any:
    """Return the flanged nut."""
    body = fused(on_screw(16.5, (NUT_X - 40, NUT_X - 10)), on_screw(25, (NUT_X - 10, NUT_X)))
    return body.cut(on_screw(10, (0, 400))).Solids[0]


def housing(x: Span, bore: float, z: Span) -> Any:
    """Return a block with a bore on the screw's line."""
    return block(x, (-40, 40), z).cut(on_screw(bore, x)).Solids[0]


def motor() -> Any:
    """Return a motor with the flange that holds it to the bed."""
    body = block((490, 590), (-32, 32), (SCREW_Z - 32, SCREW_Z + 32))
    body = body.makeChamfer(7, [edge for edge in body.Edges if edge.Length > 99])
    return fused(
        body, block((480, 490), (-40, 40), (-45, 40)), block((440, 480), (-40, 40), (-45, -28))
    )


def build(document: Any) -> Any:
    """Model the machine in ``document`` and return its axis."""

    def at(x: float, y: float, z: float = 0.0) -> Any:
        return Placement(Vector(x, y, z), Rotation())

    machine = document.addObject("App::Part", "Machine")
    add(machine, "Bed", BLUE, Shape=bed())
    sides = {"left": LY / 2, "right": -LY / 2}
    rails = [
        add(machine, f"Rail {side}", BRIGHT_STEEL, Shape=rail(), Placement=at(0, y))
        for side, y in sides.items()
    ]
    screw = add(machine, "Screw shaft", BRIGHT_STEEL, Shape=shaft())
    add(machine, "Fixed bearing", DARK_STEEL, Shape=housing((392, 430), 7.5, (-28, 28)))
    add(machine, "Floating bearing", DARK_STEEL, Shape=housing((-420, -395), 6, (-28, 28)))
    add(machine, "Coupling", BRONZE, Shape=on_screw(16, (445, 480)))
    add(machine, "Motor", DARK_STEEL, Shape=motor())

    carriage = machine.newObject("App::Part", "Carriage")
    blocks = [
        add(carriage, f"{end} {side}", RED, Shape=carriage_block(), Placement=at(x, y))
        for end, x in (("Front", LX / 2), ("Rear", -LX / 2))
        for side, y in sides.items()
    ]
    add(carriage, "Table", YELLOW, Shape=table())
    flanged_nut = add(carriage, "Nut", BRONZE, Shape=nut())
    holder = housing((NUT_X - 70, NUT_X - 10), 16.5, (-22, BLOCK_TOP))
    add(carriage, "Nut housing", DARK_STEEL, Shape=holder)
    size = {"Length": 120, "Width": 90, "Height": 70, "Placement": at(-70, -30, TABLE_TOP)}
    add(carriage, "Workpiece", RAW_STEEL, "Part::Box", **size)
    document.recompute()

    axis = cad.create_axis(
        document,
        carriage=[carriage],
        supports=blocks,
        rails=rails,
        drive=[screw, flanged_nut],
        density="7850 kg/m^3",
        settings=SETTINGS,
    )
    axis.Label = "Table axis"
    document.recompute()
    return axis


save(build, "ScrewTable", "screw-table.FCStd", turn=62, tilt=52)
