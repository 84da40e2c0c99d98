"""Guides of every family, drawn along x with the carriage above, and their typed twins."""

import Part
import pytest
from FreeCAD import Placement, Vector

import linearwb
from cad_models import ASKEW, X, box, group, solid
from linearwb import cad

FOUR = [(60, 50), (60, -50), (-60, 50), (-60, -50)]
PUSH = {"name": "Push", "force": [0, 40, -25], "at": [15, 5, 60]}
PLATE_KG = 0.2 * 0.16 * 0.01 * 8000


def brick(size, centre=(0, 0, 0)):
    return Part.makeBox(*size, Vector(*centre) - Vector(*size) / 2)


def rod(radius, length, middle=(0, 0, 0)):
    return Part.makeCylinder(radius, length, Vector(*middle) - X * length / 2, X)


def block():
    """An MGN12H from z = 3 to 13, for a rail from 0 to 8, with screw holes and a nipple."""
    shape = brick((45.4, 27, 10), (0, 0, 8)).cut(brick((60, 12, 8), (0, 0, 4)))
    for x in (-10, 10):
        for y in (-10, 10):
            shape = shape.cut(Part.makeCylinder(1.5, 4, Vector(x, y, 9.5)))
    return shape.fuse(rod(1.5, 6, (25, 0, 10.5)))


def plain_block():
    return brick((45.4, 27, 10), (0, 0, 8))


def bushing():
    return rod(7.5, 24).cut(rod(4, 30))


def flanged_bushing():
    return rod(7.5, 24).fuse(rod(16, 5, (9.5, 0, 0))).cut(rod(4, 30))


def housed_bushing():
    shape = brick((24, 34, 22), (0, 0, 4)).cut(rod(4, 30))
    for y in (-12, 12):
        shape = shape.cut(Part.makeCylinder(2, 40, Vector(0, y, -20)))
    return shape


def baked(shape):
    """The same solid, with a placement that says nothing of where it is."""
    shape = shape.copy()
    shape.transformShape(ASKEW.inverse().toMatrix(), True)
    shape = Part.makeCompound([shape])
    shape.Placement = ASKEW
    return shape


def placed(shape, spots):
    return [shape.translated(Vector(*spot)) for spot in spots]


def build(doc, supports, rails, guide, *, plate_at=(10, 5, 18), turn=ASKEW, **changes):
    """An axis on a machine that is nested and turned, gravity with it, before it is read."""
    parts = [solid(doc, f"S{index}", baked(shape)) for index, shape in enumerate(supports)]
    tracks = [solid(doc, "Rail", shape) for shape in rails]
    plate = box(doc, "Plate", (200, 160, 10), plate_at)
    top = group(doc, "Machine", [group(doc, "Slide", [*parts, plate]), *tracks])
    top.Placement = turn or Placement()
    doc.recompute()
    settings = {"guide": guide, "forces": [PUSH]}
    given = {"carriage": [plate], "rails": tracks, "density": 8000, "settings": settings}
    axis = cad.create_axis(doc, supports=parts, **given | changes)
    axis.Gravity = top.Placement.Rotation.multVec(Vector(0, 0, -1))
    doc.recompute()
    return axis


def points(axis, turn=ASKEW):
    """The reference points in the machine's own coordinates, one after the other."""
    back = turn.inverse().multiply(axis.Frame)
    supports = cad.export(axis)["guide"]["supports"]
    return [value for each in supports for value in back.multVec(Vector(*each["at"]))]


def assert_as_typed(axis, guide, spots, directions=None, plate_at=(10, 5, 18)):
    """Compare with an axis file in the machine's coordinates, and with the axis's export."""
    assert points(axis) == pytest.approx([value for spot in spots for value in spot], abs=1e-3)
    to_machine = ASKEW.inverse().multiply(axis.Frame)
    push = {
        "force": list(to_machine.Rotation.multVec(Vector(*PUSH["force"]))),
        "at": list(to_machine.multVec(Vector(*PUSH["at"]))),
    }
    supports = [{"at": list(spot)} for spot in spots]
    for support, direction in zip(supports, directions or (), strict=False):
        support["direction"] = direction
    typed = {
        "guide": guide | {"supports": supports},
        "masses": [{"mass": PLATE_KG, "at": list(plate_at)}],
        "forces": [push],
    }
    expected, found = linearwb.check(typed).to_dict(), cad.result(axis)
    assert any(each["peak_load_N"] for each in expected["guide"]["supports"])
    for key in ("peak_load_N", "life_km", "static_safety"):
        values = [[each[key] for each in one["guide"]["supports"]] for one in (found, expected)]
        assert values[0] == pytest.approx(values[1], rel=1e-4, abs=1e-6)
    assert linearwb.check(cad.export(axis)).to_dict() == found
