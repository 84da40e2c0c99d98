"""The travel, the side of the carriage and the rollers' sides."""

import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

from cad_models import (
    ASKEW,
    RKY_52,
    X,
    Y,
    Z,
    box,
    exported,
    frame_axis,
    group,
    move,
    solid,
    table,
)
from linearwb import cad
from linearwb.errors import InputError

INSIDE = {"A": "+y", "B": "-y", "C": "+y", "D": "-y"}
OUTSIDE = {"A": "-y", "B": "+y", "C": "-y", "D": "+y"}
SOURCES = {"rails": {}, "layout": {"rails": None}, "given": {"rails": None, "travel": (-2, 0, 0)}}


def along(vector):
    return pytest.approx(tuple(vector), abs=1e-7)


@pytest.mark.parametrize("nested", [False, True])
@pytest.mark.parametrize("source", SOURCES)
@pytest.mark.parametrize("turn", [ASKEW, *(Placement(X, Rotation(a, 180)) for a in (X, Y, Z))])
def test_the_frame_turns_with_the_assembly(doc, nested, source, turn):
    model = table(doc, nested=nested)
    axis = model.axis(**SOURCES[source])
    x = -X if source == "given" else X
    assert frame_axis(axis, X) == along(x)
    for whole in (turn, turn.multiply(turn)):
        model.turn(turn)
        assert frame_axis(axis, X) == along(whole.Rotation.multVec(x))
        assert frame_axis(axis, Z) == along(whole.Rotation.multVec(Z))
        assert tuple(axis.Frame.Base) == along(whole.Base)
        assert cad.export(axis)["gravity"][2] == pytest.approx(-9.81 * whole.Rotation.multVec(Z).z)
        assert (axis.Lx.Value, axis.Ly.Value) == pytest.approx((300, 152))


@pytest.mark.parametrize("source", SOURCES)
def test_spinning_and_flipping_parts_leaves_the_frame(doc, source):
    model = table(doc)
    axis = model.axis(**SOURCES[source])
    before = axis.Frame
    for roller in model.rollers:
        roller.Placement.Rotation = Rotation(Vector(1, 1, 0), 180)
    model.rail.Placement = Placement(Vector(), Rotation(Z, 180)).multiply(model.rail.Placement)
    doc.recompute()
    assert pytest.approx(before.toMatrix().A, abs=1e-6) == axis.Frame.toMatrix().A


def test_a_turn_baked_into_the_shapes_is_followed(doc):
    model = table(doc)
    plate = solid(doc, "Slab", model.plate.Shape.copy())
    axis = model.axis(carriage=[plate], rails=None, travel=X)
    for obj in (*model.rollers, plate):
        shape = obj.Shape.copy()
        shape.transformShape(ASKEW.toMatrix(), True)
        obj.Shape = Part.makeCompound([shape])
        obj.Placement = Placement()
    doc.recompute()
    assert frame_axis(axis, X) == along(ASKEW.Rotation.multVec(X))


def test_a_new_travel_is_global_when_it_is_set(doc):
    model = table(doc, nested=True)
    axis = model.axis(rails=None, travel=X)
    model.turn(Placement(Vector(), Rotation(Z, 90)))
    assert tuple(axis.Travel) == along(Y)
    axis.Travel = X
    doc.recompute()
    assert (axis.Lx.Value, axis.Ly.Value) == pytest.approx((152, 300))


def test_a_travel_from_an_expression_stays_global(doc):
    model = table(doc, nested=True)
    axis = model.axis(rails=None, travel=X)
    axis.setExpression("Travel.x", "1")
    model.turn(Placement(Vector(), Rotation(Z, 180)))
    assert frame_axis(axis, X) == along(X)


def test_z_points_to_the_plate_whatever_hangs_on_the_other_side(doc):
    model = table(doc)
    move(model.plate, z=-50)
    load = box(doc, "Load", (300, 300, 300), (0, 400, 500))
    assert frame_axis(model.axis(carriage=[model.plate, load]), Z) == along(-Z)


def test_z_changes_only_when_the_whole_carriage_changes_side(doc):
    model = table(doc)
    load = box(doc, "Load", (500, 500, 100), (0, 0, 200))
    axis = model.axis(carriage=[model.plate, load])
    move(load, z=-400)
    doc.recompute()
    assert frame_axis(axis, Z) == along(Z)
    move(model.plate, z=-50)
    doc.recompute()
    assert frame_axis(axis, Z) == along(-Z)


@pytest.mark.parametrize(
    ("corners", "spans"),
    [
        ({"A": (0, -50), "B": (-35, 50), "C": (35, 50)}, (70, 100)),
        ({"A": (76, 150), "B": (-76, 150), "C": (76, -150), "D": (-76, -150)}, (300, 152)),
        ({"A": (150, 77), "B": (150, -76), "C": (-150, 76), "D": (-150, -76)}, (300, 153)),
        ({"A": (40, 200), "B": (70, -200), "C": (-40, 200), "D": (-70, -200)}, (140, 400)),
    ],
)
def test_without_rails_the_rows_give_the_travel_as_an_assumption(doc, corners, spans):
    axis = table(doc, corners=corners).axis(rails=None)
    assert (axis.Lx.Value, axis.Ly.Value) == pytest.approx(spans)
    assert any("rows of supports" in line for line in cad.result(axis)["assumptions"])


@pytest.mark.parametrize(
    "corners",
    [
        {"A": (76, 76), "B": (76, -76), "C": (-76, 76), "D": (-76, -76)},
        {"A": (150, 76), "B": (150, -76), "C": (-150, 76)},
        {"A": (0, 76), "B": (0, -76)},
    ],
)
def test_an_ambiguous_layout_is_refused(doc, corners):
    with pytest.raises(InputError, match="Pick the rails, or give the travel"):
        table(doc, corners=corners).axis(rails=None)


def test_shortening_the_rows_does_not_swap_x_and_y(doc):
    model = table(doc)
    axis = model.axis(rails=None)
    for roller in model.rollers[:2]:
        move(roller, x=-200)
    doc.recompute()
    assert (axis.Lx.Value, axis.Ly.Value) == pytest.approx((100, 152))


def test_a_rail_in_pieces_shorter_than_they_are_wide(doc):
    pieces = [box(doc, "Piece", (60, 100, 8), (x, 0, 0)) for x in range(200, 800, 60)]
    axis = table(doc).axis(rails=group(doc, "Track", pieces))
    assert exported(axis, "direction") == INSIDE
    assert axis.Lc.Value == pytest.approx(100)


def test_two_round_rails_outside_and_farther_apart_than_they_are_long(doc):
    corners = {"A": (150, 500), "B": (150, -500), "C": (-150, 500), "D": (-150, -500)}
    shafts = [Part.makeCylinder(5, 600, Vector(-300, y, 0), X) for y in (531, -531)]
    rails = [solid(doc, "Shaft", shaft) for shaft in shafts]
    model = table(doc, corners=corners)
    axis = model.axis(rails=rails)
    assert (exported(axis, "direction"), axis.Lc.Value) == (OUTSIDE, pytest.approx(1052))
    assert cad.result(axis)["warnings"] == []
    one = model.axis(rails=rails[:1])
    assert exported(one, "direction") == OUTSIDE
    assert any("'B' has no rail" in line for line in cad.result(one)["assumptions"])


def test_a_channel_around_the_rollers_is_outside(doc):
    channel = Part.makeBox(900, 220, 30, Vector(-450, -110, -20))
    channel = channel.cut(Part.makeBox(900, 204, 30, Vector(-450, -102, -12)))
    axis = table(doc).axis(rails=solid(doc, "Channel", channel))
    assert (exported(axis, "direction"), axis.Lc.Value) == (OUTSIDE, pytest.approx(204))


def test_stated_sides_serve_without_rails_and_yield_to_them(doc):
    settings = {"guide": RKY_52["guide"] | {"layout": {"rails": "outside"}}}
    model = table(doc)
    assert model.axis(rails=None, settings=settings).Lc.Value == pytest.approx(204)
    axis = model.axis(settings=settings)
    assert axis.Lc.Value == pytest.approx(100)
    assert any("guide.rails says 'outside'" in line for line in cad.result(axis)["warnings"])


def test_a_roller_clear_of_its_rail_is_reported(doc):
    model = table(doc)
    move(model.rollers[0], y=25)
    assert "'A' is 20.0 mm clear of its rail." in cad.result(model.axis())["warnings"]
