"""The half of tools/freecad-tests that runs inside FreeCAD: pytest, and a record of how it ended.

FreeCAD's exit code says nothing about a script, so the outcome goes into a file. A run that
leaves no such file has crashed or hung.
"""

import faulthandler
import json
import os
import sys
import traceback
from pathlib import Path

import FreeCAD

JOB = json.loads(os.environ["LINEARWB_TEST_JOB"])
SCRATCH = Path(JOB["scratch"])


class Watch:
    """A pytest plugin that counts tests, and ends the process when one of them hangs."""

    def __init__(self, report):
        self.report = report
        self.ran = 0
        self.skipped = []

    def rearm(self):
        faulthandler.dump_traceback_later(JOB["timeout"], exit=True, file=self.report)

    def pytest_runtest_logstart(self, nodeid):
        (SCRATCH / "current").write_text(nodeid, encoding="utf-8")
        self.rearm()

    def pytest_collectreport(self, report):
        if report.skipped:
            self.skipped.append(report.nodeid)

    def pytest_runtest_logreport(self, report):
        self.ran += report.when == "call"
        if report.skipped:
            self.skipped.append(report.nodeid)


def run_tests(report):
    """Run pytest and return the outcome."""
    release = ".".join(FreeCAD.Version()[:2])
    print(f"FreeCAD {'.'.join(FreeCAD.Version()[:3])}, {JOB['suite']} tests")
    if JOB["release"] not in ("local", release):
        raise RuntimeError(f"asked for FreeCAD {JOB['release']}, but this is {release}")
    # Last on the path, so it supplies pytest only to a FreeCAD that has none.
    sys.path.extend(JOB["spare_path"])
    import pytest

    watch = Watch(report)
    watch.rearm()
    code = int(pytest.main(JOB["arguments"], plugins=[watch]))
    return {"code": code, "ran": watch.ran, "skipped": watch.skipped}


def main():
    """Run the job, then leave at once: a GUI would otherwise stay open."""
    with (SCRATCH / "report").open("a", buffering=1, encoding="utf-8") as report:
        sys.stdout = report
        if not FreeCAD.GuiUp:  # in the GUI, stderr has to reach the Report view
            sys.stderr = report
        faulthandler.enable(report)
        try:
            outcome = run_tests(report)
            (SCRATCH / "outcome").write_text(json.dumps(outcome), encoding="utf-8")
        except BaseException:  # noqa: BLE001 - FreeCAD would swallow it
            traceback.print_exc(file=report)
    os._exit(0)


if FreeCAD.GuiUp:
    from PySide import QtCore

    QtCore.QTimer.singleShot(0, main)  # once start-up is over and the event loop runs
else:
    main()
