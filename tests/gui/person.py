"""A person at the window, whose clicks are counted."""

import FreeCADGui

from gui.conftest import process_events
from linearwb.gui.qt import QtCore, QtGui, QtWidgets

Qt, Event = QtCore.Qt, QtCore.QEvent


class Person:
    def __init__(self):
        self.clicks = 0

    def click(self, widget, at=None, *, double=False):
        assert widget.isVisible()
        assert widget.isEnabled()
        self.clicks += 1
        at = widget.rect().center() if at is None else at
        here, there = QtCore.QPointF(at), QtCore.QPointF(widget.mapToGlobal(at))
        kinds = [Event.MouseButtonPress, Event.MouseButtonRelease]
        kinds += [Event.MouseButtonDblClick, Event.MouseButtonRelease] * double
        for kind in kinds:
            held = Qt.NoButton if kind == Event.MouseButtonRelease else Qt.LeftButton
            event = QtGui.QMouseEvent(kind, here, there, Qt.LeftButton, held, Qt.NoModifier)
            QtWidgets.QApplication.sendEvent(widget, event)
        process_events(0.02)

    def click_row(self, view, item, *, double=False):
        view.scrollToItem(item)
        at = view.visualItemRect(item).topLeft() + QtCore.QPoint(40, 6)
        self.click(view.viewport(), at, double=double)

    def type(self, field, text):
        """Replace a field's text, and press Enter."""
        field.selectAll()
        for key, letter in [*((0, letter) for letter in text), (Qt.Key_Return, "")]:
            for kind in (Event.KeyPress, Event.KeyRelease):
                event = QtGui.QKeyEvent(kind, key, Qt.NoModifier, letter)
                QtWidgets.QApplication.sendEvent(field, event)
        process_events(0.02)

    def choose(self, box, text):
        self.clicks += 2
        index = box.findText(text)
        assert index >= 0
        box.setCurrentIndex(index)
        box.activated.emit(index)
        process_events()

    def scroll(self, widget):
        """Turn the mouse wheel one notch down over a widget."""
        at, none = QtCore.QPointF(widget.rect().center()), QtCore.QPoint()
        notch, keys = QtCore.QPoint(0, -120), (Qt.NoButton, Qt.NoModifier)
        event = QtGui.QWheelEvent(at, at, none, notch, *keys, Qt.NoScrollPhase, False)
        QtWidgets.QApplication.sendEvent(widget, event)
        process_events()

    def activate_workbench(self):
        self.clicks += 2  # One opens FreeCAD's list of workbenches.
        FreeCADGui.activateWorkbench("LinearWBWorkbench")
        process_events()

    def command(self, text):
        toolbar = FreeCADGui.getMainWindow().findChild(QtWidgets.QToolBar, "LinearWB")
        (action,) = [action for action in toolbar.actions() if action.text() == text]
        for _ in range(40):  # FreeCAD enables its commands by a timer.
            if not action.isEnabled():
                FreeCADGui.Command.update()
                process_events(0.05)
        self.click(toolbar.widgetForAction(action))

    def press(self, name):
        which = getattr(QtWidgets.QDialogButtonBox, name)
        boxes = FreeCADGui.getMainWindow().findChildren(QtWidgets.QDialogButtonBox)
        (button,) = [box.button(which) for box in boxes if box.button(which)]
        self.click(button)
