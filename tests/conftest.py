"""What every test run shares, on plain Python and inside FreeCAD."""

import importlib.util
import os
import sys
from pathlib import Path

import pytest

TESTS = Path(__file__).resolve().parent
FREECAD = sys.modules.get("FreeCAD")

if importlib.util.find_spec("hypothesis"):  # FreeCAD's own Python has none
    from hypothesis import HealthCheck, settings

    # The same examples on every run, however slow the machine.
    settings.register_profile(
        "seeded",
        derandomize=True,
        database=None,
        deadline=None,
        suppress_health_check=[HealthCheck.too_slow],
    )
    settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="fail the run if a test is skipped")


def pytest_sessionfinish(session):
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if session.config.getoption("--no-skips", False) and reporter.stats.get("skipped"):
        reporter.write_line("\nFAILED: a skip is a failure under --no-skips")
        session.exitstatus = session.exitstatus or pytest.ExitCode.TESTS_FAILED


def missing_for(path):
    """What a test file needs and this process lacks, or None."""
    if path.is_relative_to(TESTS / "cad") and FREECAD is None:
        return "FreeCAD"
    if path.is_relative_to(TESTS / "gui") and not (FREECAD and FREECAD.GuiUp):
        return "FreeCAD's GUI"
    return None


class Unrunnable(pytest.File):
    """A test file that cannot even be imported here, reported as one skip."""

    def collect(self):
        yield Skipped.from_parent(self, name="all")


class Skipped(pytest.Item):
    def runtest(self):
        why = os.environ.get("LINEARWB_TEST_SKIP_REASON", "tools/test runs these inside it")
        pytest.skip(f"needs {missing_for(self.path.resolve())}: {why}")

    def reportinfo(self):
        return self.path, 0, self.name


@pytest.hookimpl(hookwrapper=True)
def pytest_collect_file(file_path, parent):
    outcome = yield
    if missing_for(file_path.resolve()):
        is_test = file_path.match("test_*.py")
        outcome.force_result([Unrunnable.from_parent(parent, path=file_path)] if is_test else [])


def pytest_generate_tests(metafunc):
    """A test that takes `release` starts FreeCAD itself, once for each release under test."""
    if "release" in metafunc.fixturenames:
        releases = os.environ.get("LINEARWB_TEST_RELEASES", "local").split()
        metafunc.parametrize("release", releases, indirect=True)


@pytest.fixture
def release(request):
    """A release for tools/with-freecad. The test is skipped on a machine without FreeCAD."""
    import freecad_launch

    if request.param == "local" and not freecad_launch.find_local(gui=False):
        pytest.skip("needs FreeCAD: no freecadcmd on the PATH or in $FREECAD_BIN")
    return request.param


def major_minor(parts):
    return tuple(int(part) for part in parts[:2])


def applies(item):
    marker = item.get_closest_marker("freecad_min")
    if marker is None or FREECAD is None:
        return True
    return major_minor(FREECAD.Version()) >= major_minor(marker.args[0].split("."))


def pytest_collection_modifyitems(config, items):
    """Deselect what this FreeCAD is too old for, so that a skip always means a fault."""
    too_new = [item for item in items if not applies(item)]
    if too_new:
        config.hook.pytest_deselected(items=too_new)
        items[:] = [item for item in items if applies(item)]


@pytest.fixture
def close_documents():
    """Close every document after the test, however it was opened."""
    yield
    while FREECAD and FREECAD.listDocuments():
        FREECAD.closeDocument(next(iter(FREECAD.listDocuments())))


@pytest.fixture
def doc(close_documents):
    """A new, active FreeCAD document."""
    return FREECAD.newDocument("Test")
