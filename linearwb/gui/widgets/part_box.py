"""A box in which to search the catalogue."""

from collections.abc import Collection

from linearwb.catalogue.lookup import builtin, catalogue
from linearwb.errors import InputError
from linearwb.gui.qt import QtCore, QtWidgets
from linearwb.gui.text import translate
from linearwb.gui.widgets.combos import SteadyBox


class PartBox(SteadyBox):
    """Lists the parts of some families with none chosen: a default would be rated unnoticed."""

    def __init__(self, families: Collection[str]) -> None:
        """Typing narrows the list by any piece of a name, family or maker."""
        super().__init__()
        try:
            self._catalogue = catalogue()
        except InputError:  # A fault in the user's own files is reported when the axis is made.
            self._catalogue = builtin()
        self.setEditable(True)
        self.setInsertPolicy(QtWidgets.QComboBox.NoInsert)
        self.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
        for part in self._catalogue.parts:
            if part.family in families:
                self.addItem(f"{part.name} ({part.family}, {part.maker})", part.name)
        self.setCurrentIndex(-1)
        self.lineEdit().setPlaceholderText(translate("LinearWB", "Type to search"))
        self.completer().setCompletionMode(QtWidgets.QCompleter.PopupCompletion)
        self.completer().setFilterMode(QtCore.Qt.MatchContains)
        for popup in (self.view(), self.completer().popup()):
            popup.setMinimumWidth(45 * self.fontMetrics().averageCharWidth())
        # In a narrow panel, the name would else be scrolled out of sight.
        self.activated.connect(self._show_name)

    def _show_name(self, _index: int) -> None:
        self.lineEdit().setCursorPosition(0)

    def chosen(self) -> str:
        """Return the name of the part that the box shows, listed or typed."""
        index = self.findText(self.currentText())
        return str(self.itemData(index) if index >= 0 else self.currentText().strip())

    def objection(self) -> str:
        """Say why the text names no part; nothing if it does."""
        if not self.chosen():
            return translate("LinearWB", "Choose the supports' type.")
        try:
            self._catalogue.find(self.chosen())
        except InputError as error:
            return str(error)
        return ""
