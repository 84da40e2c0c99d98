"""How the user reads and writes quantities: FreeCAD's unit schema and decimal mark.

FreeCAD's own strings will not do. They are rounded, and most schemas give a force as mm*kg/s^2.
"""

import math
from typing import NamedTuple

import FreeCAD

from linearwb import units
from linearwb.errors import InputError
from linearwb.gui.qt import QtCore
from linearwb.gui.text import translate

_METRIC = {
    "density": "kg/m³",
    "moment": "N·m",
    "acceleration": "m/s²",
    "angle": "°",
    "inertia": "kg·m²",
    "years": "a",
    "fraction": "%",
}
_INCHES = {
    "length": "in",
    "mass": "lb",
    "density": "lb/in³",
    "line density": "lb/ft",
    "force": "lbf",
    "moment": "lbf·in",
    "speed": "in/s",
    "acceleration": "in/s²",
    "temperature": "°F",
}
_FEET = {
    **_INCHES,
    "length": "ft",
    "density": "lb/ft³",
    "moment": "lbf·ft",
    "speed": "ft/s",
    "acceleration": "ft/s²",
}
# By the schema's number, which FreeCAD stores in documents and so keeps.
_SCHEMAS = {
    1: {"length": "m"},
    2: _INCHES,
    3: _INCHES,
    4: {"length": "cm"},
    5: _INCHES,
    6: {"speed": "mm/min"},
    7: _FEET,
    9: {"length": "m"},
}


class Style(NamedTuple):
    """A unit schema and a decimal mark."""

    schema: int
    mark: str

    def unit(self, kind: str) -> str:
        """Name the unit in which a kind of quantity is shown."""
        chosen = _METRIC | _SCHEMAS.get(self.schema, {})
        return chosen.get(kind, units.bare_unit(kind))

    def number(self, value: float, digits: int = 7) -> str:
        """Write a number without grouping, so that it reads back."""
        return f"{float(f'{value:.{digits}g}') + 0.0:.15g}".replace(".", self.mark)

    def write(self, si: float, kind: str, unit: str | None = None, digits: int = 7) -> str:
        """Write a value with its unit."""
        unit = self.unit(kind) if unit is None else unit
        return f"{self.number(in_unit(si, unit, kind), digits)} {unit}".strip()

    def read(self, text: str, kind: str, unit: str | None = None) -> float:
        """Return what was typed in SI. A bare number is in the unit that is shown."""
        digits, typed = units.split(text)
        if self.mark == "," and units.may_be_thousands(digits):
            doubt = translate("LinearWB", "'{0}' is ambiguous: write {1} or {2}.")
            raise InputError(doubt.format(digits, *(digits.replace(".", m) for m in ("", ","))))
        if self.mark == "," and units.has_decimal_comma(digits) and "." not in digits:
            digits = digits.replace(",", ".")
        unit = typed or (self.unit(kind) if unit is None else unit)
        value = units.to_si(units.read_number(digits), unit, kind)
        if not math.isfinite(value):
            raise InputError(translate("LinearWB", "This number is too large."))
        return value


def current_style() -> Style:
    """Return the style as it is now. FreeCAD has no signal for a change of it."""
    return Style(int(FreeCAD.Units.getSchema()), str(QtCore.QLocale().decimalPoint()))


def in_unit(si: float, unit: str, kind: str) -> float:
    """Convert from SI. A temperature's unit has an offset as well as a size."""
    zero = units.to_si(0.0, unit, kind)
    return (si - zero) / (units.to_si(1.0, unit, kind) - zero)
