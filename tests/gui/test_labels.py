"""The labels and the tree follow the model, and never show an old figure."""

import itertools
import zipfile

import FreeCAD
import pytest
from FreeCAD import Placement, Rotation, Vector

from gui.window import (
    EXAMPLE,
    delete,
    figures,
    green_pixels,
    labels,
    open_forklift,
    tagged,
    tree_icon_is,
    view,
)
from linearwb import cad
from linearwb.gui.scene.layout import Box, arrange
from linearwb.report import figures as text

# In the example, the middle of the rollers is 700 mm above the origin.
CENTRES = {
    "Upper left": (-72.15, 0, 850),
    "Upper right": (72.15, 0, 850),
    "Lower left": (-72.15, 0, 550),
    "Lower right": (72.15, 0, 550),
}
TITLE_BAR = 1000  # pixels, at least


@pytest.fixture
def axis(tmp_path, pump):
    (found,) = tagged(open_forklift(tmp_path), "Axis")
    pump(0.3)
    return found


def assert_at(axis, centres):
    assert labels(axis).keys() == centres.keys()
    for title, label in labels(axis).items():
        assert label.caption.at == pytest.approx(tuple(centres[title]), abs=0.01)


def assert_current(axis):
    assert figures(axis) == {
        support["name"]: {
            "Load": text.force(support["peak_load_N"]),
            "Life": text.life(support["life_km"]),
            "Safety": text.safety(support["static_safety"]),
        }
        for support in cad.result(axis)["guide"]["supports"]
    }


def screen_boxes(*axes):
    """Where the cards are, by FreeCAD's own projection."""
    project = getattr(view(), "getPointOnViewport", None) or view().getPointOnScreen
    for axis in axes:
        for label in labels(axis).values():
            x, y = project(Vector(*label.caption.at))
            yield Box(x + label.box.x, y + label.box.y, label.box.width, label.box.height)


def overlaps(boxes):
    return [pair for pair in itertools.combinations(boxes, 2) if pair[0].meets(pair[1])]


def test_each_roller_has_a_label_on_the_screen_and_an_entry_in_the_tree(axis):
    assert_at(axis, CENTRES)
    assert_current(axis)
    assert green_pixels() > 4 * TITLE_BAR
    assert axis.ViewObject.claimChildren() == tagged(axis.Document, "Support")
    assert tree_icon_is(axis, "axis-pass")


def test_labels_follow_moved_rollers(axis):
    before = figures(axis)
    for roller in (axis.Document.UpperLeft, axis.Document.UpperRight):
        roller.Placement = Placement(Vector(50, 0, 0), Rotation()).multiply(roller.Placement)
    axis.Document.recompute()
    assert_at(axis, CENTRES | {"Upper left": (-72.15, 0, 900), "Upper right": (72.15, 0, 900)})
    assert_current(axis)
    assert figures(axis) != before


def test_labels_and_icons_follow_a_resize_into_failure(axis):
    axis.Document.Billet3.Radius = 400  # a tonne and a half
    axis.Document.recompute()
    assert_current(axis)
    assert "fail" in {label.caption.card.status for label in labels(axis).values()}
    assert tree_icon_is(axis, "axis-fail")


@pytest.mark.parametrize("angle", [0, 90], ids=["shifted", "turned"])
def test_labels_follow_the_assembly(axis, angle):
    before = figures(axis)
    move = Placement(Vector(500, 0, 0), Rotation(Vector(1, 0, 0), angle))
    axis.Document.Mast.Placement = move.multiply(axis.Document.Mast.Placement)
    axis.Document.recompute()
    assert_at(axis, {title: move.multVec(Vector(*at)) for title, at in CENTRES.items()})
    assert_current(axis)
    assert (figures(axis) != before) == bool(angle)


def test_a_deleted_roller_leaves_the_reason_and_no_figure_until_undone(axis, pump):
    document, before = axis.Document, figures(axis)
    document.openTransaction("Delete")
    document.removeObject("LowerLeft")
    document.recompute()
    document.commitTransaction()
    pump(0.3)
    (label,) = labels(axis).values()
    assert (label.caption.card.rows, label.caption.card.note) == ((), axis.Message)
    assert "lowerleft" in axis.Message.lower().replace(" ", "")
    assert label.caption.at == pytest.approx((0, 0, 700), abs=30)
    assert green_pixels() < 100
    assert tree_icon_is(axis, "axis-broken")
    document.undo()
    document.recompute()
    assert figures(axis) == before


def test_labels_show_no_figure_while_a_part_has_no_mass(axis):
    axis.Density = 0
    axis.Document.recompute()
    assert figures(axis) == {title: {} for title in CENTRES}
    assert all("no mass" in label.caption.card.note for label in labels(axis).values())
    assert tree_icon_is(axis, "axis-incomplete")


def test_deleting_the_axis_takes_its_entries_and_labels_and_undo_brings_them_back(axis, pump):
    document = axis.Document
    delete(axis)
    pump(0.3)
    assert not tagged(document, "Axis") + tagged(document, "Support")
    assert green_pixels() < 100
    document.undo()
    pump(0.6)
    assert len(tagged(document, "Support")) == 4
    assert green_pixels() > 4 * TITLE_BAR


def test_hiding_the_axis_hides_its_labels(axis, pump):
    axis.ViewObject.hide()
    pump(0.3)
    assert green_pixels() < 100


def reopened_live(path, pump):
    document = FreeCAD.openDocument(str(path))
    pump(0.3)
    (axis,) = tagged(document, "Axis")
    assert_at(axis, CENTRES)
    assert axis.ViewObject.Visibility
    assert green_pixels() > TITLE_BAR
    assert all(tree_icon_is(entry, "support-pass") for entry in axis.ViewObject.claimChildren())
    before = figures(axis)
    document.Billet1.Radius = 40
    document.recompute()
    assert_current(axis)
    return figures(axis) != before


def test_labels_survive_saving_and_reopening(axis, pump):
    path = axis.Document.FileName
    axis.Document.recompute()  # FreeCAD 1.1 touches every part of a file from 0.20.
    axis.Document.save()
    FreeCAD.closeDocument(axis.Document.Name)
    assert reopened_live(path, pump)


def test_a_broken_axis_reopens_with_its_reason_at_the_rollers(axis, pump):
    document = axis.Document
    document.removeObject("LowerLeft")
    document.recompute()
    path, reason = document.FileName, axis.Message
    document.save()
    FreeCAD.closeDocument(document.Name)
    (reopened,) = tagged(FreeCAD.openDocument(path), "Axis")
    pump(0.3)
    (label,) = labels(reopened).values()
    assert label.caption.card.note == reason
    assert label.caption.at == pytest.approx((0, 0, 700), abs=30)


def test_a_document_saved_without_the_gui_gets_labels(tmp_path, pump):
    path = tmp_path / "headless.FCStd"
    with zipfile.ZipFile(EXAMPLE) as source, zipfile.ZipFile(path, "w") as target:
        for name in itertools.takewhile(lambda name: name != "GuiDocument.xml", source.namelist()):
            target.writestr(name, source.read(name))
    document = FreeCAD.openDocument(str(path))
    document.Mast.Visibility = True
    pump(0.3)
    view().setAnimationEnabled(False)
    view().viewFront()
    view().getCameraNode().position.setValue(0, -2000, 700)
    view().getCameraNode().height = 1500
    pump(0.3)
    (axis,) = tagged(document, "Axis")
    assert_at(axis, CENTRES)
    assert green_pixels() > 4 * TITLE_BAR
    assert {type(entry.ViewObject.Proxy).__name__ for entry in axis.ViewObject.claimChildren()} == {
        "SupportViewProvider"
    }


@pytest.mark.parametrize("camera", ["Orthographic", "Perspective"])
@pytest.mark.parametrize("side", ["viewFront", "viewRear", "viewLeft", "viewTop"])
def test_labels_are_whole_and_apart_from_every_side(axis, pump, side, camera):
    whole = green_pixels()
    assert whole > 4 * TITLE_BAR
    view().setCameraType(camera)
    getattr(view(), side)()
    view().fitAll()
    pump(0.4)
    assert not overlaps(screen_boxes(axis))
    assert green_pixels() == pytest.approx(whole, rel=0.03)


def test_labels_keep_their_size_when_the_model_is_a_speck(axis, pump):
    whole = green_pixels()
    assert whole > 4 * TITLE_BAR
    view().getCameraNode().height = 200_000
    pump(0.4)
    assert not overlaps(screen_boxes(axis))
    assert green_pixels() == pytest.approx(whole, rel=0.03)


def test_the_labels_of_two_axes_keep_clear_of_each_other(axis, pump):
    mast = axis.Document.Mast
    twin = cad.create_axis(
        axis.Document,
        carriage=[(mast, "Carriage.")],
        supports=[(mast, f"Carriage.{name.title().replace(' ', '')}.") for name in CENTRES],
        rails=[(mast, "Rail.")],
        density="7850 kg/m^3",
        settings={"guide": {"part": "RKY 52"}},
    )
    axis.Document.recompute()
    pump(0.4)
    boxes = list(screen_boxes(axis, twin))
    assert len(boxes) == 8
    assert not overlaps(boxes)


def test_labels_disturb_neither_view_fit_nor_picking(axis, pump):
    def fit_and_picks():
        view().getCameraNode().height = 200_000  # where a label is metres wide
        pump(0.3)
        view().fitAll()
        pump(0.3)
        width, height = view().getSize()
        grid = itertools.product(range(0, width, 40), range(0, height, 40))
        picks = [(view().getObjectInfo(point) or {}).get("Object") for point in grid]
        return round(view().getCameraNode().height.getValue()), picks

    with_labels = fit_and_picks()
    axis.ViewObject.hide()
    assert fit_and_picks() == with_labels
    assert any(with_labels[1])


def test_an_entry_cannot_be_deleted_on_its_own(axis):
    entry = axis.ViewObject.claimChildren()[0]
    assert not entry.ViewObject.Proxy.onDelete(entry.ViewObject, [])


@pytest.mark.parametrize("point", [(400, 300), (3, 3), (797, 597)])
def test_crowded_labels_stay_in_the_window(point):
    boxes = arrange([point] * 6, [(120, 70)] * 6, (800, 600))
    assert not overlaps(boxes)
    assert all(Box(0, 0, 800, 600).holds(box) for box in boxes)


def test_more_labels_than_fit_still_do_not_cover_each_other():
    assert not overlaps(arrange([(100, 100)] * 30, [(120, 70)] * 30, (200, 200)))
