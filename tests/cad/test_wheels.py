"""A roller's centre, axis and size come from its shape."""

import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

from cad_models import (
    ASKEW,
    CORNERS,
    RKY_52,
    X,
    Z,
    box,
    exported,
    group,
    link,
    solid,
    table,
    turned,
    v_wheel,
)
from linearwb import cad
from linearwb.errors import InputError

V_GROOVE = {"De": 52, "alpha": 40}


def placement_far_from_the_shape():
    shape = v_wheel(stud=80)
    shape.transformShape(ASKEW.inverse().toMatrix(), True)
    shape.Placement = ASKEW
    return shape


def halves():
    half = v_wheel(stud=80).common(Part.makeBox(100, 50, 200, Vector(-50, 0, -50)))
    other = half.copy()
    other.rotate(Vector(), Z, 180)
    return half.fuse(other)


def u_groove():
    return Part.makeCylinder(30, 24, Vector(0, 0, -10)).cut(Part.makeTorus(31, 6))


def flat_on_a_stud():
    return turned([(0, -6), (25, -6), (26, -5), (26, 5), (25, 6), (8, 6), (8, 90), (0, 90)])


def ridge():
    return turned([(4, -6), (24, -6), (28, -2), (28, 2), (24, 6), (4, 6)])


def wide_washer():
    washer = turned([(0, 14), (5, 14), (5, 20), (45, 20), (45, 22), (0, 22)])
    return v_wheel().fuse(washer)


def at_corners(axis):
    supports = cad.export(axis)["guide"]["supports"]
    return [value for each in supports for value in axis.Frame.multVec(Vector(*each["at"]))]


CENTRES = pytest.approx([value for x, y in CORNERS.values() for value in (x, y, 0)], abs=1e-3)


@pytest.mark.parametrize(
    ("wheel", "sizes"),
    [
        (lambda: v_wheel(stud=200), V_GROOVE),
        (placement_far_from_the_shape, V_GROOVE),
        (lambda: v_wheel(stud=80).toNurbs(), V_GROOVE),
        (halves, V_GROOVE),
        (wide_washer, V_GROOVE),
        (u_groove, {"De": 50}),
        (flat_on_a_stud, {"De": 52}),
        (ridge, {"De": 52, "alpha": 45}),
    ],
)
def test_the_tread_gives_the_centre_and_the_size(doc, wheel, sizes):
    axis = table(doc, wheel=wheel).axis()
    assert at_corners(axis) == CENTRES
    assert exported(axis, "modelled")["A"] == pytest.approx(sizes, abs=0.01)


def test_a_container_with_a_bracket_is_one_roller_and_links_to_it_are_others(doc):
    parts = [
        solid(doc, "Wheel", v_wheel()),
        solid(doc, "Stud", Part.makeCylinder(8, 150)),
        box(doc, "Bracket", (120, 40, 30), (40, 0, 60)),
    ]
    unit = group(doc, "Unit", parts)
    rollers = [link(doc, f"Roller{name}", unit, (x, y, 0)) for name, (x, y) in CORNERS.items()]
    assert at_corners(table(doc).axis(supports=rollers)) == CENTRES
    axis = table(doc).axis(supports=[(roller, "Wheel.") for roller in rollers])
    assert list(exported(axis, "at")) == [f"Roller{name} / Wheel" for name in CORNERS]


@pytest.mark.parametrize("expanded", [False, True])
def test_a_link_array_is_as_many_rollers(doc, expanded):
    array = link(doc, "Wheels", solid(doc, "Wheel", v_wheel()))
    array.ShowElement, array.ElementCount = False, 4
    array.PlacementList = [Placement(Vector(x, y, 0), Rotation()) for x, y in CORNERS.values()]
    if expanded:
        array.ShowElement = True
    axis = table(doc).axis(supports=array)
    assert at_corners(axis) == CENTRES
    assert list(exported(axis, "at")) == [f"Wheels[{index}]" for index in range(4)]


def test_a_block_needs_its_part_named_and_is_then_taken_at_its_centroid(doc):
    def block():
        return Part.makeBox(60, 50, 20, Vector(-30, -25, -10)).cut(
            Part.makeCylinder(5, 40, Vector(0, 0, -20))
        )

    model = table(doc, wheel=block)
    with pytest.raises(InputError, match="'A' does not look like a roller"):
        model.axis(settings=None)
    assert at_corners(model.axis(settings=RKY_52)) == CENTRES


def test_a_container_of_rollers_is_not_one_roller(doc):
    model = table(doc, nested=True)
    with pytest.raises(InputError, match="'Slide' holds several wheels"):
        model.axis(supports=[doc.Slide])


def test_a_roller_on_another_axis_is_named(doc):
    model = table(doc)
    model.rollers[0].Placement.Rotation = Rotation(X, 90)
    with pytest.raises(InputError, match="axis of 'A' is not parallel"):
        model.axis()
