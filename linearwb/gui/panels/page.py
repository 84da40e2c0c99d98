"""What the editor expects of a page."""

from linearwb.gui.panels.session import Session
from linearwb.gui.qt import QtWidgets

__all__ = ["Page", "Session"]


class Page(QtWidgets.QWidget):
    """One page of the editor. It changes the axis only through its session."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session

    def refresh(self) -> None:
        """Show the axis as it is now, without disturbing the field that is being typed in.

        The editor calls this whenever it shows the page, and after each change while it does.
        """
