"""A list of parts that the user fills from the selection."""

from collections.abc import Sequence
from typing import Any

import FreeCADGui

from linearwb.gui.qt import QtCore, QtWidgets
from linearwb.gui.selection import Pick, selected_parts
from linearwb.gui.text import translate
from linearwb.gui.widgets.notice import Notice

_MOST_ROWS = 4


class PartPicker(QtWidgets.QWidget):
    """A title with Add and Remove, the parts picked so far, and a notice for a wrong pick."""

    changed = QtCore.Signal()

    def __init__(
        self, document: Any, title: str, hint: str, *, single: bool = False, solids: bool = False
    ) -> None:
        """``hint`` says what to pick. With ``single``, a new pick replaces the old one.

        With ``solids``, a click on a compound picks one of its solids.
        """
        super().__init__()
        self._document_name = document.Name
        self._single = single
        self._solids = solids
        self.picks: list[Pick] = []
        self.notice = Notice()
        self.list = QtWidgets.QListWidget()
        self.list.setSelectionMode(QtWidgets.QAbstractItemView.ExtendedSelection)
        self.list.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        self._hint = QtWidgets.QLabel(hint)
        self._hint.setWordWrap(True)
        self.add_button = _button(
            translate("LinearWB", "Add"),
            translate("LinearWB", "Add the parts that are selected in the tree or the 3D view"),
        )
        self.remove_button = _button(
            translate("LinearWB", "Remove"),
            translate("LinearWB", "Remove the marked rows, or the last row"),
        )
        self.add_button.clicked.connect(self.add_selection)
        self.remove_button.clicked.connect(self._remove)
        self._lay_out(title)
        self.set_picks([])

    def add_selection(self) -> None:
        """Take the selected parts, and clear the selection for the next picker."""
        picks = selected_parts(solids=self._solids)
        objection = self._objection(picks)
        if objection:
            self.notice.say(objection)
            return
        self.set_picks(picks if self._single else [*self.picks, *picks])
        FreeCADGui.Selection.clearSelection()

    def set_picks(self, picks: Sequence[Pick]) -> None:
        """Replace the list."""
        self.picks = list(dict.fromkeys(picks))
        self.list.clear()
        self.list.addItems([pick.label for pick in self.picks])
        rows = min(len(self.picks), _MOST_ROWS)
        self.list.setFixedHeight(rows * self.list.sizeHintForRow(0) + 8)
        self.list.setVisible(bool(self.picks))
        self._hint.setVisible(not self.picks)
        self.remove_button.setEnabled(bool(self.picks))
        self.notice.say("")
        self.changed.emit()

    def references(self) -> list[Any]:
        """Return the picks as ``linearwb.cad`` takes them. Call ``check`` first."""
        return [pick.reference() for pick in self.picks]

    def check(self, *, if_empty: str = "") -> bool:
        """Say whether the list can be used, and if not, explain. ``if_empty`` makes it required."""
        gone = [pick.label for pick in self.picks if pick.reference() is None]
        if gone:
            text = translate("LinearWB", "No longer in the model: {parts}. Remove from this list.")
            self.notice.say(text.format(parts=", ".join(gone)))
        else:
            self.notice.say("" if self.picks else if_empty)
        return not self.notice.text()

    def _objection(self, picks: Sequence[Pick]) -> str:
        if not picks:
            return translate("LinearWB", "Select parts in the tree or the 3D view, then press Add.")
        if self._single and len(picks) > 1:
            return translate("LinearWB", "Select one part only.")
        for pick in picks:
            if pick.document != self._document_name:
                text = translate("LinearWB", "{part} is in another document.")
                return text.format(part=pick.label)
        return ""

    def _remove(self) -> None:
        rows = {index.row() for index in self.list.selectedIndexes()} or {len(self.picks) - 1}
        self.set_picks([pick for row, pick in enumerate(self.picks) if row not in rows])

    def _lay_out(self, title: str) -> None:
        heading = QtWidgets.QLabel(title)
        heading.setStyleSheet("font-weight: bold")
        top = QtWidgets.QHBoxLayout()
        top.addWidget(heading, 1)
        top.addWidget(self.add_button)
        top.addWidget(self.remove_button)
        column = QtWidgets.QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        column.addLayout(top)
        for widget in (self._hint, self.list, self.notice):
            column.addWidget(widget)


def _button(text: str, tip: str) -> Any:
    button = QtWidgets.QToolButton()
    button.setText(text)
    button.setToolTip(tip)
    return button
