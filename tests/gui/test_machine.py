"""Stacked axes and traces in the window."""

import math
from dataclasses import replace

import FreeCAD
import FreeCADGui
import numpy as np
import pytest

from cad_gantry import RANGES, gantry
from gui.person import Person
from gui.window import figures, select, view
from linearwb import cad
from linearwb.gui.panels.editor import open_editor
from linearwb.gui.qt import QtWidgets
from linearwb.gui.results import dock
from linearwb.gui.results.table import AXIS, MACHINE, SUMMARY
from linearwb.gui.scene.layout import Box
from linearwb.gui.scene.projection import Projection


@pytest.fixture
def machine(doc, pump):
    doc.UndoMode = 1
    built = gantry(doc, nested=True, cycles=True)
    Person().activate_workbench()
    view().setAnimationEnabled(False)
    view().viewIsometric()
    view().fitAll()
    pump()
    return built


def number(text):
    return float(text.split()[0].replace(",", ""))


def test_the_view_shows_the_worst_and_its_ghost(machine, pump):
    axis, document = machine.X, machine.X.Document
    scene, result = axis.ViewObject.Proxy.scene, cad.result(axis)
    select(axis)
    pump(0.3)
    for standing, worst in zip(
        result["guide"]["supports"], result["envelope"]["supports"], strict=True
    ):
        card = figures(axis)[worst["name"]]
        assert "In its worst pose:" in card
        assert number(card["Load"]) == pytest.approx(worst["peak_load_N"], rel=0.005)
        assert number(card["Load"]) > 1.02 * standing["peak_load_N"]

    # The weight is that of every part on the X carriage, each once.
    volume = sum(
        obj.Shape.Volume
        for obj in document.Objects
        if obj.isDerivedFrom("Part::Feature") and not obj.Name.startswith("XRail")
    )
    tags = [tag.card.title for tag in scene.drawing.tags]
    (weight,) = [tag.removeprefix("Weight: ") for tag in tags if tag.startswith("Weight")]
    assert number(weight) == pytest.approx(volume * 8e-6 * 9.81, rel=0.005)

    screen = Projection(view(), 1.0)
    for label in scene.cards:
        x, y = screen.on_screen(label.at)
        assert Box(0, 0, *screen.window).holds(
            replace(label.box, x=x + label.box.x, y=y + label.box.y)
        )

    y, z = (result["envelope"]["pose"][name] for name in "YZ")
    assert y in RANGES["Y"]
    assert f"Worst pose: Y {y:+g} mm, Z {z:+g} mm" in tags
    shifts = list(scene.ghost.shifts.values())
    assert len(shifts) == 12  # Nine parts on the saddle, and three that Z moves.
    assert sum(np.allclose(each, (0, y, z)) for each in shifts) == 3
    assert sum(np.allclose(each, (0, y, 0)) for each in shifts) == 9
    assert not [obj for obj in document.Objects if "Touched" in obj.State]

    def fitted_and_picked():
        pump(0.2)
        view().fitAll()
        pump(0.2)
        width, height = view().getSize()
        spots = [(width * i // 12, height * j // 12) for i in range(12) for j in range(12)]
        hits = [(view().getObjectInfo(spot) or {}).get("Object") for spot in spots]
        assert any(hits)
        return round(view().getCameraNode().height.getValue(), 2), hits

    with_ghost = fitted_and_picked()
    axis.ViewObject.ShowWorstPose = False
    assert fitted_and_picked() == with_ghost
    assert not scene.ghost.shifts

    select(machine.Z)  # Its own rails travel.
    pump(0.2)
    shifts = list(machine.Z.ViewObject.Proxy.scene.ghost.shifts.values())
    assert np.allclose(shifts, [(0, 0, cad.result(machine.Z)["envelope"]["pose"]["Z"])] * 3)


def test_the_table_names_what_fails_first_only_while_all_axes_have_figures(machine, pump):
    results, axes = dock.show(), (machine.X, machine.Y, machine.Z)
    pump()
    rows = results.table.rows()
    assert list(rows)[:4] == [MACHINE, *((axis.Name, SUMMARY) for axis in axes)]
    first = min(axes, key=lambda axis: axis.LifeHours)
    block = cad.result(first)["envelope"]["guide"]["governing"]["name"]
    assert f"{block} in {first.Label} fails first" in rows[MACHINE].text(0)
    assert "worst pose" in rows[machine.X.Name, AXIS].text(4)
    for index, worst in enumerate(cad.result(machine.X)["envelope"]["supports"]):
        shown = number(rows[machine.X.Name, index].text(1))
        assert shown == pytest.approx(worst["peak_load_N"], rel=0.005)
    Person().click_row(results.table, rows[MACHINE])
    Person().click_row(results.table, results.table.rows()[machine.Y.Name, SUMMARY])
    assert FreeCADGui.Selection.getSelection() == [machine.Y]
    assert "Shortest life of the guide: Z" in results.notes.toPlainText()

    machine.spindle.Placement.move(FreeCAD.Vector(5, 0, 0))
    machine.spindle.touch()
    results.refresh()
    assert "is not known" in results.table.rows()[MACHINE].text(0)
    machine.Z.Supports = []
    machine.Z.Document.recompute()
    pump()
    assert machine.Z.Status == "broken"
    assert "is not known" in results.table.rows()[MACHINE].text(0)


def test_range_overlap_and_carried_masses(machine, pump):
    me = Person()
    cad.set_mass(machine.Z, machine.spindle, 7)
    machine.Z.Document.recompute()
    editor = open_editor(machine.Y, "motion")
    pump()
    page = editor.pages["motion"]
    low, high = (end.line for end in page.form.lines["range",].editor.ends)
    assert [number(end.placeholderText()) for end in (low, high)] == RANGES["Y"]
    assert "rails' length" in page.range.source.text()
    assert "worst pose" in editor.strip.figures.text()
    me.type(low, "-100")
    assert cad.settings(machine.Y)["range"] == pytest.approx([-100, 130])
    me.type(high, "-150")
    assert "larger" in page.form.lines["range",].editor.notice.text()
    me.type(high, " ")
    assert "range" not in cad.settings(machine.Y)
    assert (low.text(), high.text(), editor.session.problems) == ("", "", {})
    me.choose(page.form.lines["overlap",].editor.widget, "one after the other")
    assert any("one at a time" in text for text in editor.session.result["assumptions"])
    assert "rests" in page.range.meaning.text()

    editor.show_page("masses")
    page = editor.pages["masses"]
    model = page.table.model()
    rows = [[model.index(r, c).data() for c in range(3)] for r in range(model.rowCount())]
    assert len(rows) == 12
    carried = {name: mass for name, mass, source in rows if source.startswith("Axis Z")}
    assert (len(carried), number(carried["Spindle"])) == (3, 7)
    page.table.selectRow([row[0] for row in rows].index("Spindle"))
    pump()
    assert page.elsewhere.text().endswith("Z")
    assert not page.tools.isVisible()
    me.press("Cancel")


def test_a_trace_is_chosen_refused_by_line_and_kept_relative(machine, tmp_path, pump, monkeypatch):
    me, axis = Person(), machine.X
    axis.Document.saveAs(str(tmp_path / "gantry.FCStd"))
    (tmp_path / "logs").mkdir()
    lines = [
        "time [s],position [mm],force [N]",
        *(f"{t / 500},{50 * (1 - math.cos(t / 500 * math.tau)):.1f},40" for t in range(501)),
    ]
    good, bad = tmp_path / "logs" / "good.csv", tmp_path / "bad.csv"
    good.write_text("\n".join(lines))
    bad.write_text("\n".join([*lines[:6], "0.001,0,0", *lines[6:]]))
    editor = open_editor(axis, "motion")
    pump()
    cycle = editor.pages["motion"].cycle
    me.choose(cycle.kinds, "Trace: logged motion from a file")
    fields = {key: line.editor for key, line in cycle.lines[cycle.current].items()}
    me.type(fields["trace"].line, "bad.csv")
    assert fields["trace"].notice.text().startswith("bad.csv, line 7: time runs backwards")
    assert editor.session.problems

    monkeypatch.setattr(QtWidgets.QFileDialog, "getOpenFileName", lambda *_: (str(good), ""))
    me.click(fields["trace"].browse)
    me.type(fields["force_at"].line, "0; 0; 12 cm")
    assert cad.settings(axis)["cycle"] == {
        "trace": "logs/good.csv",
        "force_at": pytest.approx([0, 0, 120]),
    }
    assert not editor.session.problems
    assert "smoothed over" in cycle.trace_notes.text()
    assert editor.pages["motion"].plots.speed.isVisible()
    assert editor.session.result["cycle"]["top_speed_m_s"] == pytest.approx(0.314, rel=0.05)
    pump(0.2)

    good.write_text("\n".join([*lines[:3], "0.004,what,0"]))
    axis.touch()
    axis.Document.recompute()
    pump(0.2)
    assert fields["trace"].notice.text().startswith("good.csv, line 4")
    me.choose(cycle.kinds, "Moves")  # The moves from before are still there.
    assert set(cad.settings(axis)["cycle"]) == {"moves"}
    me.press("Ok")
