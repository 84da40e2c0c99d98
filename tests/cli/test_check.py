"""`linearwb check`, run as a user runs it."""

import json
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

import linearwb

ROOT = Path(__file__).parents[2]
FORKLIFT = ROOT / "examples" / "forklift-mast.yaml"


def command(*args):
    line = [sys.executable, "-m", "linearwb", *map(str, args)]
    return subprocess.run(line, capture_output=True, text=True, cwd=ROOT, check=False)


def test_the_table_leads_with_the_verdict_and_marks_what_governs():
    done = command("check", FORKLIFT)
    assert done.returncode == 0
    assert done.stdout.splitlines()[0].endswith(": PASS")
    (row,) = [line for line in done.stdout.splitlines() if line.endswith("governs")]
    assert all(text in row for text in ("3,881 N", "1,050 N", "29,093 km", "2.00"))


def test_json_is_the_mapping_that_python_gets():
    printed = json.loads(command("check", FORKLIFT, "--json").stdout, parse_constant=pytest.fail)
    assert printed == linearwb.check(FORKLIFT).to_dict()


@pytest.mark.parametrize(
    ("keys", "code", "text"),
    [
        ({"require": {"life_km": 30000}}, 1, "FAIL"),
        ({"guide": {"family": "guide-roller", "layout": {"lx": 9, "ly": 9}}}, 3, "not rated"),
        ({"masses": [{"mass": None}]}, 3, "No mass or density"),
        ({"gravity": "down"}, 2, "gravity: expected a signed axis"),
    ],
)
def test_exit_codes(tmp_path, keys, code, text):
    path = tmp_path / "axis.yaml"
    path.write_text(yaml.safe_dump(yaml.safe_load(FORKLIFT.read_text("utf-8")) | keys))
    done = command("check", path)
    assert done.returncode == code
    assert text in (done.stderr if code == 2 else done.stdout)
    assert "Traceback" not in done.stderr


@pytest.mark.parametrize("name", ["absent.yaml", "."])
def test_a_file_that_cannot_be_read_is_bad_input(tmp_path, name):
    done = command("check", tmp_path / name)
    assert (done.returncode, done.stdout) == (2, "")
    assert "cannot be read" in done.stderr
