"""Builds router.FCStd: a gantry router whose X carries Y, whose Y carries Z, whose rails move.

tools/rebuild_examples.py runs it. The blocks, rails and nuts have the catalogue's main sizes, but
their outlines are illustrations and not the makers' drawings. z = 0 is the top of the table.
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
    RUBBER,
    YELLOW,
    Span,
    X,
    Y,
    Z,
    add,
    block,
    face,
    fused,
    save,
)

WOOD, TABLE = (1.00, 0.82, 0.55), (0.97, 0.98, 1.00)
HEAD = -90.0  # Where the saddle stands along the beam
SIDES = {"left": -1, "right": 1}  # As seen from the front, which is +x
# Where each screw's line crosses the origin's plane.
X_SCREW, Y_SCREW, Z_SCREW = Vector(0, 0, -95), Vector(-70, 0, 445), Vector(32, HEAD, 0)
TOOL = Vector(122, HEAD, 0)


def settings(name: str, screw: str, ends: str, moves: list[dict[str, Any]]) -> dict[str, Any]:
    """Return an axis's settings. All three have the same blocks and the same working week."""
    return {
        "name": name,
        "guide": {"part": "EGH15CA", "condition": "machine tool, with shocks"},
        "drive": {"friction": 0.005, "screw": {"part": screw, "ends": ends, "load_factor": 1.5}},
        "cycle": {"moves": moves},
        "usage": {"hours_per_week": 40, "duty": "60 %"},
        "require": {"life_years": 5},
    }


def passes(stroke: float, rapid: str) -> list[dict[str, Any]]:
    """Return a cut at the feed rate, and a rapid move back."""
    return [
        {"name": "cut", "distance": stroke, "speed": "4 m/min", "acceleration": 2},
        {"name": "return", "distance": -stroke, "speed": rapid, "acceleration": 3, "dwell": 2},
    ]


PLUNGE = [
    {"name": "approach", "distance": -100, "speed": "9 m/min", "acceleration": 2},
    {"name": "cut", "distance": -20, "speed": "1 m/min", "acceleration": 1, "dwell": 5},
    {"name": "lift", "distance": 120, "speed": "9 m/min", "acceleration": 2, "dwell": 3},
]


def rod(line: Vector, way: Vector, radius: float, span: Span) -> Any:
    """Return a cylinder over a span of a line."""
    return Part.makeCylinder(radius, span[1] - span[0], line + way * span[0], way)


def across(line: Vector, way: Vector, shape: Any) -> Any:
    """Return a shape that was drawn about the z axis, on another line."""
    shape.Placement = Placement(line, Rotation(Z, way))
    return Part.makeCompound([shape])


def shaft(line: Vector, way: Vector, radius: float, span: Span) -> Any:
    """Return a screw with its journals. Coarse grooves stand for the thread."""
    start, end, journal = int(span[0]), int(span[1]), 0.6 * radius
    outline = [(start, 0.0), (start, journal), (start + 20, journal), (start + 20, radius)]
    for at in range(start + 30, end - 30, int(4 * radius)):
        outline += [(at, radius), (at + 3, 0.85 * radius), (at + 6, radius)]
    outline += [(end - 20, radius), (end - 20, journal), (end, journal), (end, 0)]
    return across(line, way, face([(r, 0, at) for at, r in outline]).revolve(Vector(), Z, 360))


def nut(line: Vector, way: Vector, bore: float, radius: float, span: Span) -> Any:
    """Return a nut with its flange at the far end."""
    flange = rod(line, way, radius + 6, (span[1] - 10, span[1]))
    return fused(rod(line, way, radius, span), flange).cut(rod(line, way, bore, span)).Solids[0]


def motor(line: Vector, way: Vector, span: Span) -> Any:
    """Return a square motor."""
    body = block((-30, 30), (-30, 30), span)
    return across(line, way, body.makeChamfer(7, [e for e in body.Edges if e.Length > 61]))


def rail_bar(length: float) -> Any:
    """Return a rail's waisted section along x, without its holes."""
    side = [(7.5, 0), (7.5, 4), (5.5, 6), (5.5, 8), (7.5, 10), (7.5, 12.5)]
    outline = side + [(-y, z) for y, z in reversed(side)]
    return face([(-length / 2, y, z) for y, z in outline]).extrude(X * length)


def rail(length: float) -> Any:
    """Return a rail with a row of bolt holes."""
    last = 120 * int((length - 40) / 240)
    holes = [Part.makeCylinder(3.75, 6, Vector(x, 0, 7), Z) for x in range(-last, last + 1, 120)]
    return rail_bar(length).cut(holes).Solids[0]


def guide(parent: Any, shape: Any, turn: Any, colour: Any, places: dict[str, Any]) -> list[Any]:
    """Add a rail or a block at each of some places."""
    return [
        add(parent, label, colour, Shape=shape, Placement=Placement(Vector(*at), turn))
        for label, at in places.items()
    ]


def carriage_block() -> Any:
    """Return a block astride a rail through the origin."""
    return block((-28.4, 28.4), (-17, 17), (4.5, 24)).cut(rail_bar(60)).Solids[0]


def mirrored(span: Span, side: int) -> Span:
    """Return a span on one side of the middle."""
    return span if side > 0 else (-span[1], -span[0])


def frame() -> Any:
    """Return the two side beams and the two end plates on their feet."""
    beams = [block((-500, 500), mirrored((330, 390), side), (-90, 0)) for side in (1, -1)]
    ends = [block(mirrored((500, 520), end), (-390, 390), (-190, 0)) for end in (1, -1)]
    arch = block((-600, 600), (-290, 290), (-200, -140))
    return fused(*beams, *ends).cut([arch, rod(X_SCREW, X, 6, (-600, 600))]).Solids[0]


def table() -> Any:
    """Return the slotted table."""
    slots = [block((-500, 500), (y - 5, y + 5), (-10, 0)) for y in range(-275, 276, 110)]
    return block((-500, 500), (-330, 330), (-24, 0)).cut(slots).Solids[0]


def workpiece() -> Any:
    """Return a board with a pocket and a bore."""
    cuts = [block((200, 360), (-200, -20), (6, 20)), rod(Vector(280, 110, 0), Z, 70, (6, 20))]
    return block((60, 420), (-250, 230), (0, 18)).cut(cuts).Solids[0]


def upright(side: int) -> Any:
    """Return a side plate that leans back, with the foot that sits on the blocks."""
    outline = [(-90, -145), (50, -145), (100, 0), (100, 60), (-20, 250), (-20, 480)]
    outline += [(-120, 480), (-140, 250), (-140, 0)]
    plate = face([(x, 400 * side, z) for x, z in outline]).extrude(Y * 20 * side)
    foot = block((-140, 100), mirrored((338, 400), side), (24, 44))
    return fused(plate, foot).cut(rod(Y_SCREW, Y, 4.8, (-500, 500))).Solids[0]


def tie() -> Any:
    """Return the bar that joins the uprights under the table, and holds the nut."""
    bar = block((-80, 40), (-400, 400), (-145, -125))
    holder = block((-40, 7), (-35, 35), (-125, -68))
    return fused(bar, holder).cut(rod(X_SCREW, X, 18, (-50, 50))).Solids[0]


def beam() -> Any:
    """Return the gantry's tube."""
    hollow = block((-102, -38), (-400, 400), (258, 402))
    return block((-110, -30), (-400, 400), (250, 410)).cut(hollow).Solids[0]


def saddle() -> Any:
    """Return the plate between Y and Z, with pads for Z's blocks and seats for nut and motor."""
    plate = block((-6, 10), (-90, 90), (230, 430))
    neck = block((-6, 10), (-40, 40), (430, 556))
    shelf = block((10, 66), (-40, 40), (540, 556))
    holder = block((-92, -6), (-25, 25), (422, 468))
    pads = [block((10, 30), mirrored((38, 72), side), (230, 400)) for side in (1, -1)]
    whole = fused(plate, neck, shelf, holder, *pads).translated(Y * HEAD)
    return whole.cut([rod(Y_SCREW, Y, 14, (-400, 400)), rod(Z_SCREW, Z, 3.6, (0, 600))]).Solids[0]


def ram() -> Any:
    """Return the plate that rises and falls, with the spindle's clamp and the nut's holder."""
    plate = block((54, 70), (-72, 72), (150, 450))
    clamp = block((70, 122), (-52, 52), (170, 240))
    holder = block((16, 54), (-22, 22), (390, 413))
    whole = fused(plate, clamp, holder).translated(Y * HEAD)
    bores = [rod(TOOL, Z, 40, (0, 500)), rod(Z_SCREW, Z, 12, (0, 500))]
    return fused(whole, rod(TOOL, Z, 52, (170, 240))).cut(bores).Solids[0]


def build(document: Any) -> None:
    """Model the machine in ``document``, with its three axes."""
    machine = document.addObject("App::Part", "Machine")
    gantry = machine.newObject("App::Part", "Gantry")
    head = gantry.newObject("App::Part", "Head")
    slide = head.newObject("App::Part", "Slide")
    shoe = carriage_block()

    add(machine, "Frame", DARK_STEEL, Shape=frame())
    add(machine, "Table", TABLE, Shape=table())
    add(machine, "Workpiece", WOOD, Shape=workpiece())
    add(machine, "X motor", RUBBER, Shape=motor(X_SCREW, X, (520, 630)))
    x_screw = add(machine, "X screw", BRIGHT_STEEL, Shape=shaft(X_SCREW, X, 10, (-520, 520)))
    places: dict[str, Any] = {f"X rail {name}": (0, 360 * s, 0) for name, s in SIDES.items()}
    x_rails = guide(machine, rail(980), Rotation(), BRIGHT_STEEL, places)

    places = {
        f"X {end} {name}": (x, 360 * side, 0)
        for end, x in (("front", 70), ("rear", -110))
        for name, side in SIDES.items()
    }
    x_blocks = guide(gantry, shoe, Rotation(), RED, places)
    x_nut = add(gantry, "X nut", BRONZE, Shape=nut(X_SCREW, X, 10, 18, (-40, 17)))
    for name, side in SIDES.items():
        add(gantry, f"Upright {name}", BLUE, Shape=upright(side))
    add(gantry, "Tie", BLUE, Shape=tie())
    add(gantry, "Beam", BLUE, Shape=beam())
    y_motor = add(gantry, "Y motor", RUBBER, Shape=motor(Y_SCREW, Y, (420, 520)))
    y_screw = add(gantry, "Y screw", BRIGHT_STEEL, Shape=shaft(Y_SCREW, Y, 7.5, (-420, 420)))
    on_beam, levels = Rotation(Y, Z, X, "ZXY"), {"upper": 390, "lower": 270}
    places = {f"Y rail {level}": (-30, 0, z) for level, z in levels.items()}
    y_rails = guide(gantry, rail(776.8), on_beam, BRIGHT_STEEL, places)

    places = {
        f"Y {level} {name}": (-30, HEAD + 60 * side, z)
        for level, z in levels.items()
        for name, side in SIDES.items()
    }
    y_blocks = guide(head, shoe, on_beam, RED, places)
    y_nut = add(head, "Y nut", BRONZE, Shape=nut(Y_SCREW, Y, 7.5, 14, (HEAD - 25, HEAD + 36)))
    add(head, "Saddle", RAW_STEEL, Shape=saddle())
    z_motor = add(head, "Z motor", RUBBER, Shape=motor(Z_SCREW, Z, (556, 640)))
    z_screw = add(head, "Z screw", BRIGHT_STEEL, Shape=shaft(Z_SCREW, Z, 6, (296, 556)))
    on_ram = Rotation(Z, Y, X * -1, "ZXY")
    places = {
        f"Z {level} {name}": (54, HEAD + 55 * side, z)
        for level, z in (("upper", 371.6), ("lower", 258.4))
        for name, side in SIDES.items()
    }
    z_blocks = guide(head, shoe, on_ram, RED, places)

    places = {f"Z rail {name}": (54, HEAD + 55 * side, 300) for name, side in SIDES.items()}
    z_rails = guide(slide, rail(300), on_ram, BRIGHT_STEEL, places)
    z_nut = add(slide, "Z nut", BRONZE, Shape=nut(Z_SCREW, Z, 6, 12, (390, 423)))
    add(slide, "Ram", YELLOW, Shape=ram())
    body = fused(
        rod(TOOL, Z, 40, (135, 350)), rod(TOOL, Z, 28, (350, 372)), rod(TOOL, Z, 15, (100, 135))
    )
    spindle = add(slide, "Spindle", BRIGHT_STEEL, Shape=body)
    size = {"Radius": 6, "Height": 40, "Placement": Placement(TOOL + Z * 60, Rotation())}
    cutter = add(slide, "Cutter", BRONZE, "Part::Cylinder", **size)
    document.recompute()

    aluminium, steel = "2700 kg/m^3", "7850 kg/m^3"
    keys = settings("X axis", "R20-20K2-FSCDIN", "fixed-supported", passes(600, "30 m/min"))
    x = cad.create_axis(document, gantry, x_blocks, x_rails, X, [x_screw, x_nut], aluminium, keys)
    keys = settings("Y axis", "R16-16K3-FSCDIN", "fixed-supported", passes(500, "30 m/min"))
    y = cad.create_axis(document, head, y_blocks, y_rails, Y, [y_screw, y_nut], aluminium, keys)
    keys = settings("Z axis", "R12-05K4-FSCDIN", "fixed-free", PLUNGE)
    cutting = {"name": "Cutting", "force": [-350, 250, 150], "frame": "document"}
    keys["forces"] = [{**cutting, "on": (cutter, "Face2"), "during": ["cut"]}]
    z = cad.create_axis(document, slide, z_blocks, z_rails, Z, [z_screw, z_nut], aluminium, keys)

    cad.set_density(x, [*x_blocks, x_nut, *y_rails, y_screw], steel)
    cad.set_density(y, [*y_blocks, y_nut, *z_blocks, z_screw], steel)
    cad.set_density(z, [*z_rails, z_nut, cutter], steel)
    cad.set_mass(x, y_motor, "1.6 kg")
    cad.set_mass(y, z_motor, "1.3 kg")
    cad.set_mass(z, spindle, "5.5 kg")
    document.recompute()


save(build, "Router", "router.FCStd", turn=122, tilt=60)
