"""Text that takes no room until it has something to say, and is never taken for rich text."""

import html

from linearwb.gui.qt import QtCore, QtWidgets


class Paragraph(QtWidgets.QLabel):
    """Wrapped text in the theme's colours. A long name in it does not widen the panel."""

    def __init__(self, text: str = "", *, bold: bool = False) -> None:
        super().__init__()
        self.setTextFormat(QtCore.Qt.PlainText)  # Messages quote the user's part names.
        self.setWordWrap(True)
        self.setMinimumWidth(1)
        if bold:
            self.setStyleSheet("font-weight: bold")
        self.setText(text)
        if not text:
            self.hide()

    def say(self, text: str) -> None:
        """Show ``text``, or disappear if it is empty."""
        self.setText(text)
        self.setVisible(bool(text))


class Notice(Paragraph):
    """The explanation of a wrong input, at its field. Its own colours read in any theme."""

    def __init__(self) -> None:
        super().__init__()
        self.setStyleSheet(_box("#5c1208", "#fde7e2", "#c8321e"))


class Caution(Paragraph):
    """Something to look at, which stops nothing."""

    def __init__(self) -> None:
        super().__init__()
        self.setStyleSheet(_box("#4a3200", "#fff3d1", "#b98200"))


def plain_tip(text: str) -> str:
    """Return a tooltip that shows ``text`` as it is: Qt has no plain format for those."""
    return "<qt>" + html.escape(text).replace("\n", "<br>") + "</qt>" if text else ""


def _box(ink: str, paper: str, rim: str) -> str:
    return (
        f"QLabel {{ color: {ink}; background: {paper}; border: 1px solid {rim};"
        " border-radius: 3px; padding: 3px; }"
    )
