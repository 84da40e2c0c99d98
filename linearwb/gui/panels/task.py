"""What our task panels share: they belong to a document, and close with it."""

from typing import Any

import FreeCAD
import FreeCADGui

from linearwb.gui.qt import QtCore, QtWidgets
from linearwb.gui.resources import loaded_icon
from linearwb.gui.results import dock


class TaskPanel:
    """FreeCAD shows `form`, and calls `accept` for OK and `reject` for Cancel."""

    def __init__(self, document: Any, title: str, icon: str) -> None:
        self.document = document
        self.is_open = True
        self.form = _Form()
        self.form.setWindowTitle(title)
        self.form.setWindowIcon(loaded_icon(icon))
        self._observer = _Observer(self)
        self._hid_results = False

    def show(self) -> None:
        """Open the panel."""
        _shown[:] = [self]
        self._hid_results = dock.make_room()
        FreeCAD.addDocumentObserver(self._observer)
        self.form.destroyed.connect(self._observer.form_destroyed)
        FreeCADGui.Control.showDialog(self)

    def close(self) -> None:
        """Close the panel."""
        if self.is_open:
            self.end()
            FreeCADGui.Control.closeDialog()

    def end(self) -> None:
        """Let go of everything. It is called once, however the panel comes to close."""
        self.is_open = False
        FreeCAD.removeDocumentObserver(self._observer)
        if self in _shown:
            _shown.clear()
        if self._hid_results:
            dock.show()

    def reject(self) -> bool:
        """Close the panel."""
        self.close()
        return True

    def finish_typing(self) -> None:
        """Make the field that is being typed in hand over its text."""
        field = self.form.focusWidget()
        if field is not None:
            field.clearFocus()

    def model_changed(self) -> None:
        """Follow a change of any object. It is called in the midst of that change."""

    def document_closing(self) -> None:
        """Close before the document's objects go."""
        self.close()


_shown: list[TaskPanel] = []


def shown_panel() -> TaskPanel | None:
    """Return our open panel, which FreeCAD does not hand out."""
    return _shown[0] if _shown else None


class _Form(QtWidgets.QWidget):
    def event(self, event: Any) -> bool:
        """Claim the height that wrapped text needs, which FreeCAD's task box does not ask for."""
        handled = bool(super().event(event))
        if event.type() in (QtCore.QEvent.LayoutRequest, QtCore.QEvent.Resize) and self.layout():
            self.setMinimumHeight(max(self.layout().totalHeightForWidth(self.width()), 0))
        return handled

    def keyPressEvent(self, event: Any) -> None:
        """Enter ends the entry in a field. Passed on, it would press OK as well."""
        if event.key() not in (QtCore.Qt.Key_Return, QtCore.Qt.Key_Enter):
            super().keyPressEvent(event)


class _Observer:
    def __init__(self, panel: TaskPanel) -> None:
        self._panel = panel

    def slotDeletedDocument(self, document: Any) -> None:
        if document is self._panel.document:
            self._panel.document_closing()

    def slotChangedObject(self, _obj: Any, name: str) -> None:
        if name != "Visibility" and not name.startswith("_"):  # FreeCAD's caches start so.
            self._panel.model_changed()

    def slotDeletedObject(self, _obj: Any) -> None:
        self._panel.model_changed()

    def form_destroyed(self) -> None:
        if self._panel.is_open:  # A macro or another workbench has closed the dialog.
            self._panel.end()
