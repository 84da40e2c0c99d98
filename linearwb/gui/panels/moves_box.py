"""The choice of the moves in which a load acts."""

from collections.abc import Mapping, Sequence
from typing import Any

from linearwb.files.cycle import move_names
from linearwb.gui.qt import QtCore, QtWidgets
from linearwb.gui.text import translate
from linearwb.gui.widgets.notice import Notice, Paragraph

_MOST_ROWS = 4


class MovesBox(QtWidgets.QWidget):
    """A tick for each move. It is hidden while the cycle leaves nothing to choose."""

    chosen = QtCore.Signal(object)
    """The names of the ticked moves, or None for all."""

    def __init__(self, title: str) -> None:
        super().__init__()
        self.list, self.notice = QtWidgets.QListWidget(), Notice()
        self.list.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        self.list.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.list.itemChanged.connect(self._ticked)
        column = QtWidgets.QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        for widget in (Paragraph(title), self.list, self.notice):
            column.addWidget(widget)

    def show_moves(self, settings: Mapping[str, Any], during: Sequence[str] | str | None) -> None:
        """List the moves of `settings`, and tick those in `during`; all if there are none."""
        names = [str(name) for name in move_names(settings.get("cycle") or {})]
        ticked = [during] if isinstance(during, str) else during or names
        folded = {str(name).casefold() for name in ticked}
        self.list.blockSignals(True)
        if names != [item.text() for item in self._items()]:
            self.list.clear()
            self.list.addItems(names)
        for item in self._items():
            is_on = item.text().casefold() in folded
            item.setCheckState(QtCore.Qt.Checked if is_on else QtCore.Qt.Unchecked)
        self.list.blockSignals(False)
        self.list.setFixedHeight(min(len(names), _MOST_ROWS) * self.list.sizeHintForRow(0) + 8)
        self.notice.say("")
        self.setVisible(len(names) > 1)

    def _items(self) -> list[Any]:
        return [self.list.item(row) for row in range(self.list.count())]

    def _ticked(self, item: Any) -> None:
        names = [each.text() for each in self._items() if each.checkState() == QtCore.Qt.Checked]
        if names:
            self.chosen.emit(None if len(names) == self.list.count() else names)
        else:
            item.setCheckState(QtCore.Qt.Checked)
            self.notice.say(translate("LinearWB", "At least one move must stay ticked."))
