"""Tests that run inside FreeCAD's GUI. Start them with tools/freecad-tests.

Plain pytest loads this file too, so FreeCAD is imported inside the fixtures.
"""

import os
import re
import time
from pathlib import Path

import pytest

# FreeCAD's log holds what the Report view shows, with the severity that the view gives as a colour.
SEVERITY = re.compile(r"(Msg|Log|Wrn|Err|Critical|Notification): ")
TRACEBACK = "Traceback (most recent call last)"


def process_events(seconds=0.0):
    from PySide import QtCore

    deadline = time.monotonic() + seconds
    while True:
        for _ in range(3):  # handling an event often posts the next
            QtCore.QCoreApplication.processEvents()
            QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
        if time.monotonic() >= deadline:
            return
        time.sleep(0.005)


class ReportView:
    """The errors that FreeCAD has reported since this object was made."""

    def __init__(self):
        self._log = Path(os.environ["LINEARWB_TEST_LOG"])
        self._read = self._log.stat().st_size

    def take_errors(self):
        """The text of the new errors and tracebacks. Once taken, they do not fail the test."""
        process_events()
        news = self._log.read_bytes()[self._read :]
        self._read += len(news)
        _, *fields = SEVERITY.split(news.decode("utf-8", errors="replace"))
        messages = zip(fields[::2], fields[1::2], strict=True)
        return "".join(text for kind, text in messages if kind == "Err" or TRACEBACK in text)


@pytest.fixture
def pump():
    """`pump()` handles the pending events; `pump(0.5)` keeps on for half a second."""
    return process_events


@pytest.fixture(autouse=True)
def report_view():
    """Fail a test that leaves an error in the Report view. To expect one, `take_errors()`."""
    view = ReportView()
    yield view
    if errors := view.take_errors():
        pytest.fail(f"The Report view shows:\n{errors}", pytrace=False)


@pytest.fixture(autouse=True)
def _clean_window(report_view, close_documents):
    """Leave no task panel, results or selection for the next test."""
    import FreeCADGui
    from PySide import QtGui

    yield
    FreeCADGui.Control.closeDialog()
    FreeCADGui.Selection.clearSelection()
    process_events()
    if results := FreeCADGui.getMainWindow().findChild(QtGui.QDockWidget, "LinearWB_Results"):
        results.hide()
    process_events()
