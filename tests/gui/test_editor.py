"""The editor's frame and parts page, the results and the commands."""

import FreeCAD
import FreeCADGui
import pytest

from gui.person import Person
from gui.window import ROLLERS, delete, open_forklift, select, tagged, tree_icon_is
from linearwb import cad
from linearwb.gui.panels.editor import open_editor
from linearwb.gui.panels.task import shown_panel
from linearwb.gui.qt import QtWidgets
from linearwb.gui.results import dock
from linearwb.gui.results.table import AXIS, MACHINE, SCREW
from linearwb.gui.selection import selected_parts


@pytest.fixture
def axis(tmp_path, pump):
    (axis,) = tagged(open_forklift(tmp_path), "Axis")
    Person().activate_workbench()
    return axis


def cells(results):
    return [[row.text(column) for column in range(5)] for row in results.table.rows().values()]


def test_cancel_restores_and_ok_is_one_undo_step(axis, pump):
    me, document, mass = Person(), axis.Document, axis.Mass
    (clamp,) = [row for row in cad.result(axis)["masses"] if row["name"] == "Belt clamp"]
    for button in ("Cancel", "Ok"):
        me.command("Parts")
        editor = shown_panel()
        form = editor.pages["parts"].form
        select(document.Mast, "Carriage.BeltClamp.Face1")
        me.click(form.pickers["Carriage"].remove_button)  # It lies in a picked container.
        assert axis.Mass == pytest.approx(mass - clamp["mass_kg"])
        me.choose(form.gravity.box, "−Y")
        FreeCADGui.runCommand("Std_ViewFitAll")
        if button == "Cancel":
            document.save()
        me.choose(form.gravity.box, "+X")
        assert f"{axis.StaticSafety:.3g}" in editor.strip.figures.text()
        me.press(button)
        assert not FreeCADGui.Control.activeDialog()
        if button == "Ok":
            assert (document.UndoCount, tuple(axis.Gravity)) == (1, (1, 0, 0))
            document.undo()
            pump(0.4)
        assert (document.UndoCount, tuple(axis.Gravity)) == (0, (0, 0, -1))
        assert axis.Mass == pytest.approx(mass)


def test_ok_waits_for_a_broken_list_and_the_editor_goes_with_its_axis(axis, pump):
    me, document = Person(), axis.Document
    editor = open_editor(axis, "parts")
    pump()
    supports = editor.pages["parts"].form.pickers["Supports"]
    select(document.Mast, *(f"Carriage.{name}." for name in ROLLERS))
    me.click(supports.remove_button)
    assert (editor.strip.verdict.text(), editor.strip.figures.text()) == ("Broken", "")
    assert "rollers" in supports.notice.text()
    me.press("Ok")
    assert "Correct this first" in editor.notice.text()
    select(document.Mast, *(f"Carriage.{name}." for name in ROLLERS))
    me.click(supports.add_button)
    assert not editor.notice.text()
    assert axis.Lx.Value == pytest.approx(300)
    document.removeObject(axis.Name)
    pump()
    assert not FreeCADGui.Control.activeDialog()


def test_results_follow_the_model_and_never_show_old_figures(axis, pump):
    me, document = Person(), axis.Document
    axis.Label = "<b>Lift</b>"
    cad.set_settings(axis, {**cad.settings(axis), "require": {"static_safety": 100}})
    document.recompute()
    me.command("Results")
    results = dock.show()
    weakest = min(tagged(document, "Support"), key=lambda entry: entry.StaticSafety)
    top, first, *others = cells(results)
    assert top[4] == f"Fail: {cad.result(axis)['summary']}"
    assert (f"{first[0]} load", first[1]) == (weakest.Label, f"{weakest.Load:,.0f} N")
    assert len(others) == 3
    assert results.notes.toPlainText().startswith("<b>Lift</b>: ")
    me.click_row(results.table, list(results.table.rows().values())[1])
    assert [pick.label for pick in selected_parts()] == [first[0]]

    document.RecomputesFrozen = True
    document.UpperLeft.Placement.Base.z += 10
    pump()
    (row,) = cells(results)
    assert (row[1:4], row[4][:11]) == (["", "", ""], "Out of date")
    assert tree_icon_is(axis, "axis-pending")
    assert tree_icon_is(weakest, "support-pending")
    document.RecomputesFrozen = False
    document.recompute()
    assert tree_icon_is(axis, "axis-fail")

    other = FreeCAD.newDocument()
    pump()
    assert cells(results) == []
    FreeCAD.closeDocument(other.Name)
    FreeCAD.setActiveDocument(document.Name)
    document.removeObject("UpperLeft")
    document.recompute()
    pump()
    (row,) = cells(results)
    assert (row[1:4], row[4][:6]) == (["", "", ""], "Broken")
    delete(axis)
    pump()
    assert cells(results) == []


def test_an_example_opens_as_a_copy_and_each_entry_opens_its_page(pump):
    me = Person()
    me.activate_workbench()
    assert not FreeCADGui.Command.get("LinearWB_Guide").isActive()
    FreeCADGui.runCommand("LinearWB_ExampleScrewTable")
    document = FreeCAD.ActiveDocument
    assert document.FileName == ""
    (axis,) = tagged(document, "Axis")
    for kind, page in (("Screw", "screw"), ("Support", "guide")):
        tagged(document, kind)[0].ViewObject.doubleClicked()
        pump()
        assert shown_panel().pages[page].isVisible()
    for name, tab in shown_panel().tabs.items():
        me.click(tab)
        assert [n for n, page in shown_panel().pages.items() if page.isVisible()] == [name]
    me.press("Ok")
    assert document.UndoCount == 0

    me.command("Layers")
    menu = QtWidgets.QApplication.activePopupWidget()
    menu.actions()[0].trigger()
    menu.close()
    assert not axis.ViewObject.ShowLabels

    second = cad.create_axis(document, **cad.detect_axes(document)[0])
    select(second)
    assert FreeCADGui.Command.get("LinearWB_Guide").isActive()
    FreeCADGui.Selection.clearSelection()
    assert not FreeCADGui.Command.get("LinearWB_Guide").isActive()

    results = dock.show()
    pump(0.6)
    rows = results.table.rows()
    assert next(iter(rows)) == MACHINE
    assert rows[axis.Name, AXIS].child(0).text(0) == "Screw", cells(results)
    me.click_row(results.table, rows[axis.Name, SCREW], double=True)
    assert shown_panel().session.page == "screw"
    assert not results.isVisible()  # On so low a screen it would squeeze the panel.
    FreeCAD.closeDocument(document.Name)
    pump()
    assert not FreeCADGui.Control.activeDialog()
    assert (results.isVisible(), cells(results)) == (True, [])
