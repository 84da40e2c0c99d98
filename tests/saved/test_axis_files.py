"""Axis files of every released format open, with the figures that their release gave.

The records come from LinearWB itself. They show that a figure has changed, and not that it is
right: tests/validation does that.
"""

import json

import pytest

from record_release import axis_files, figures, record_of


@pytest.mark.parametrize("file", axis_files(), ids=lambda file: f"{file.parent.name}-{file.stem}")
def test_a_saved_file_gives_its_recorded_figures(file):
    recorded = json.loads(record_of(file).read_text("utf-8"))["figures"]
    today = figures(file)
    assert "life_km" in recorded
    for key, value in recorded.items():
        wanted = pytest.approx(value, rel=1e-6, abs=1e-9) if isinstance(value, float) else value
        assert today.get(key) == wanted, key
