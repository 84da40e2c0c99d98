"""The shipped JSON Schema."""

import json
from pathlib import Path

import jsonschema
import pytest
import yaml

from linearwb.files.schema import schema_text

ROOT = Path(__file__).parents[2]
SHIPPED = (ROOT / "linearwb" / "axis.schema.json").read_text("utf-8")
VALIDATOR = jsonschema.Draft7Validator(json.loads(SHIPPED))


def test_it_is_that_of_the_declarations():
    assert schema_text() == SHIPPED.strip(), "run: linearwb schema > linearwb/axis.schema.json"
    VALIDATOR.check_schema(VALIDATOR.schema)


@pytest.mark.parametrize("path", sorted(ROOT.glob("examples/*.yaml")), ids=lambda path: path.stem)
def test_the_examples_are_valid(path):
    assert [
        error.message for error in VALIDATOR.iter_errors(yaml.safe_load(path.read_text("utf-8")))
    ] == []


@pytest.mark.parametrize(
    "axis",
    [
        {"guide": {"layuot": {}}},
        {"guide": {"ratings": {"lead": 5}}},
        {"drive": {"screw": {"ends": "loose"}}},
        {"masses": [{"mass": -1}]},
        {"carries": [{"name": "Y", "travel": "+y", "range": [1]}]},
        {"format": 2},
    ],
)
def test_an_editor_would_mark_a_fault(axis):
    assert not VALIDATOR.is_valid(axis)
