"""Stacked axes as users pick them: untidily, twice over, or with parts of the guide left out."""

import FreeCAD
import pytest
from FreeCAD import Vector
from pytest import approx

import linearwb
from cad_gantry import GUIDE, RANGES, gantry, shuttle
from cad_models import box, link, move
from linearwb import cad

SCREW = {"drive": {"screw": {"part": "FEM-E-S 16x5", "length": 500, "ends": "fixed-supported"}}}


def add(machine, name, settings=None, **changes):
    keys = dict(zip(("carriage", "supports", "rails", "travel"), machine.picks[name], strict=False))
    own = {"name": name, "guide": GUIDE, "cycle": shuttle(machine.picks[name][4])}
    keys |= {"density": 8000, "settings": own | (settings or {})} | changes
    return cad.create_axis(machine.top.Document, **keys)


def figures(axis):
    result = cad.result(axis)
    assert linearwb.check(cad.export(axis)).to_dict() == result
    return result["geometry"]["mass_kg"], result["life_km"], result["static_safety"]


@pytest.fixture
def tidy(close_documents):
    """Each axis's figures where all is picked as it should be, as test_stacked_axes checks them."""
    machine = gantry(FreeCAD.newDocument(), nested=True, cycles=True)
    return {name: approx(figures(getattr(machine, name))) for name in "XYZ"}


def test_blocks_that_only_the_lower_axis_weighs_still_travel(doc, tidy):
    machine = gantry(doc, nested=True, cycles=True, order="XZ")
    add(machine, "Y", carriage=[doc.Saddle, machine.z])
    assert figures(machine.X) == tidy["X"]


def test_one_rail_in_the_lower_carriage_is_enough_to_stack(doc, tidy):
    machine = gantry(doc, nested=False, cycles=True, order="YZ")
    forgotten = machine.picks["Y"][2][0]
    lower = add(machine, "X", carriage=[p for p in machine.x.Group if p is not forgotten])
    assert [each["name"] for each in cad.export(lower)["carries"]] == ["Y"]


def test_an_axis_that_may_ride_unseen_is_warned_of(doc):
    machine = gantry(doc, nested=False, cycles=True, order="X")
    upper = add(machine, "Y", rails=[])
    assert "its weight is missing here" in " ".join(cad.result(machine.X)["warnings"])
    doc.removeObject(upper.Name)
    add(machine, "Y")
    assert "its weight is missing here" not in " ".join(cad.result(machine.X)["warnings"])


def test_a_mass_set_on_the_middle_axis_reaches_the_lowest(doc):
    machine = gantry(doc, nested=True)
    before = machine.X.Mass
    cad.set_mass(machine.Y, machine.spindle, 8)
    doc.recompute()
    assert machine.X.Mass == approx(before - 18 + 8)
    cad.set_mass(machine.X, machine.spindle, 3)
    doc.recompute()
    assert machine.X.Mass == approx(before - 18 + 3)


@pytest.mark.parametrize("name", "XYZ")
def test_a_screw_of_its_own_on_a_guided_carriage_changes_nothing(doc, tidy, name):
    machine = gantry(doc, nested=True, order="")
    carriage, _, _, travel, _ = machine.picks[name]
    screw = cad.create_axis(doc, carriage, travel=travel, density=8000, settings=SCREW)
    axes = {each: add(machine, each) for each in "XYZ"}
    assert {each: figures(axis) for each, axis in axes.items()} == tidy
    assert figures(screw)[0] == approx(axes[name].Mass)


def test_a_guide_without_rails_does_not_ride_on_its_own_screw(doc):
    machine = gantry(doc, nested=True, order="")
    nut = box(doc, "Nut", (40, 30, 30), (0, 0, 0))
    doc.recompute()
    screw = cad.create_axis(doc, [machine.x, nut], travel=(1, 0, 0), density=8000, settings=SCREW)
    add(machine, "X", rails=None)
    assert "carries" not in cad.export(screw)


@pytest.mark.parametrize("names", ["AAA", "Aaa", ("A", "A (3)", "A")])
def test_axes_may_have_one_name(doc, tidy, names):
    machine = gantry(doc, nested=True, order="")
    axes = {each: add(machine, each, {"name": n}) for each, n in zip("XYZ", names, strict=True)}
    assert {each: figures(axis) for each, axis in axes.items()} == tidy
    assert len(cad.result(axes["X"])["envelope"]["pose"]) == 2


def test_an_axis_without_rails_carries_one_with(doc, tidy):
    machine = gantry(doc, nested=False, cycles=True, order="YZ")
    # With no rails the blocks bear at their middles, which are 6 mm higher.
    assert figures(add(machine, "X", rails=None)) == approx(tidy["X"].expected, rel=0.01)


def test_a_linked_copy_of_a_machine_stacks_by_itself(doc, tidy):
    machine = gantry(doc, nested=True, cycles=True)
    copy = link(doc, "Copy", machine.top, (0, 2000, 0))
    doc.recompute()
    paths = {"X": "XCarriage.", "Y": "XCarriage.YCarriage.", "Z": "XCarriage.YCarriage.ZCarriage."}

    def in_copy(part):
        home = part.getParentGeoFeatureGroup().Name[0]
        return copy, f"{paths.get(home, '')}{part.Name}."

    axes = {}
    for name, (carriage, supports, rails, *_) in machine.picks.items():
        picks = {"carriage": [carriage], "supports": supports, "rails": rails}
        axes[name] = add(machine, name, **{k: [*map(in_copy, v)] for k, v in picks.items()})
    assert {name: figures(axis) for name, axis in axes.items()} == tidy
    assert figures(machine.X) == tidy["X"]


def test_a_carried_workpiece_and_force_follow_the_pose(doc):
    machine = gantry(doc, nested=True, cycles=True, order="XY")
    piece = box(doc, "Piece", (100, 100, 100), (200, 50, -100))
    machine.z.addObject(piece)
    doc.recompute()
    moves = [m | {"name": n} for m, n in zip(shuttle(1)["moves"], ("up", "down"), strict=True)]
    push = {"on": (machine.spindle, "Face4"), "push": 400, "during": ["down"]}
    masses = [{"part": piece, "during": ["up"]}]
    add(machine, "Z", {"cycle": {"moves": moves}, "masses": masses, "forces": [push]})
    carried = cad.export(machine.X)["carries"][0]["carries"][0]
    assert [m["mass"] for m in carried["masses"] if "during" in m] == approx([8])
    _, life, safety = figures(machine.X)
    standing = []
    for y in RANGES["Y"]:
        for z in RANGES["Z"]:
            machine.y.Placement.Base, machine.z.Placement.Base = Vector(0, y, 0), Vector(0, 0, z)
            standing.append(cad.result(machine.X)["guide"])
    assert life == approx(min(each["life_km"] for each in standing))
    assert safety == approx(min(each["static_safety"] for each in standing))


def test_rails_in_pieces_give_the_whole_range(doc, tidy):
    machine = gantry(doc, nested=False, cycles=True, order="XZ")
    pieces = []
    for rail in machine.picks["Y"][2]:
        rail.Width = 260
        pieces += [rail, doc.copyObject(rail)]
        move(pieces[-1], y=260)
        machine.x.addObject(pieces[-1])
    doc.recompute()
    upper = add(machine, "Y", rails=pieces)
    assert cad.result(upper)["geometry"]["range_mm"] == approx(RANGES["Y"])
    assert figures(machine.X) == tidy["X"]
