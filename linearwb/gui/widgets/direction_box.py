"""A global direction, chosen from a list or taken from the model."""

from typing import Any

import FreeCAD
import FreeCADGui
import Part

from linearwb.gui.qt import QtCore, QtWidgets
from linearwb.gui.text import sentence, translate
from linearwb.gui.widgets.combos import narrow_box
from linearwb.gui.widgets.notice import Notice

Direction = tuple[float, ...]

_AXES: dict[str, Direction] = {
    "+X": (1, 0, 0),
    "−X": (-1, 0, 0),
    "+Y": (0, 1, 0),
    "−Y": (0, -1, 0),
    "+Z": (0, 0, 1),
    "−Z": (0, 0, -1),
}
_SELECTED, _REVERSED = "selected", "reversed"


class DirectionBox(QtWidgets.QWidget):
    """The six axes, or the direction of a selected edge or face. Nothing is typed."""

    edited = QtCore.Signal()

    def __init__(self, *, automatic: bool) -> None:
        super().__init__()
        self._automatic = automatic
        self._direction: Direction | None = None
        self.box, self.notice = narrow_box(), Notice()
        column = QtWidgets.QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.box)
        column.addWidget(self.notice)
        self.box.activated.connect(self._choose)
        self.set_direction(None if automatic else _AXES["−Z"])

    def direction(self) -> Direction | None:
        """Return a unit vector, or None for automatic."""
        return self._direction

    def set_direction(self, direction: Direction | None) -> None:
        """Show a direction. None and zero are automatic."""
        vector = FreeCAD.Vector(*(direction or (0, 0, 0)))
        self._direction = tuple(vector.normalize()) if vector.Length else None
        self.box.clear()
        if self._automatic:
            self.box.addItem(translate("LinearWB", "Automatic"))
        for name in _AXES:
            self.box.addItem(name, name)
        if self._direction is None:
            self.box.setCurrentIndex(0 if self._automatic else -1)
        else:
            self._show(vector)
        self.box.addItem(translate("LinearWB", "Selected edge or face"), _SELECTED)

    def _show(self, vector: Any) -> None:
        for name, axis in _AXES.items():
            if vector.isEqual(FreeCAD.Vector(*axis), 1e-7):
                self.box.setCurrentIndex(self.box.findData(name))
                return
        self.box.addItem(" / ".join(sentence(f"{v + 0.0:.3f}") for v in vector), "")
        self.box.setCurrentIndex(self.box.count() - 1)
        self.box.addItem(translate("LinearWB", "The other way"), _REVERSED)

    def _choose(self, index: int) -> None:
        choice, before = self.box.itemData(index), self._direction
        offers: dict[str | None, Direction | None] = {
            None: None,
            _REVERSED: tuple(-value for value in before or ()),
            _SELECTED: _selected_direction(),
        }
        chosen = _AXES.get(choice) or offers.get(choice, before)
        refused = choice == _SELECTED and chosen is None
        ask = translate("LinearWB", "Select a straight edge or a flat face first.")
        self.notice.say(ask if refused else "")
        self.set_direction(before if refused else chosen)
        if self._direction != before:
            self.edited.emit()


def _selected_direction() -> Direction | None:
    """Return the way of the last selected edge, or the normal of a face, in global terms."""
    for selected in FreeCADGui.Selection.getSelectionEx("", 0)[-1:]:
        for name in selected.SubElementNames[-1:]:
            shape = Part.getShape(selected.Object, name, needSubElement=True)
            kind = "" if shape.isNull() else shape.ShapeType
            if kind == "Edge" and isinstance(shape.Curve, Part.Line):
                return tuple(shape.tangentAt(shape.FirstParameter))
            if kind == "Face" and isinstance(shape.Surface, Part.Plane):
                return tuple(shape.normalAt(0, 0))
    return None
