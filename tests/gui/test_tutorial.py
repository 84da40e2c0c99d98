"""docs/tutorial.md, step by step, must lead to the example's own axis."""

from pathlib import Path

import FreeCAD
import FreeCADGui
import pytest

from gui.person import Person
from gui.window import delete, tagged
from linearwb import cad
from linearwb.gui.panels.task import shown_panel
from linearwb.gui.qt import QtCore, QtWidgets

TUTORIAL = (Path(__file__).parents[2] / "docs" / "tutorial.md").read_text("utf-8")
MOVES = (
    {"name": "cut", "distance": "300 mm", "speed": "1.2 m/min"},
    {
        "name": "return",
        "distance": "-300 mm",
        "speed": "9 m/min",
        "acceleration": "2 m/s²",
        "dwell": "8 s",
    },
)


class Reader(Person):
    """A person who types and chooses only what the tutorial says."""

    def enter(self, holder, text):
        assert text in TUTORIAL
        is_field = isinstance(holder, QtWidgets.QLineEdit)
        self.type(holder if is_field else holder.findChild(QtWidgets.QLineEdit), text)

    def pick(self, box, value):
        assert value in TUTORIAL.lower()
        self.choose(box, box.itemText(box.findData(value)))

    def turn_to(self, title):
        assert f"| {title} |" in TUTORIAL
        self.command(title)
        return shown_panel().pages[title.lower()]


def make_the_axis(me):
    me.command("New axis")
    part = shown_panel().fields.part
    me.enter(part.lineEdit(), "HGW20CA")
    part.completer().popup().hide()
    me.press("Ok")


def fill_in_guide_and_screw(me):
    lines = me.turn_to("Guide").form.lines
    me.pick(lines["guide", "condition"].editor.lists[1], "machine tool, with shocks")
    me.enter(lines["drive", "friction"], "0.005")
    page = me.turn_to("Screw")
    assert not page.switch.isChecked()
    page.switch.click()
    me.enter(page.part.search, "FEM-E-S 20x5")
    ends = page.form.lines["drive", "screw", "ends"]
    me.pick(ends.findChild(QtWidgets.QComboBox), "fixed-supported")
    me.enter(page.form.lines["drive", "screw", "load_factor"], "1.2")


def fill_in_the_motion(me):
    page = me.turn_to("Motion")
    cycle = page.cycle
    me.pick(cycle.kinds, "moves")
    for index, move in enumerate(MOVES):
        if cycle.table.topLevelItemCount() == index:
            cycle.buttons["add"].click()
        for key, text in move.items():
            me.enter(cycle.lines[cycle.current][key], text)
    me.enter(page.form.lines["usage", "hours_per_week"], "40")
    me.enter(page.form.lines["require", "life_years"], "5")


def add_the_force(me):
    forces = me.turn_to("Forces").forces
    FreeCADGui.Selection.clearSelection()
    forces.add_button.click()
    me.enter(forces.name, "Cutting")
    for key, texts in (("force", ("-1200", "900", "-1500")), ("at", ("0", "0", "130"))):
        for index, text in enumerate(texts):
            me.enter(forces.fields[key, index], text)
    forces.moves.list.item(1).setCheckState(QtCore.Qt.Unchecked)


def test_the_tutorial_leads_to_the_examples_figures():
    me = Reader()
    me.activate_workbench()
    FreeCADGui.runCommand("LinearWB_ExampleScrewTable")
    document = FreeCAD.ActiveDocument
    (example,) = tagged(document, "Axis")
    assert f'"{example.Label}"' in TUTORIAL
    wanted = cad.result(example)
    delete(example)

    make_the_axis(me)
    fill_in_guide_and_screw(me)
    fill_in_the_motion(me)
    add_the_force(me)
    me.press("Ok")

    assert not FreeCADGui.Control.activeDialog()
    found = cad.result(*tagged(document, "Axis"))
    for part in ("guide", "screw"):
        for key in ("life_km", "life_years", "static_safety"):
            assert found[part][key] == pytest.approx(wanted[part][key], rel=1e-4), (part, key)
    assert found["verdict"] == "pass"
    assert f"{found['life_km']:,.0f} km" in TUTORIAL
