"""An editor for each kind of declared key. They hold values as the settings store them."""

import re
from typing import Any

from linearwb import units
from linearwb.core.fields import Field
from linearwb.errors import InputError
from linearwb.gui.qt import QtCore, QtWidgets
from linearwb.gui.text import sentence, translate
from linearwb.gui.widgets import words
from linearwb.gui.widgets.combos import Combo
from linearwb.gui.widgets.notice import Notice
from linearwb.gui.widgets.quantity import Apply, QuantityField
from linearwb.gui.widgets.unit_style import current_style
from linearwb.reading.values import choose

_LONGEST_BESIDE_LABEL = 16


class Editor(QtCore.QObject):
    """``edited`` gives a new value or None, and ``refused`` the reason why a text gives none."""

    edited = QtCore.Signal(object)
    refused = QtCore.Signal(str)
    wide = False
    """Whether it needs the panel's whole width."""

    def __init__(self, widget: Any, notice: Notice | None = None) -> None:
        super().__init__(widget)
        self.widget, self.notice = widget, notice or Notice()
        self.objection = ""

    def show_value(self, stored: Any) -> None:
        """Show a stored value, unless one is being typed."""
        raise NotImplementedError

    def set_default(self, default: Any) -> None:
        """Show what holds while there is no value: a number in SI, a choice or words."""

    def show_fault(self, text: str | None) -> None:
        """Explain what is wrong with the value."""
        self.notice.say(self.objection or text or "")

    def bind(self, obj: Any, property_name: str | None, apply: Apply) -> None:
        """Tie the editor to a property's expression, if it is of a kind that has one."""


class NumberEditor(Editor):
    """A quantity, stored as a number in the axis file's bare unit."""

    def __init__(self, field: Field) -> None:
        widget = QuantityField(field.kind, words.fixed_unit(field))
        super().__init__(widget, widget.notice)
        self._field, self._unreadable = field, ""
        widget.edited.connect(self._pass_on)
        widget.refused.connect(self.refused)

    def show_value(self, stored: Any) -> None:
        """Show a stored value, or why it is none."""
        self._unreadable = ""
        try:
            self.widget.set_value(number_in(stored, self._field))
        except InputError as error:
            self._unreadable = sentence(str(error))
            self.widget.set_value(None)

    def set_default(self, default: Any) -> None:
        """Show the default as a placeholder."""
        self.widget.set_default(default)

    def show_fault(self, text: str | None) -> None:
        """Explain what is wrong with the value."""
        self.widget.show_fault(text or self._unreadable)

    def bind(self, obj: Any, property_name: str | None, apply: Apply) -> None:
        """Tie the field to a property's expression."""
        self.widget.bind(obj, property_name, apply)

    def _pass_on(self) -> None:
        value = self.widget.value()
        self.edited.emit(None if value is None else units.to_bare(value, self._field.kind))


class ChoiceEditor(Editor):
    """One of a key's choices, or none."""

    def __init__(self, field: Field) -> None:
        super().__init__(Combo([("", ""), *((words.choice(c), c) for c in field.choices)]))
        self._choices = field.choices
        self.wide = max(len(words.choice(each)) for each in field.choices) > _LONGEST_BESIDE_LABEL
        self.set_default(None)
        self.widget.activated.connect(self._pass_on)

    def show_value(self, stored: Any) -> None:
        """Show a stored choice."""
        try:
            self.widget.select("" if stored is None else choose(str(stored), self._choices))
        except InputError:
            self.widget.setCurrentIndex(-1)

    def set_default(self, default: Any) -> None:
        """Name the default in the first entry."""
        text = words.choice(default) if default else translate("LinearWB", "not given")
        self.widget.setItemText(0, f"({text})")

    def _pass_on(self, _index: int) -> None:
        self.edited.emit(self.widget.currentData() or None)


class TextEditor(Editor):
    """A line of text. Subclasses give it a form."""

    def __init__(self) -> None:
        super().__init__(QtWidgets.QLineEdit())
        self.line = self.widget
        self.line.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.line.editingFinished.connect(self._finish)

    def show_value(self, stored: Any) -> None:
        """Show a stored value, unless one is being typed."""
        try:
            text = "" if stored is None else self._write(stored)
        except (ValueError, TypeError):
            text = str(stored)
        if not self.line.isModified() and not self.objection and text != self.line.text():
            self.line.setText(text)
            self.line.setCursorPosition(0)

    def set_default(self, default: Any) -> None:
        """Show the default as a placeholder."""
        if default:
            self.line.setPlaceholderText(self._write(default))

    def _write(self, stored: Any) -> str:
        return str(stored)

    def _read(self, text: str) -> Any:
        return text

    def _finish(self) -> None:
        if not self.line.isModified():
            return
        self.line.setModified(False)
        text, self.objection = self.line.text().strip(), ""
        try:
            value = self._read(text) if text else None
        except InputError as error:
            self.objection = sentence(str(error))
            self.show_fault(None)
            self.refused.emit(self.objection)
        else:
            self.edited.emit(value)


class DirectionEditor(TextEditor):
    """A signed axis, or three numbers."""

    def _write(self, stored: Any) -> str:
        if isinstance(stored, str):
            return stored
        return "; ".join(current_style().number(float(each)) for each in stored)

    def _read(self, text: str) -> Any:
        if re.fullmatch(r"[-+−]?\s*[xyzXYZ]", text):
            return text
        numbers = text.split(";")
        if len(numbers) != 3:
            raise InputError(translate("LinearWB", "Write an axis such as -z, or x; y; z."))
        return [current_style().read(each, "number") for each in numbers]


class PointEditor(TextEditor):
    """Three lengths."""

    wide = True

    def _write(self, stored: Any) -> str:
        style = current_style()
        return "; ".join(
            style.write(units.parse(each, "length"), "length", digits=12) for each in stored
        )

    def _read(self, text: str) -> Any:
        lengths = text.split(";")
        if len(lengths) != 3:
            raise InputError(translate("LinearWB", "Write three lengths: x; y; z."))
        return [units.to_bare(current_style().read(each, "length"), "length") for each in lengths]


class CurveEditor(TextEditor):
    """Rows of a length and a factor."""

    wide = True

    def set_default(self, default: Any) -> None:
        """Show the part's own rows, or else the form."""
        rows = [(f"{length} m", factor) for length, factor in default or ()]
        form = translate("LinearWB", "length: factor; length: factor")
        self.line.setPlaceholderText(self._write(rows) or form)

    def _write(self, stored: Any) -> str:
        style = current_style()
        return "; ".join(
            f"{style.write(units.parse(length, 'length'), 'length', digits=12)}: "
            + style.number(units.parse(factor, "number"), 12)
            for length, factor in stored
        )

    def _read(self, text: str) -> Any:
        style, rows = current_style(), [row.partition(":") for row in text.split(";") if row]
        if not all(colon for _, colon, _ in rows):
            raise InputError(translate("LinearWB", "Write rows such as 500 mm: 2; 600 mm: 3."))
        return [
            [units.to_bare(style.read(length, "length"), "length"), style.read(factor, "number")]
            for length, _, factor in rows
        ]


def editor_for(field: Field) -> Editor:
    """Make the editor that a declaration calls for."""
    if (field.kind, field.shape) == ("length", "vector"):
        return PointEditor()
    if field.kind in units.UNITS:
        return NumberEditor(field)
    if field.kind == "choice":
        return ChoiceEditor(field)
    return {"text": TextEditor, "direction": DirectionEditor, "curve": CurveEditor}[field.kind]()


def number_in(stored: Any, field: Field) -> float | None:
    """Return a stored quantity in SI."""
    if stored is None:
        return None
    value = units.parse(stored, field.kind)
    is_per_cent = field.key == "reliability" and value > 1  # As the axis file reads a bare 95.
    return value / 100 if is_per_cent else value
