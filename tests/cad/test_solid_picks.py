"""A support may be one solid of a compound, or an element of a Draft array."""

import FreeCAD
import Part
import pytest
from FreeCAD import Vector

from cad_guides import FOUR, PLATE_KG, bushing, placed, points
from cad_models import ASKEW, box, group, solid
from linearwb import cad
from linearwb.errors import InputError

SPOTS = [(x, y, 0) for x, y in FOUR]
EXPECTED = pytest.approx([value for spot in SPOTS for value in spot], abs=1e-6)


def machine(doc, part):
    plate = box(doc, "Plate", (200, 160, 10), (0, 0, 18))
    top = group(doc, "Machine", [part, plate])
    top.Placement = ASKEW
    doc.recompute()
    return top, plate


def compound(doc):
    part = solid(doc, "All", Part.makeCompound(placed(bushing(), [(x, y, 7) for x, y in FOUR])))
    part.Placement.Base = Vector(0, 0, -7)
    return part


def axis_on(doc, carriage, supports):
    settings = {"guide": {"part": "LM8UU"}}
    return cad.create_axis(doc, carriage, supports, density=8000, settings=settings)


@pytest.mark.parametrize("elements", ["Solid1 Solid2 Solid3 Solid4", "Face2 Face5 Face12 Face13"])
def test_solids_of_a_compound_are_supports_in_a_saved_file_too(doc, elements, tmp_path):
    top, plate = machine(doc, compound(doc))
    axis = axis_on(doc, [plate], [(top, f"All.{element}") for element in elements.split()])
    doc.recompute()
    assert points(axis) == EXPECTED
    assert cad.result(axis)["guide"]["supports"][2]["name"] == "All.Solid3"
    doc.saveCopy(str(tmp_path / "copy.FCStd"))
    opened = FreeCAD.openDocument(str(tmp_path / "copy.FCStd"))
    assert points(opened.getObject(axis.Name)) == EXPECTED


def test_a_solid_is_weighed_once_and_its_loss_breaks_the_axis(doc):
    part = compound(doc)
    _, plate = machine(doc, part)
    picks = [(part, f"Solid{number}") for number in (1, 2, 3, 4)]
    one = bushing().Volume * 8000e-9
    assert axis_on(doc, [plate, picks[0]], picks).Mass == pytest.approx(PLATE_KG + one)
    axis = axis_on(doc, [plate, part, picks[0]], picks)
    assert axis.Mass == pytest.approx(PLATE_KG + 4 * one)
    part.Shape = Part.makeCompound(part.Shape.Solids[:3])
    doc.recompute()
    assert axis.Status == "broken"
    assert "'All' has no Solid" in axis.Message


def test_a_compound_of_bushings_is_not_one_bushing(doc):
    part = compound(doc)
    with pytest.raises(InputError, match="'All' holds several bushings"):
        axis_on(doc, [machine(doc, part)[1]], [part])


@pytest.mark.parametrize("use_link", [True, False])
def test_a_draft_array_is_as_many_supports(doc, use_link):
    import Draft

    base = solid(doc, "Bushing", bushing(), (60, 50, 0))
    steps = Vector(-120, 0, 0), Vector(0, -100, 0), Vector(0, 0, 1)
    array = Draft.make_ortho_array(base, *steps, 2, 2, 1, use_link=use_link)
    doc.recompute()
    top, plate = machine(doc, array)
    assert points(axis_on(doc, [plate], [array])) == EXPECTED
    subs = [f"{index}.Face1" if use_link else f"Face{4 * index + 1}" for index in range(4)]
    assert points(axis_on(doc, [plate], [(top, f"{array.Name}.{s}") for s in subs])) == EXPECTED
