"""tools/freecad-tests is green only when tests really ran and passed."""

import os
import shutil
import subprocess
import sys

import pytest

import freecad_launch as launch

PASSING = "def test_fine(doc): assert doc.Objects == []"


@pytest.fixture
def run_in_freecad(tmp_path):
    """Run one test file in a checkout that holds only the runner."""
    release = os.environ.get("LINEARWB_TEST_RELEASES", "local").split()[0]
    if release == "local" and not (launch.find_local(gui=False) and launch.can_show_gui()):
        pytest.skip("needs FreeCAD with its GUI, and xvfb-run or a display")
    shutil.copytree(launch.CHECKOUT / "tools", tmp_path / "tools")
    for name in ("tests", "tests/cad", "tests/gui"):
        (tmp_path / name).mkdir()
        shutil.copy(launch.CHECKOUT / name / "conftest.py", tmp_path / name)
    shutil.copy(launch.CHECKOUT / "pyproject.toml", tmp_path)

    def run(suite, source, **env):
        (tmp_path / "tests" / suite / "test_it.py").write_text(
            f"import os, time, FreeCAD, pytest\n{source}\n"
        )
        line = [sys.executable, "tools/freecad-tests", release, f"tests/{suite}"]
        return subprocess.run(
            line, cwd=tmp_path, env=os.environ | env, capture_output=True, text=True, check=False
        )

    return run


def test_a_test_for_a_later_release_is_deselected(run_in_freecad):
    later = "@pytest.mark.freecad_min('999.0')\ndef test_later(): assert False"
    done = run_in_freecad("cad", f"{PASSING}\n{later}")
    assert done.returncode == 0, done.stdout
    assert "1 passed, 1 deselected" in done.stdout


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("def test_it(): assert False", "pytest ended with code 1"),
        ("import no_such_module", "pytest ended with code 2"),
        ("", "no test ran"),
        (f"{PASSING}\ndef test_it(): pytest.skip('why')", "a skip is a failure"),
        ("pytest.importorskip('no_such_module')", "a skip is a failure"),
        (f"{PASSING}\ndef test_it(): os._exit(0)", "crashed"),
    ],
)
def test_anything_but_a_pass_fails(run_in_freecad, source, message):
    done = run_in_freecad("cad", source)
    assert done.returncode == 1
    assert message in done.stdout


def test_a_hang_fails(run_in_freecad):
    done = run_in_freecad("cad", "def test_it(): time.sleep(600)", LINEARWB_TEST_TIMEOUT="2")
    assert done.returncode == 1
    assert "Timeout" in done.stdout


REPORT_VIEW_TESTS = """
from PySide import QtCore
def test_error(): FreeCAD.Console.PrintError("an error\\n")
def test_slot(pump): QtCore.QTimer.singleShot(0, lambda: 1 / 0); pump(0.1)
def test_warning(): FreeCAD.Console.PrintWarning("a warning\\n")
def test_expected(report_view):
    FreeCAD.Console.PrintError("expected\\n")
    assert "expected" in report_view.take_errors()
"""


def test_an_error_in_the_report_view_fails(run_in_freecad):
    done = run_in_freecad("gui", REPORT_VIEW_TESTS)
    assert done.returncode == 1
    assert "4 passed, 2 errors" in done.stdout
    assert "ZeroDivisionError" in done.stdout
