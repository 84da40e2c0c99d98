"""The explanation of a wrong input, shown at its field."""

from linearwb.gui.qt import QtCore, QtWidgets


class Notice(QtWidgets.QLabel):
    """Takes no room until it has something to say. Its own colours read in any theme."""

    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(QtCore.Qt.PlainText)  # Messages quote the user's part names.
        self.setWordWrap(True)
        self.setStyleSheet(
            "QLabel { color: #5c1208; background: #fde7e2; border: 1px solid #c8321e;"
            " border-radius: 3px; padding: 3px; }"
        )
        self.hide()

    def say(self, text: str) -> None:
        """Show ``text``, or disappear if it is empty."""
        self.setText(text)
        self.setVisible(bool(text))
