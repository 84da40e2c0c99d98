"""The report, read back as a second engineer would: with a pocket calculator."""

import csv
import html
import math
import re
from html.parser import HTMLParser
from pathlib import Path

import pytest
import yaml
from pytest import approx

import linearwb
from axes import force, run
from linearwb.cli import main
from linearwb.files.axis import load_axis
from linearwb.files.saving import save_axis
from linearwb.report.page.document import report
from linearwb.report.saving import save_report

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").glob("*.yaml"))
MOVES = {"moves": [{"distance": way * 300, "speed": 0.5, "acceleration": 3} for way in (1, -1)]}
MASS = [{"name": "head", "mass": 20, "at": [10, 30, 90]}]
SCREW = {"part": "VFI1605", "ratings": {"preload": 90}, "length": 500, "ends": "fixed-free"}
SLIDE = {"length": 610, "stroke": 700, "C0rad": 3000, "C0ax": 900, "M_pitch": 99, "M_yaw": 99}


def guided(part, lx=100, ly=100, **keys):
    guide = {"part": part, "layout": {"lx": lx, "ly": ly}, **keys}
    return {"guide": guide, "masses": MASS, "cycle": MOVES}


ODD = {
    "turned-ratios": guided("SSR20XW", 0, 0, ratings={"preload": 99}) | {"gravity": "+z"},
    "combined": guided("FRN 32 EI") | {"usage": {"duty": 0.5, "hours_per_week": 9}},
    "bushing": guided("LM20", 0) | {"drive": {"screw": SCREW}, "require": {"life_km": 9}},
    "slide": guided("LCAH 43", 0, ratings=SLIDE),
    "shoe-50": guided("RW26", 900, 900) | {"cycle": None},
    "moving-rails": guided("MGN15H", moving="rails") | {"range": [-50, 200]},
    "machine": guided("HGH15CA")
    | {"carries": [{"name": "Y", "travel": "+y", "range": [0, 99], **guided("MGN15H")}]},
}


def calculator(markup):
    """What the printed numbers come to."""
    text = markup.replace("<sup>", "**(").replace("</sup>", ")")
    text = re.sub(r"\|([^|]*)\|", r"abs(\1)", html.unescape(text))
    text = re.sub(r"([\d.]+)°", r"radians(\1)", text)
    for old, new in (("×", "*"), ("−", "-"), ("2π", "2*pi"), ("π", "pi"), ("√", "sqrt")):
        text = text.replace(old, new)
    return eval(text, vars(math).copy())


def steps(page):
    pairs = re.findall(r'class="numbers">(.*?)</span>.*?class="value">(.*?)</span>', page)
    return [(calculator(numbers), calculator(value)) for numbers, value in pairs]


@pytest.mark.parametrize(
    "source", [*EXAMPLES, *ODD.values()], ids=[*(p.stem for p in EXAMPLES), *ODD]
)
def test_every_step_comes_to_its_value_and_they_end_in_the_result(source):
    page, (result,) = report([load_axis(source)])
    worked = steps(page)
    assert len(worked) >= 4
    for computed, printed in worked:
        assert computed == approx(printed, rel=1e-4, abs=1e-9)
    for element in filter(None, (result["envelope"] or result["guide"], result["screw"])):
        for figure in (element["life_km"] * 1e3, element["static_safety"]):
            assert any(printed == approx(figure, rel=1e-5) for _, printed in worked)
    assert result == linearwb.check(source).to_dict()
    assert page.index(result["verdict"].upper()) < page.index("Assumptions") < page.index("Results")
    assert f"LinearWB {linearwb.__version__}" in page


def test_the_forklift_shows_the_catalogues_own_steps():
    page, _ = report([load_axis(next(path for path in EXAMPLES if "forklift" in path.name))])
    assert "1 × 3881.05 + 3.38 × 1050" in page
    assert all(
        text in page for text in ("lc 92.3 mm", "RKY 52: Nadella (undated)", "Wear of the rail")
    )


@pytest.mark.parametrize(
    "axis",
    [
        guided("LR2055Z", 10, 10),
        guided(None, family="profile-rail"),
        guided("MGN9H") | {"masses": [{"mass": None}], "drive": {"screw": {"ratings": {}}}},
        guided("MGN9H") | {"gravity": [0, 0, 0], "cycle": None},
        {"carries": [{"name": "Y", "travel": "+y", **guided("MGN9H")}]},
    ],
    ids=["tips", "unrated", "unweighed", "unloaded", "only-carries"],
)
def test_an_axis_without_figures_still_has_a_report(axis):
    page, (result,) = report([load_axis(axis)])
    assert html.escape(result["summary"]) in page
    assert not re.search(r"\b(nan|inf|None)\b", page)


NAMES = ['<script>alert("x")</script>', '=HYPERLINK("a")', '"><img src=x onerror=y>', "@a & {b}"]
HOSTILE = {
    "name": NAMES[0],
    "guide": {
        "part": "MGN9H",
        "supports": [{"name": n, "at": [i * 50, i % 2 * 50, 0]} for i, n in enumerate(NAMES)],
    },
    "masses": [{"name": name, "mass": 1, "source": name} for name in NAMES],
    "forces": force([1, 0, 0], name=NAMES[2], during=NAMES[1]),
    "cycle": {"moves": [{"name": name, "distance": 99, "speed": 1} for name in NAMES]},
    "warnings": NAMES,
}


def test_users_names_stay_text_and_the_page_needs_nothing():
    tags, texts = [], []

    class Parser(HTMLParser):
        def handle_starttag(self, tag, attributes):
            tags.extend([tag, *dict(attributes)])

        def handle_data(self, data):
            texts.append(data)

    Parser().feed(report([load_axis(HOSTILE)])[0])
    assert not {"script", "img", "link", "src", "href", "onerror"} & set(tags)
    assert set(NAMES) <= set(texts)


def test_the_csv_has_the_figures_and_no_formulas(tmp_path):
    (result,) = save_report([load_axis(HOSTILE)], tmp_path / "out.csv")
    with (tmp_path / "out.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    supports = [row for row in rows if row["kind"] == "support"]
    assert [row["element"].removeprefix("'") for row in supports] == NAMES
    assert float(supports[0]["life [km]"]) == result["guide"]["supports"][0]["life_km"]
    assert not any(cell.startswith(("=", "@")) for row in rows for cell in row.values())


def test_a_saved_axis_gives_the_same_result(tmp_path):
    axis = HOSTILE | {"masses": [{"name": "null", "mass": "0,4 kg", "at": [1.125, 1e-7, 0]}]}
    save_axis(axis, tmp_path / "axis.yaml")
    assert linearwb.check(tmp_path / "axis.yaml").to_dict() == run(axis)


@pytest.mark.parametrize("trouble", [OSError(28, "No space left on device"), KeyboardInterrupt()])
@pytest.mark.parametrize("name", ["report.html", "figures.csv", "axis.yaml"])
def test_a_failed_write_leaves_the_earlier_file(tmp_path, monkeypatch, trouble, name):
    def fail(_):
        raise trouble

    path, is_axis = tmp_path / name, name.endswith(".yaml")
    save, what = (
        (save_axis, guided("MGN7C")) if is_axis else (save_report, [load_axis(EXAMPLES[0])])
    )
    path.write_text("earlier")
    monkeypatch.setattr("os.fsync", fail)
    with pytest.raises((linearwb.InputError, KeyboardInterrupt)):
        save(what, path)
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [
        (path.name, "earlier")
    ]


def test_the_command(tmp_path, capsys):
    source = tmp_path / "axis.yaml"
    source.write_text(yaml.safe_dump(guided("MGN7C") | {"require": {"static_safety": 99}}))
    assert main(["report", str(source), "-o", str(tmp_path / "out.html")]) == 1
    assert "FAIL" in (tmp_path / "out.html").read_text("utf-8")
    assert main(["report", str(source), "-o", str(source)]) == 2
    assert main(["report", str(source), "-o", str(tmp_path / "absent" / "out.html")]) == 2
    assert "cannot be written" in capsys.readouterr().err


def test_a_trace_is_never_overwritten_by_the_figures(tmp_path):
    other, export = tmp_path / "trace.csv", tmp_path / "figures.csv"
    other.write_text("time [s],x [mm]\n")
    codes = [
        main(["report", str(EXAMPLES[0]), "-o", str(path)]) for path in (other, export, export)
    ]
    assert (codes, other.read_text()) == ([2, 0, 0], "time [s],x [mm]\n")


@pytest.mark.parametrize("name", ["moving-rails", "machine"])
def test_the_listed_loads_sum_to_what_the_supports_balance(name):
    page, _ = report([load_axis(ODD[name])])
    for table in re.findall(r"<caption>Equilibrium.*?</table>", page):
        rows = [re.findall(r"<td[^>]*>(.*?)</td>", row) for row in table.split("<tr")[2:]]
        sums = [[float(cell.replace(",", "")) for cell in row[2:]] for row in rows]
        split = [row[0] for row in rows].index("all supports")
        listed = [sum(column) for column in zip(*sums[split + 1 : -1], strict=True)]
        assert listed == approx(sums[-1], abs=0.02)
        assert sums[split] == approx([-each for each in sums[-1]], abs=0.02)
    assert "weight and inertia of" in page
