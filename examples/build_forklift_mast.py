"""Builds forklift-mast.FCStd.

tools/rebuild_examples.py runs it.

The guide is that of forklift-mast.yaml, but the load here is the weight of the solids and the
belt runs close to the mast, so the figures differ. The rollers' outline is an illustration and
not the maker's drawing. Everything is modelled lying down, with x along the rail and z toward
the forks; the placement of the outer container stands it up.
"""

import math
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
    DARK_STEEL,
    RAW_STEEL,
    RED,
    RUBBER,
    YELLOW,
    X,
    Y,
    Z,
    add,
    block,
    face,
    fused,
    save,
)

LX, LY = 300.0, 144.3
FLANK = math.tan(math.radians(40))
GROOVE_RADIUS, ROLLER_RADIUS = 21.0, 31.0
FLOOR, TOP = -660.0, 440.0
PLATE_BACK, PLATE_FRONT = 30.0, 44.0
FORK_TOP = -430.0
BELT_Y, BELT_Z, PULLEY_RADIUS = 170.0, -22.0, 36.0
PULLEY_HEIGHTS = (FLOOR + 80, TOP - 50)


def rail() -> Any:
    """Return a flat bar whose two V edges fit the rollers' grooves."""
    apex, half = LY / 2 - GROOVE_RADIUS, 8.0
    edge = [(apex - abs(z) / FLANK, z) for z in (-half, -1.0, 1.0, half)]
    outline = edge + [(-y, -z) for y, z in edge]
    bar = face([(FLOOR + 30, y, z) for y, z in outline]).extrude(X * (TOP - FLOOR - 40))
    holes = [Part.makeCylinder(7, 20, Vector(x, 0, -10), Z) for x in range(-560, 400, 135)]
    return bar.cut(holes).Solids[0]


def roller() -> Any:
    """Return a V-groove roller about the origin, with its stud along z."""
    mouth = (ROLLER_RADIUS - GROOVE_RADIUS) * FLANK
    wheel = [(ROLLER_RADIUS, -13), (ROLLER_RADIUS, -mouth), (GROOVE_RADIUS, 0)]
    wheel += [(ROLLER_RADIUS, mouth), (ROLLER_RADIUS, 13)]
    stud = [(15, 13), (15, PLATE_BACK), (10, PLATE_BACK), (10, PLATE_FRONT + 16)]
    outline = [(0, -13), *wheel, *stud, (0, PLATE_FRONT + 16)]
    return face([(radius, 0, z) for radius, z in outline]).revolve(Vector(), Z, 360)


def roller_centres() -> dict[str, Any]:
    """Name the rollers as seen from the forks."""
    return {
        f"{level} {side}": Vector(x, y, 0)
        for level, x in (("Upper", LX / 2), ("Lower", -LX / 2))
        for side, y in (("left", LY / 2), ("right", -LY / 2))
    }


def plate() -> Any:
    """Return the carriage plate: a spine with an ear for each stud and a bar for the forks."""
    z = (PLATE_BACK, PLATE_FRONT)
    pieces = [block((-330, -230), (-190, 190), z)]
    pieces += [block((x - 20, x + 20), (-LY / 2, LY / 2), z) for x in (LX / 2, -LX / 2)]
    bores = []
    for centre in roller_centres().values():
        pieces.append(Part.makeCylinder(20, z[1] - z[0], centre + Z * z[0], Z))
        bores.append(Part.makeCylinder(10, 100, centre, Z))
    return fused(block((-230, LX / 2), (-42, 42), z), *pieces).cut(bores).Solids[0]


def nuts() -> Any:
    """Return the nuts on the four studs."""
    angles = [math.radians(60 * corner) for corner in range(6)]
    hexagon = face([(16 * math.cos(angle), 16 * math.sin(angle), PLATE_FRONT) for angle in angles])
    nut = hexagon.extrude(Z * 12).cut(Part.makeCylinder(10, 100)).Solids[0]
    return Part.makeCompound([nut.translated(centre) for centre in roller_centres().values()])


def fork(y: float) -> Any:
    """Return an L-shaped fork with a tapered blade, centred on ``y``."""
    back, front, tip, heel = PLATE_FRONT, PLATE_FRONT + 24, 720.0, FORK_TOP - 24
    outline = [(-235, back), (-235, front), (FORK_TOP + 14, front), (FORK_TOP, front + 14)]
    outline += [(FORK_TOP, tip), (FORK_TOP - 5, tip), (heel, tip - 220)]
    outline += [(heel, back + 20), (heel + 20, back)]
    return face([(x, y - 30, z) for x, z in outline]).extrude(Y * 60)


def belt() -> Any:
    """Return the loop round both pulleys. Its front run passes through the clamp."""
    low, high = PULLEY_HEIGHTS
    y, z = BELT_Y - 16, BELT_Z - PULLEY_RADIUS - 2

    def oval(radius: float) -> Any:
        ends = [Part.makeCylinder(radius, 32, Vector(x, y, z), Y) for x in PULLEY_HEIGHTS]
        return fused(block((low, high), (y, y + 32), (z - radius, z + radius)), *ends)

    return oval(PULLEY_RADIUS + 4).cut(oval(PULLEY_RADIUS)).Solids[0]


def pulley(x: float) -> Any:
    """Return a flanged pulley on a shaft that reaches the column."""

    def disc(radius: float, start: float, end: float) -> Any:
        centre = Vector(x, start, BELT_Z - PULLEY_RADIUS - 2)
        return Part.makeCylinder(radius, end - start, centre, Y)

    flanges = [disc(PULLEY_RADIUS + 9, y, y + 4) for y in (BELT_Y - 21, BELT_Y + 17)]
    shaft = [disc(12, 38, BELT_Y + 30), disc(28, 38, 70)]
    return fused(disc(PULLEY_RADIUS, BELT_Y - 17, BELT_Y + 17), *flanges, *shaft)


def clamp() -> Any:
    """Return the belt clamp. It is centred on the belt, since the drive acts at its centre."""
    y = (BELT_Y - 26, BELT_Y + 26)
    slot = block((-50, 50), (BELT_Y - 16, BELT_Y + 16), (BELT_Z - 2, BELT_Z + 2))
    return block((-45, 45), y, (BELT_Z - 14, BELT_Z + 14)).cut(slot).Solids[0]


def clamp_arm() -> Any:
    """Return the bracket from the plate to the clamp."""
    reach = block((-25, 25), (42, BELT_Y + 20), (PLATE_BACK, PLATE_FRONT))
    return fused(reach, block((-25, 25), (BELT_Y - 20, BELT_Y + 20), (BELT_Z + 14, PLATE_BACK)))


def column() -> Any:
    """Return the mast's tube on its foot, which has two outriggers."""
    tube = block((FLOOR, TOP), (-38, 38), (-118, -8))
    tube = tube.cut(block((FLOOR, TOP - 8), (-32, 32), (-112, -14)))
    height = (FLOOR - 40, FLOOR)
    legs = [block(height, (y - 25, y + 25), (-150, 520)) for y in (-235, 235)]
    return fused(tube, block(height, (-260, 260), (-150, 10)), *legs)


def add_load(carriage: Any) -> None:
    """Stack three steel billets on the forks, as cylinders that the user can resize."""
    radius, length = 65.0, 400.0
    lower = FORK_TOP + radius
    centres = [(lower, 230.0), (lower, 360.0), (lower + radius * math.sqrt(3), 295.0)]
    for number, (x, z) in enumerate(centres, start=1):
        at = Placement(Vector(x, -length / 2, z), Rotation(Z, Y))
        size = {"Radius": radius, "Height": length, "Placement": at}
        add(carriage, f"Billet {number}", RAW_STEEL, "Part::Cylinder", **size)


def build(document: Any) -> Any:
    """Model the machine in ``document`` and return its axis."""
    mast = document.addObject("App::Part", "Mast")
    mast.Placement = Placement(Z * (40 - FLOOR), Rotation(Z, -X, -Y, "XYZ"))
    add(mast, "Column", BLUE, Shape=column())
    add(mast, "Rail", BRIGHT_STEEL, Shape=rail())
    add(mast, "Belt", RUBBER, Shape=belt())
    for label, x in zip(("Drive pulley", "Idler pulley"), PULLEY_HEIGHTS, strict=True):
        add(mast, label, BRIGHT_STEEL, Shape=pulley(x))

    carriage = mast.newObject("App::Part", "Carriage")
    rollers = [
        add(carriage, label, RED, Shape=roller(), Placement=Placement(centre, Rotation()))
        for label, centre in roller_centres().items()
    ]
    add(carriage, "Plate", YELLOW, Shape=plate())
    add(carriage, "Nuts", BRIGHT_STEEL, Shape=nuts())
    add(carriage, "Left fork", DARK_STEEL, Shape=fork(140))
    add(carriage, "Right fork", DARK_STEEL, Shape=fork(-140))
    add(carriage, "Clamp arm", YELLOW, Shape=clamp_arm())
    add(carriage, "Belt clamp", BRIGHT_STEEL, Shape=clamp())
    add_load(carriage)
    document.recompute()

    axis = cad.create_axis(
        document,
        carriage=[(mast, "Carriage.")],
        supports=[(mast, f"Carriage.{part.Name}.") for part in rollers],
        rails=[(mast, "Rail.")],
        drive=(mast, "Carriage.BeltClamp."),
        density="7850 kg/m^3",
        settings={"guide": {"part": "RKY 52", "load_factor": 1.0}},
    )
    axis.Label = "Lift axis"
    document.recompute()
    return axis


save(build, "ForkliftMast", "forklift-mast.FCStd", turn=-33, tilt=70)
