"""Reading axis files: what is accepted, and how the rest is refused."""

import json

import pytest
import yaml

import linearwb
from axes import run, says

GOOD = """\
format: 1
name: Tür
guide:
  part: RKY 52
  layout: {lx: 300, ly: 144.3, rails: inside}
masses:
  - {name: load, mass: 100, at: [0, 20, 100]}
cycle:
  moves:
    - {name: up, distance: 1 m, speed: 0.5, acceleration: 2 m/s²}
"""


@pytest.fixture
def check(tmp_path):
    def check(content):
        path = tmp_path / "axis.yaml"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return linearwb.check(path).to_dict()

    return check


@pytest.mark.parametrize(
    "content",
    [
        GOOD.encode("utf-8-sig"),
        GOOD.encode("utf-16"),
        GOOD.encode("cp1252"),
        GOOD.replace("\n", "\r\n"),
        GOOD.replace("guide:", "Guide:").replace("lx", "LX").replace("inside", "Inside"),
        GOOD.replace("mass: 100", "mass: 0100").replace("lx: 300", "lx: 3e2"),
        json.dumps(yaml.safe_load(GOOD), indent="\t"),
    ],
)
def test_other_spellings_give_the_same_result(check, content):
    assert check(content) == check(GOOD)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("layout", "layuot", "line 5: guide.layuot: is not a known key; did you mean 'layout'"),
        ("RKY 52", "RKY 53", "line 4: guide.part: 'RKY 53' is not in the catalogue; .* RKY 52"),
        ("mass: 100", "mass: -1", r"line 7: masses\[1\].mass: must be zero or more"),
        ("mass: 100, ", "", r"line 7: masses\[1\].mass: is missing"),
        ("mass: 100", "mass: 100 N", "is a unit of force; expected mass"),
        ("[0, 20, 100]", "[0, 20]", r"at: expected \[x, y, z\]"),
        ("[0, 20, 100]", "[0,5, 100]", "the comma in 0,5 splits it"),
        ("speed: 0.5", "speed: 0,5", "line 10: .*the comma in 0,5 splits it"),
        ("speed: 0.5, ", "", "speed: is missing"),
        ("name: load", "during: down", "'down' names no move; the moves are up"),
        ("format: 1", "format: 2\nnovelty: 1", "^[^\n]*update LinearWB to open it$"),
        ("format: 1", "name: x", "line 2: name: is given twice, first on line 1"),
        ("  part: RKY 52\n", "", "guide: needs a part or a family"),
        ("inside}", "inside", "line 6: is not valid YAML"),
        ("Tür", "!!python/object/apply:os.getcwd []", "tag .* is not allowed"),
        ("part: RKY 52", "part: RKY 52\n  ratings: {Cv: 1}", "line 5: guide.ratings.Cv: is not"),
        (GOOD, "", "it is empty"),
        (GOOD, "- 1", "found a list"),
    ],
)
def test_a_fault_is_named_with_its_place(check, old, new, message):
    with pytest.raises(linearwb.InputError, match=message):
        check(GOOD.replace(old, new))


def test_all_faults_come_at_once(check):
    broken = GOOD.replace("RKY 52", "ZZ").replace("100,", "x,").replace("speed", "sped")
    with pytest.raises(linearwb.InputError) as caught:
        check(broken)
    assert [fault.line for fault in caught.value.faults] == [4, 7, 10]


def test_an_unlikely_value_warns(check):
    warnings = check(GOOD.replace("0.5", "500"))["warnings"]
    assert "cycle.moves[1].speed is 500 m/s, which is unlikely. Check its unit." in warnings


def test_years_typed_as_hours_and_loads_that_vanish_warn():
    guide = {"part": "MGN15H", "layout": {"lx": 80, "ly": 90}}
    result = run(guide=guide, masses=[{"mass": 0}], require={"life_h": 10})
    assert says(result["warnings"], "require.life_h is 10 h, which is unlikely")
    assert says(result["warnings"], "All loads are zero")
