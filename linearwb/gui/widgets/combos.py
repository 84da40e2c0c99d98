"""Drop-down lists for a narrow panel that scrolls."""

from collections.abc import Iterable
from typing import Any

from linearwb.gui.qt import QtCore, QtWidgets


class SteadyBox(QtWidgets.QComboBox):
    """The base of every list: scrolling the panel must not change a value on the way."""

    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(QtCore.Qt.StrongFocus)

    def wheelEvent(self, event: Any) -> None:
        """Leave the wheel to the panel."""
        event.ignore()


class Combo(SteadyBox):
    """A list of texts with their values, which takes the width that it is given."""

    def __init__(self, entries: Iterable[tuple[str, Any]] = ()) -> None:
        super().__init__()
        self.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.setMinimumWidth(40)
        for text, value in entries:
            self.addItem(text, value)

    def select(self, value: Any) -> None:
        """Show the entry that holds a value, or else the first."""
        self.setCurrentIndex(max(self.findData(value), 0))

    def showPopup(self) -> None:
        """Show the entries in full."""
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 30)
        super().showPopup()


def narrow_box() -> SteadyBox:
    """Return a list that takes the spare room, but whose longest entry does not widen the panel."""
    box = SteadyBox()
    box.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
    box.setSizePolicy(QtWidgets.QSizePolicy.Expanding, QtWidgets.QSizePolicy.Fixed)
    return box
