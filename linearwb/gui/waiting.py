"""The sign that a calculation is under way."""

from collections.abc import Iterator
from contextlib import contextmanager

from linearwb.gui.qt import QtCore, QtGui, QtWidgets


@contextmanager
def wait_cursor() -> Iterator[None]:
    """Show the wait cursor during the block."""
    QtWidgets.QApplication.setOverrideCursor(QtGui.QCursor(QtCore.Qt.WaitCursor))
    try:
        yield
    finally:
        QtWidgets.QApplication.restoreOverrideCursor()
