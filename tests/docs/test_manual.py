"""The manual against the product: its examples run, and it leaves out no key."""

import re
from pathlib import Path

import pytest
import yaml

import linearwb
from linearwb.catalogue.parts import RATINGS, load_parts
from linearwb.core.guides import FAMILIES
from linearwb.core.screw import tables as screw
from linearwb.files.keys import AXIS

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
