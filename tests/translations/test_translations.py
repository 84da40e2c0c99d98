"""German is complete and current, and real results come out in it."""

import re
from pathlib import Path

import pytest
import yaml

import linearwb
import translations
from linearwb.gui.phrasebook import Phrasebook, with_decimal_comma
from linearwb.report import tables
from translation_files import read_ts
from translation_sources import SENTENCES, find

EXAMPLES = sorted((Path(__file__).resolve().parents[2] / "examples").glob("*.yaml"))
ENGLISH = re.compile(
    r"(?<![\w.])(the|is|are|of|and|not|no|at|its|has|for|with|than|give|life|load|speed)(?![\w.])",
    re.IGNORECASE,
)


@pytest.fixture(scope="module")
def german():
    files = (read_ts(file).items() for file in translations.files("de"))
    phrases = {key[1]: text for items in files for key, text in items if key[0] == SENTENCES}
    return Phrasebook(phrases, with_decimal_comma).translate


def test_german_is_complete_and_current():
    assert list(translations.faults(find(), "de")) == []


def test_each_kind_of_fault_is_found(tmp_path):
    source = tmp_path / "gui" / "panel.py"
    source.parent.mkdir()
    source.write_text('translate("LinearWB", "{n} parts"); translate("LinearWB", "Old")')
    file = tmp_path / "panel_de.ts"
    given = {"{n} parts": "{n} Teile", "Old": "Alt"}
    assert not list(translations.add(file, given, find(tmp_path), "de"))
    assert not list(translations.faults(find(tmp_path), "de", tmp_path))
    source.write_text(source.read_text().replace("Old", "New"))
    file.write_text(file.read_text().replace("{n} Teile", "{m} Teile"))
    found = "\n".join(translations.faults(find(tmp_path), "de", tmp_path))
    for fault in ("no translation of 'New'", "no longer says 'Old'", "differ", "out of date"):
        assert fault in found


def variations(axis):
    """The axis as it is, failing, incomplete, and refused."""
    yield axis
    yield axis | {"require": {"life_km": 9e8, "static_safety": 900}}
    yield axis | {"require": {"life_years": 3}, "usage": {}, "cycle": {}}
    yield axis | {"masses": [{"name": "Motor", "mass": None, "at": [0, 0, 0]}]}
    yield axis | {"masses": [{"mass": -1.5, "at": [0, 0, 0]}, {"mas": 1}], "usage": {"duty": 50}}
    yield axis | {"guide": {"part": "RKY 5"}, "gravity": "down"}
    yield axis | {"guide": {"family": "profile-rail", "layout": {"lx": "3 kg", "ly": "1,000"}}}
    yield axis | {"guide": {"family": "guide-roller", "layout": {"lx": 300, "ly": 200}}}
    yield axis | {"guide": {"family": "roller-shoe", "layout": {"lx": 0, "ly": 0}}}


def shown_for(axis):
    try:
        result = linearwb.check(axis).to_dict()
    except linearwb.InputError as error:
        return [fault.message for fault in error.faults]
    checks = tables.checks_table(result)
    return [
        result["summary"],
        *(line for key in ("missing", "warnings", "assumptions") for line in result[key]),
        *(check["reason"] for check in result["checks"]),
        *(cell for row in [checks.header, *checks.rows] for cell in (row[0], *row[2:])),
        *(tables.supports_table(result["guide"]).header if result["guide"] else ()),
        *tables.limits_of(result),
        tables.lives(result, result["life_rated"]),
    ]


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_no_english_is_left_in_a_result(example, german):
    axis = yaml.safe_load(example.read_text(encoding="utf-8"))
    shown = {german(text) for each in variations(axis) for text in shown_for(each)}
    shown -= {*axis.get("warnings", ()), *axis.get("assumptions", ())}  # The user's own words.
    assert len(shown) > 30
    assert [text for text in shown if ENGLISH.search(re.sub("„.*?“", "", text))] == []


@pytest.mark.parametrize(
    ("english", "expected"),
    [
        (
            "The static safety of Roller 1.5 is 1.20; at least 2.00 is needed.",
            "Statische Tragsicherheit (Roller 1.5) beträgt 1,20; erforderlich: mindestens 2,00.",
        ),
        (
            (
                "The guide governs, at guide: its life is more than 1,000,000 km. "
                "The lowest static safety is 17.5."
            ),
            (
                "Die Führung ist maßgebend, bei guide: "
                "Lebensdauer mehr als 1\u202f000\u202f000 km. "
                "Die kleinste statische Tragsicherheit beträgt 17,5."
            ),
        ),
        (
            "supports: 'static safety' and 'No. 1,000' are in the same place. The sky is blue.",
            (
                "Lagerstellen: „static safety“ und „No. 1,000“ liegen an derselben Stelle. "
                "The sky is blue."
            ),
        ),
        (
            "No mass or density is known for Vice and workpiece.",
            "Für Vice and workpiece ist weder Masse noch Dichte bekannt.",
        ),
        (
            "The axis could not be computed: guide.part: is missing\nmasses[1].mass: is missing",
            "Die Achse konnte nicht berechnet werden: guide.part: fehlt\nmasses[1].mass: fehlt",
        ),
        ("at most 7,760.5 h of cycling", "höchstens 7\u202f760,5 h Fahrzeit"),
        ("{0} 1.5 unknown words", "{0} 1.5 unknown words"),
    ],
)
def test_names_stay_and_figures_turn_german(english, expected, german):
    assert german(english) == expected


@pytest.mark.parametrize(
    "text",
    [
        "The cycle's stroke is longer than the axis's range. That is with Y at 130 mm, Z at 0 mm.",
        (
            "The guide governs, at B1, with Z at -70 mm: its life is 900 km. "
            "The lowest static safety is 3."
        ),
        (
            "The trace's accelerations are derived from its motion, smoothed over 0.0973 s to "
            "suppress encoder steps and noise. A shorter peak is flattened."
        ),
    ],
)
def test_poses_and_traces_come_out_in_german(german, text):
    assert not ENGLISH.search(german(text))
    assert "position" not in german(text)
