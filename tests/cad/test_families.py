"""Every family gives from a model what it gives from an axis file."""

import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

from cad_guides import (
    FOUR,
    PLATE_KG,
    assert_as_typed,
    block,
    brick,
    build,
    bushing,
    flanged_bushing,
    housed_bushing,
    placed,
    plain_block,
    points,
    rod,
)
from cad_models import ASKEW, RKY_52, X, Z, exported, frame_axis, group, solid, supports, table
from linearwb import cad
from linearwb.errors import InputError

MGN, LM8, SHOE = {"part": "MGN12H"}, {"part": "LM8UU"}, {"part": "LR1547Z"}
MHD = {"part": "MHD", "ratings": {"lower": 9000, "side": 12000}}
SLIDE = {"family": "telescopic-slide", "ratings": {"C0rad": 900, "C0ax": 400, "X": 2}}
SLIDE["ratings"] |= {"M_roll": 20, "M_pitch": 90, "M_yaw": 60}


def at(z, corners=FOUR):
    return [(x, y, z) for x, y in corners]


def rails():
    return placed(brick((400, 12, 8)), [(0, 50, 4), (0, -50, 4)])


def shafts():
    return placed(rod(4, 400), [(0, 50, 0), (0, -50, 0)])


def said(axis, words, key="assumptions"):
    return any(words in line for line in cad.result(axis)[key])


@pytest.mark.parametrize("corners", [FOUR, FOUR[:2], FOUR[::2], FOUR[:1]])
@pytest.mark.parametrize(
    ("shape", "tracks", "level"),
    [(block, rails, 5.5), (block, list, 5.5), (plain_block, rails, 5.5), (plain_block, list, 8)],
)
def test_blocks(doc, shape, tracks, level, corners):
    axis = build(doc, placed(shape(), at(0, corners)), tracks(), MGN)
    assert_as_typed(axis, MGN, at(level, corners))
    assert frame_axis(axis, Z) == pytest.approx(tuple(ASKEW.Rotation.multVec(Z)))
    assert not said(axis, "modelled size", "warnings")


def test_a_box_on_top_of_its_rail_bears_where_they_touch(doc):
    axis = build(doc, placed(plain_block(), at(5)), rails()[:1], MGN, plate_at=(10, 5, 23))
    assert_as_typed(axis, MGN, at(8), plate_at=(10, 5, 23))
    assert said(axis, "'S1' touches none", "warnings")


@pytest.mark.parametrize("with_rails", [True, False])
def test_blocks_turned_about_the_travel(doc, with_rails):
    def facing(shape, x, y):
        shape.rotate(Vector(), X, 90 if y > 0 else -90)
        return shape.translated(Vector(x, y, 0))

    tracks = [facing(brick((400, 12, 8), (0, 0, 4)), 0, y) for y in (50, -50) if with_rails]
    axis = build(doc, [facing(block(), x, y) for x, y in FOUR], tracks, MGN)
    assert_as_typed(axis, MGN, [(x, y * 0.89, 0) for x, y in FOUR], ["-y", "+y"] * 2)


@pytest.mark.parametrize("tracks", [shafts, list])
@pytest.mark.parametrize(
    "shape",
    [bushing, flanged_bushing, housed_bushing, lambda: rod(7.5, 24), lambda: bushing().toNurbs()],
)
def test_bushings(doc, shape, tracks):
    axis = build(doc, placed(shape(), at(0)), tracks(), LM8)
    assert_as_typed(axis, LM8, at(0))
    assert frame_axis(axis, Z) == pytest.approx(tuple(ASKEW.Rotation.multVec(Z)), abs=1e-5)
    assert not said(axis, "modelled size", "warnings")


def test_a_bushing_off_line_does_not_skew_the_frame(doc):
    spots = [(60, 50, 1), *at(0)[1:]]
    axis = build(doc, placed(bushing(), spots), [], LM8)
    assert_as_typed(axis, LM8, spots)
    assert (axis.Lx.Value, axis.Ly.Value) == pytest.approx((120, 100))


@pytest.mark.parametrize("tracks", [lambda: [brick((400, 200, 20), (0, 0, -13))], list])
def test_shoes_bear_on_their_raceway(doc, tracks):
    axis = build(doc, placed(brick((47, 30, 16)), at(5)), tracks(), SHOE)
    axis_settings = cad.settings(axis) | {"forces": []}
    cad.set_settings(axis, axis_settings)
    assert points(axis) == pytest.approx([v for spot in at(-3) for v in spot], abs=1e-6)
    weight = PLATE_KG * 9.81
    loads = [weight * (1 / 4 + 10 * x / (4 * 60**2) + 5 * y / (4 * 50**2)) for x, y in FOUR]
    assert list(supports(axis, "peak_load_N").values()) == pytest.approx(loads)
    assert exported(axis, "modelled")["S0"] == {"length": 47}


def test_opposed_and_side_shoes(doc):
    flat, upright = brick((47, 30, 16)), brick((47, 16, 30))
    sides = [(x, y * 1.76, -23) for x, y in FOUR]
    shoes = placed(flat, at(5)) + placed(flat, at(-51)) + placed(upright, sides)
    axis = build(doc, shoes, [brick((400, 160, 40), (0, 0, -23))], SHOE)
    spots = at(-3) + at(-43) + [(x, y * 1.6, -23) for x, y in FOUR]
    assert_as_typed(axis, SHOE, spots, ["+z"] * 4 + ["-z"] * 4 + ["+y", "-y"] * 2)


@pytest.mark.parametrize(("side", "y"), [("inside", 40), ("outside", 60)])
def test_bearing_blocks_reach_over_an_edge_of_their_rail(doc, side, y):
    tracks = placed(brick((400, 20, 10)), [(0, y, 0), (0, -y, 0)])
    axis = build(doc, placed(brick((50, 20, 26)), at(0)), tracks, MHD)
    spots = [(x, row / 50 * (50 + y) / 2, 0) for x, row in FOUR]
    assert_as_typed(axis, MHD | {"rails": side}, spots)


def test_a_rolbloc_is_on_its_stud(doc):
    body = brick((90, 60, 40), (0, 0, -20)).fuse(Part.makeCylinder(10, 60, Vector(0, 0, -5)))
    spots = [(x * 2, y * 3, -20) for x, y in FOUR]
    guide = {"part": "BL 252"}
    shapes = placed(body, [(x, y, 0) for x, y, _ in spots])
    axis = build(doc, shapes, [brick((900, 230, 20), (0, 0, -20))], guide)
    assert_as_typed(axis, guide, spots)
    assert axis.Lc.Value == pytest.approx(300 - 2 * 85)


@pytest.mark.parametrize(("section", "radial"), [((13, 28), "+z"), ((28, 13), "+y")])
@pytest.mark.parametrize("rows", [(87, -87), (87,)])
def test_slides(doc, section, radial, rows):
    spots = [(20, y, 12) for y in rows]
    axis = build(doc, placed(brick((450, *section)), spots), [], SLIDE)
    assert_as_typed(axis, SLIDE, spots, [radial] * 2)
    assert exported(axis, "modelled")["S0"] == {"length": 450}
    assert said(axis, "tall side")


@pytest.mark.parametrize(
    ("shape", "tracks", "family"),
    [
        (bushing, shafts, "ball-bushing"),
        (bushing, list, "ball-bushing"),
        (housed_bushing, list, "ball-bushing"),
        (flanged_bushing, list, "ball-bushing"),
        (lambda: rod(7.5, 24), list, "ball-bushing"),
        (lambda: plain_block().fuse(rod(2.4, 6, (25, 0, 10.5))), rails, "profile-rail"),
        (block, list, "profile-rail"),
        (plain_block, rails, "profile-rail"),
    ],
)
def test_unnamed_supports_are_recognised_and_get_loads(doc, shape, tracks, family):
    axis = build(doc, placed(shape(), at(0)), tracks(), {})
    assert (cad.export(axis)["guide"]["family"], axis.Status) == (family, "incomplete")
    assert all(supports(axis, "peak_load_N").values())


def test_a_part_of_another_size_is_reported(doc):
    axis = build(doc, placed(bushing(), at(0)), [], {"part": "LM12UU"})
    assert said(axis, "bore 8 mm, not 12 mm", "warnings")
    axis = build(doc, placed(block(), at(0)), rails(), {"part": "MGN15H"})
    assert said(axis, "rail width 12 mm, not 15 mm", "warnings")


def test_a_bore_across_the_travel_is_refused(doc):
    with pytest.raises(InputError, match="'S0' is 90 degrees off"):
        build(doc, placed(bushing(), at(0)), [], LM8, turn=None, travel=(0, 1, 0))


def test_standing_blocks_under_moving_rails_take_a_cycle(doc):
    blocks = [solid(doc, "B", shape) for shape in placed(block(), at(0))]
    tracks = [solid(doc, "R", shape) for shape in rails()]
    for obj in (*blocks, *tracks):
        obj.Placement = Placement(Vector(), Rotation(X, 180)).multiply(obj.Placement)
    settings = {"guide": MGN, "cycle": {"stroke": 200, "cycles_per_minute": 10}}
    axis = cad.create_axis(doc, tracks, blocks, tracks, density=8000, settings=settings)
    assert cad.export(axis)["guide"]["moving"] == "rails"
    assert set(exported(axis, "direction").values()) == {"-z"}
    assert cad.export(axis)["gravity"] == pytest.approx([0, 0, -9.81])
    quarter = 2 * 0.4 * 0.012 * 0.008 * 8000 * 9.81 / 4
    assert list(supports(axis, "radial_N").values()) == pytest.approx([quarter] * 4)


def test_rollers_on_two_axes_each_get_their_direction(doc):
    model = table(doc)
    wheel = Part.makeCylinder(6, 8, Vector(0, -4, 10), Vector(0, 1, 0))
    on_top = solid(doc, "Top", wheel)
    own = [{"name": "Top", "ratings": {"kind": "flat", "De": 12}}]
    settings = {"guide": RKY_52["guide"] | {"supports": own}}
    axis = model.axis(supports=[*model.rollers, on_top], settings=settings)
    assert list(exported(axis, "direction").values()) == ["+y", "-y", "+y", "-y", "+z"]


@pytest.mark.parametrize("settings", [RKY_52, None])
def test_a_plate_or_an_empty_folder_is_no_roller(doc, settings):
    model = table(doc)
    with pytest.raises(InputError, match="'Plate' does not look like a roller"):
        model.axis(supports=[*model.rollers, model.plate], settings=settings)
    for kind in ("App::DocumentObjectGroup", "App::Part"):
        with pytest.raises(InputError, match=r"'Empty\d*' (is empty|has no shape)"):
            model.axis(supports=[*model.rollers, group(doc, "Empty", [], kind)], settings=settings)


@pytest.mark.parametrize(("guide", "level"), [(MGN, 0), (MHD, 0), (LM8, 0), (SHOE, -8)])
def test_square_boxes_that_touch_nothing_travel_along_their_rows(doc, guide, level):
    spots = [(60, 51, 0), *at(0)[1:]]
    axis = build(doc, placed(brick((30, 30, 16)), spots), [], guide)
    assert points(axis) == pytest.approx([v for x, y, _ in spots for v in (x, y, level)], abs=1e-6)
    assert (axis.Lx.Value, axis.Ly.Value) == pytest.approx((120, 101))
    assert said(axis, "rows of supports")


def test_a_pair_of_square_boxes_needs_the_travel(doc):
    with pytest.raises(InputError, match="Pick the rails, or give the travel"):
        build(doc, placed(brick((30, 30, 16)), at(0)[:2]), [], MGN)


@pytest.mark.parametrize("shape", [block, plain_block])
def test_blocks_that_hang_under_their_rails_and_off_line(doc, shape):
    spots = [(60, 51, 0), *at(0)[1:]]
    blocks = placed(shape().rotated(Vector(), X, 180), spots)
    tracks = Part.makeCompound(rails()).rotated(Vector(), X, 180)
    axis = build(doc, blocks, [tracks], MGN, plate_at=(10, 5, -18))
    assert_as_typed(axis, MGN, [(x, y, -5.5) for x, y, _ in spots], ["-z"] * 4, (10, 5, -18))
    assert frame_axis(axis, Z) == pytest.approx(tuple(ASKEW.Rotation.multVec(-Z)))


@pytest.mark.parametrize(("shape", "guide"), [(block, MGN), (bushing, LM8)])
@pytest.mark.parametrize("corners", [FOUR, FOUR[::2]])
@pytest.mark.parametrize("travel", [None, (-1, 0, 0)])
def test_the_frame_of_blocks_and_bushings_turns_with_them(doc, shape, guide, corners, travel):
    axis = build(doc, placed(shape(), at(0, corners)), [], guide, turn=None, travel=travel)
    expected = ASKEW.multiply(axis.Frame).toMatrix().A
    doc.Machine.Placement = ASKEW
    doc.recompute()
    assert pytest.approx(expected, abs=1e-6) == axis.Frame.toMatrix().A


def test_a_shoes_own_direction_chooses_its_face(doc):
    own = [{"name": "S0", "direction": "-y"}]
    axis = build(doc, placed(brick((47, 30, 16)), at(5)), [], SHOE | {"supports": own}, turn=None)
    assert points(axis, Placement())[:3] == pytest.approx([60, 65, 5])


def test_a_bushing_in_a_longer_housing_of_its_own_container(doc):
    housing = brick((40, 30, 26), (6, 0, 0)).cut(rod(7.5, 80))
    unit = Part.makeCompound([housing, bushing()])
    assert_as_typed(build(doc, placed(unit, at(0)), [], LM8), LM8, at(0))


def test_a_block_in_several_solids(doc):
    channel = brick((60, 12, 8), (0, 0, 4))
    caps = [brick((6, 26, 9.5), (x, 0, 7.75)).cut(channel) for x in (-19.7, 19.7)]
    body = brick((33.4, 27, 10), (0, 0, 8)).cut(channel)
    unit = Part.makeCompound([*caps, body, rod(1.5, 6, (25.7, 0, 10.5))])
    axis = build(doc, placed(unit, at(0)), [], MGN)
    assert_as_typed(axis, MGN, at(5.5))
    assert not said(axis, "modelled size", "warnings")
