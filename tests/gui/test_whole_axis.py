"""The screw in the tree and the labels, the part box, and deleting an axis."""

import shutil

import FreeCAD
import pytest

from gui.window import EXAMPLE, ROLLERS, delete, figures, open_forklift, tagged, tree_icon_is
from linearwb import cad
from linearwb.core.guides import FAMILIES
from linearwb.gui.widgets.part_box import PartBox


@pytest.mark.parametrize("scripted", [True, False])
def test_an_axis_made_after_a_deletion_has_plain_labels(tmp_path, pump, scripted):
    document = open_forklift(tmp_path)
    for _ in range(2):
        (axis,) = tagged(document, "Axis")
        if scripted:
            document.removeObject(axis.Name)
        else:
            delete(axis)
        pump()
        assert tagged(document, "Support") == []
        rollers = [document.getObject(name) for name in ROLLERS]
        cad.create_axis(document, [document.Carriage], rollers, [document.Rail], density=7850)
        document.recompute()
        names = [entry.Label for entry in tagged(document, "Support")]
        assert names == [f"{roller.Label} load" for roller in rollers]
        assert [axis.Label for axis in tagged(document, "Axis")] == ["Linear axis"]


@pytest.fixture
def table(tmp_path, pump):
    path = shutil.copy(EXAMPLE.with_name("screw-table.FCStd"), tmp_path)
    (axis,) = tagged(FreeCAD.openDocument(str(path)), "Axis")
    pump()
    return axis


def test_the_screw_has_a_label_and_an_entry(table):
    (entry,) = tagged(table.Document, "Screw")
    assert table.ViewObject.claimChildren()[-1] is entry
    assert tree_icon_is(entry, "screw-pass")
    assert figures(table)["Screw"]["Thrust"] == f"{entry.Load:,.0f} N"
    assert len(figures(table)) == 5


def test_an_upper_bound_says_so_in_its_label(table, pump):
    """The MHD's side bearing is not rated, and the table is pushed sideways."""
    settings = cad.settings(table)
    settings["guide"] = {"part": "MHD", "rails": "inside"}
    settings["masses"] = [{"mass": 5000, "at": [0, 0, 0]}]
    cad.set_settings(table, settings)
    table.Document.recompute()
    pump()
    assert table.Status != "broken"
    assert any(rows["Life"].startswith("at most") for rows in figures(table).values()), figures(
        table
    )


def test_the_part_box_searches_every_guide_family():
    box = PartBox(FAMILIES)
    assert "Choose" in box.objection()
    for family in FAMILIES:
        box.completer().setCompletionPrefix(family)
        assert box.completer().completionCount() > 0
    box.completer().setCompletionPrefix("ball-screw")
    assert box.completer().completionCount() == 0
    box.setCurrentIndex(box.findData("RKY 52"))
    box.setEditText("mgn12h")
    assert (box.chosen(), box.objection()) == ("mgn12h", "")
    box.setEditText("MGN13H")
    assert "MGN12H" in box.objection()
