"""The manual against the product: its examples run, and it leaves out no key."""

import re
import shlex
import shutil
from dataclasses import replace
from pathlib import Path

import pytest
import yaml

import freecad_launch
import linearwb
from linearwb.catalogue.parts import RATINGS, load_parts
from linearwb.cli import main
from linearwb.core.guides import FAMILIES
from linearwb.core.screw import tables as screw
from linearwb.files.axis import read_axis
from linearwb.files.keys import AXIS
from linearwb.report.page.document import report

ROOT = Path(__file__).parents[2]
PAGES = {path: path.read_text("utf-8") for path in [ROOT / "README.md", *ROOT.glob("docs/*.md")]}


def page(name):
    return PAGES[ROOT / "docs" / name]


def blocks(language):
    pattern = re.compile(rf"^```{language}\n(.*?)^```", re.DOTALL | re.MULTILINE)
    return [
        pytest.param(block, id=f"{path.stem}-{index}")
        for path, text in sorted(PAGES.items())
        for index, block in enumerate(pattern.findall(text))
    ]


@pytest.mark.parametrize("block", blocks("yaml"))
def test_each_axis_passes(block, monkeypatch):
    monkeypatch.chdir(ROOT / "examples")
    assert linearwb.check(yaml.safe_load(block)).verdict == "pass"


@pytest.mark.parametrize("block", blocks("yaml parts") + blocks("csv"))
def test_each_file_of_parts_loads(block, tmp_path):
    path = tmp_path / ("parts.csv" if block.startswith("part,") else "parts.yaml")
    path.write_text(block, "utf-8")
    assert [part.maker for part in load_parts(path)] == ["Your supplier"]


COMMANDS = [
    line
    for block in blocks("sh")
    for line in block.values[0].splitlines()
    if line.startswith("linearwb ") and not line.startswith("linearwb install")
]


@pytest.mark.parametrize("line", COMMANDS)
def test_each_command_succeeds(line, tmp_path, monkeypatch, capsys):
    if ".FCStd" in line and not freecad_launch.find_local(gui=False):
        pytest.skip("needs FreeCAD: no freecadcmd on the PATH or in $FREECAD_BIN")
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.setenv("LINEARWB_FREECAD", freecad_launch.find_local(gui=False) or "")
    assert main(shlex.split(line, comments=True)[1:]) == 0
    assert capsys.readouterr().out


def test_the_contributors_family_is_calculated_and_reported(monkeypatch):
    (block,) = blocks("python family")
    names = {}
    exec(block.values[0], names)
    monkeypatch.setitem(FAMILIES, "ball-caster", names["BallCaster"]())
    monkeypatch.setitem(RATINGS, "ball-caster", names["BallCaster"].ratings)
    guide = {
        "family": "roller-shoe",
        "ratings": {"C": 900, "C0": 600},
        "layout": {"lx": 99, "ly": 99},
    }
    axis = read_axis({"guide": guide, "forces": [{"force": [0, 0, -400]}]})
    page, (result,) = report(
        [replace(axis, guide=replace(axis.guide, family=names["BallCaster"]()))]
    )
    assert (result["life_km"], result["static_safety"]) == pytest.approx((50 * 9**3, 6))
    assert "100 / 600" in page


def test_links_lead_somewhere():
    for path, text in PAGES.items():
        for target in re.findall(r"\]\(([^)#:]+)(?:#[^)]*)?\)", text):
            assert (path.parent / target).exists(), f"{path.name}: {target}"


def named(text):
    return {word for code in re.findall(r"`([^`\n]+)`", text) for word in re.findall(r"\w+", code)}


def test_every_key_of_an_axis_file_is_described():
    def keys(fields):
        return {key for field in fields for key in (field.key, *keys(field.fields))}

    declared = keys(AXIS).union(*map(keys, RATINGS.values()))
    assert declared - named(page("axis-file.md") + page("families.md")) == set()


def test_every_condition_is_described_with_its_bands():
    rows = [line for line in page("families.md").splitlines() if line.startswith("| ")]
    for condition in screw.CONDITIONS + sum((each.conditions for each in FAMILIES.values()), ()):
        numbers = {*(condition.load_factor or ()), *(condition.static_safety or ())}
        assert any(
            numbers <= set(map(float, re.findall(r"\d+(?:\.\d+)?", row)))
            for row in rows
            if row.startswith(f"| {condition.name} ")
        ), condition.name


@pytest.mark.parametrize(
    "example", sorted(ROOT.glob("examples/*.yaml")), ids=lambda path: path.stem
)
def test_every_key_of_a_result_is_described(example):
    def keys(value):
        if isinstance(value, list):
            return set().union(*map(keys, value))
        if not isinstance(value, dict):
            return set()
        opaque = ("ratings", "pose", "static_pose")
        return set(value).union(*(keys(each) for key, each in value.items() if key not in opaque))

    assert keys(linearwb.check(example).to_dict()) - named(page("result.md")) == set()
