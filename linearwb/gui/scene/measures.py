"""Figures in the user's units.

Most of FreeCAD's unit systems write a force as mm*kg/s^2, so loads only choose between metric and
imperial. Lengths take the unit that FreeCAD itself would show.
"""

import FreeCAD

from linearwb import units
from linearwb.core.figures import show
from linearwb.gui.text import sentence
from linearwb.report import figures

_POUNDS = {"force": "lbf", "moment": "lbf·in", "mass": "lb"}


def unit(kind: str) -> tuple[str, float]:
    """Return the name of the user's unit of force, moment or mass, and its size in SI."""
    if not _preferred(100.0)[2].endswith("m"):  # Each release names its unit systems otherwise.
        return _POUNDS[kind], units.to_si(1.0, _POUNDS[kind], kind)
    return {"force": "N", "moment": "N m", "mass": "kg"}[kind], 1.0


def force(newtons: float | None) -> str:
    """Write a force."""
    return _written(newtons, "force", 3)


def moment(newton_metres: float | None) -> str:
    """Write a moment."""
    return _written(newton_metres, "moment", 3)


def mass(kg: float) -> str:
    """Write a mass."""
    return _written(kg, "mass", 4)


def length(mm: float) -> str:
    """Write a length."""
    text, size, name = _preferred(mm)
    if name not in ("mm", "cm", "m", "in"):  # Such as feet with fractions of an inch.
        return text
    return f"{sentence(show(mm / size, 'number', 4))} {name}"


def _preferred(mm: float) -> tuple[str, float, str]:
    """Return FreeCAD's text for a length, and the size and name of the unit in it."""
    text, size, name = FreeCAD.Units.Quantity(mm, FreeCAD.Units.Length).getUserPreferred()
    return text, size, name


def _written(value: float | None, kind: str, digits: int) -> str:
    if value is None:
        return figures.NOTHING
    name, size = unit(kind)
    return f"{sentence(show(value / size, 'number', digits))} {name}"
