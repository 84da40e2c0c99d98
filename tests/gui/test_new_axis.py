"""The New axis panel, driven through its buttons."""

import gc

import FreeCAD
import FreeCADGui
import pytest

from gui.window import ROLLERS, delete, labels, open_forklift, press, select, tagged
from linearwb.gui.panels.new_axis import NewAxisPanel
from linearwb.gui.selection import selected_parts

ROLLER_FACES = [f"Carriage.{name}.Face2" for name in ROLLERS]


@pytest.fixture
def model(tmp_path, pump):
    """The forklift without its axis."""
    document = open_forklift(tmp_path)
    delete(*tagged(document, "Axis"))
    document.recompute()
    document.clearUndos()
    FreeCADGui.activateWorkbench("LinearWBWorkbench")
    pump()
    return document


@pytest.fixture
def start(pump):
    """Run the command and return its panel, which FreeCAD does not hand out."""

    def panels():
        return [obj for obj in gc.get_objects() if type(obj) is NewAxisPanel]

    def run():
        earlier = panels()
        FreeCADGui.runCommand("LinearWB_NewAxis")
        pump()
        (panel,) = [panel for panel in panels() if panel not in earlier]
        return panel

    return run


def add(picker, root, *subnames):
    select(root, *subnames)
    picker.add_button.click()


def fill(panel, mast, rollers=ROLLER_FACES):
    add(panel.supports, mast, *rollers)
    add(panel.carriage, mast, "Carriage.")
    add(panel.rails, mast, "Rail.Face1")
    add(panel.drive, mast, "Carriage.BeltClamp.Edge1")
    panel.part.setCurrentIndex(panel.part.findData("RKY 52"))


def test_picks_become_an_axis_in_one_undo_step(model, start, pump):
    before = len(model.Objects)
    fill(start(), model.Mast)
    press("Ok")
    pump(0.6)
    assert not FreeCADGui.Control.activeDialog()
    (axis,) = tagged(model, "Axis")
    assert (axis.Lx.Value, axis.Ly.Value, axis.Lc.Value) == pytest.approx((300, 144.3, 92.3))
    assert len(labels(axis)) == 4
    assert model.UndoCount == 1
    model.undo()
    pump(0.6)
    assert len(model.Objects) == before
    model.redo()
    pump(0.6)
    (axis,) = tagged(model, "Axis")
    assert len(labels(axis)) == len(axis.ViewObject.claimChildren()) == 4


@pytest.mark.parametrize(("side", "lc"), [("inside", 92.3), ("outside", 196.3)])
def test_without_rails_the_user_says_where_they_run(model, start, side, lc):
    panel = start()
    fill(panel, model.Mast)
    panel.rails.remove_button.click()
    panel.rail_side.setCurrentIndex(panel.rail_side.findData(side))
    press("Ok")
    (axis,) = tagged(model, "Axis")
    assert axis.Lc.Value == pytest.approx(lc)


def test_it_starts_from_the_selection_and_counts_a_part_once(model, start):
    select(model.Mast, *ROLLER_FACES, "Carriage.UpperLeft.Face3")
    assert [pick.path for pick in start().supports.picks] == [f"Carriage.{n}." for n in ROLLERS]


def test_cancel_leaves_nothing(model, start, pump):
    before = len(model.Objects)
    fill(start(), model.Mast)
    press("Cancel")
    pump()
    assert not FreeCADGui.Control.activeDialog()
    assert (len(model.Objects), model.UndoCount) == (before, 0)


def test_every_wrong_field_is_explained_and_the_rest_stays(model, start):
    panel = start()
    add(panel.carriage, model.Mast, "Carriage.")
    panel.density.setText("7850 mm")
    press("Ok")
    assert FreeCADGui.Control.activeDialog()
    assert "supports" in panel.supports.notice.text()
    assert "type" in panel.part_notice.text()
    assert "mm" in panel.density_notice.text()
    assert [pick.label for pick in panel.carriage.picks] == ["Carriage"]
    assert not tagged(model, "Axis")


def test_an_axis_that_cannot_be_computed_is_taken_back_and_can_be_corrected(model, start, pump):
    model.addObject("App::TextDocument", "Notes")
    before = len(model.Objects)
    panel = start()
    fill(panel, model.Mast)
    add(panel.supports, model.Notes)
    press("Ok")
    pump()
    assert "Notes" in panel.notice.text()
    assert (len(model.Objects), model.UndoCount) == (before, 0)
    panel.supports.remove_button.click()
    press("Ok")
    assert len(tagged(model, "Support")) == 4


def test_a_picker_explains_an_empty_or_too_large_selection(model, start):
    panel = start()
    panel.rails.add_button.click()
    assert "Select parts" in panel.rails.notice.text()
    add(panel.drive, model.Mast, "Carriage.BeltClamp.")
    add(panel.drive, model.Mast, "Belt.", "Rail.")
    assert "one part" in panel.drive.notice.text()
    assert [pick.label for pick in panel.drive.picks] == ["Belt clamp"]


def test_a_pick_that_was_deleted_meanwhile_is_named(model, start):
    panel = start()
    fill(panel, model.Mast)
    model.removeObject("BeltClamp")
    press("Ok")
    assert "Belt clamp" in panel.drive.notice.text()


def test_ok_after_the_document_was_closed_only_closes_the_panel(model, start, pump):
    fill(start(), model.Mast)
    FreeCAD.closeDocument(model.Name)
    pump()
    if FreeCADGui.Control.activeDialog():
        press("Ok")
    assert not FreeCADGui.Control.activeDialog()


def test_a_click_on_a_body_picks_the_body_and_not_its_feature(doc):
    body = doc.addObject("PartDesign::Body", "Body")
    body.newObject("PartDesign::AdditiveCylinder", "Wheel")
    link = doc.addObject("App::Link", "Link")
    link.LinkedObject = body
    holder = doc.addObject("App::Part", "Holder")
    holder.addObject(link)
    doc.recompute()
    select(holder, "Link.Wheel.Face1")
    assert [(pick.root, pick.path) for pick in selected_parts()] == [("Holder", "Link.")]


def test_the_elements_of_an_array_are_separate_picks(doc):
    array = doc.addObject("App::Link", "Array")
    array.LinkedObject = doc.addObject("Part::Cylinder", "Wheel")
    array.ShowElement = False
    array.ElementCount = 2
    doc.recompute()
    select(array, "0.Face1", "1.Face1")
    assert [pick.path for pick in selected_parts()] == ["0.", "1."]
