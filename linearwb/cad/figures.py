"""Writes a result into the read-only properties of an axis and its entries.

A figure that is not known is NaN, because zero would read as a figure. The life and the safety
of a rated support with no load are infinite.
"""

import json
import math
from collections.abc import Sequence
from typing import Any

import FreeCAD

_BROKEN = "broken"
_LOADS = {"Load": "peak_load_N", "RadialLoad": "radial_N", "AxialLoad": "axial_N"}
_MARGINS = {"Life": "life_km", "StaticSafety": "static_safety"}
_GEOMETRY = {"Lx": "lx_mm", "Ly": "ly_mm", "Lc": "lc_mm"}


def show(axis: Any, entries: Sequence[Any], result: dict[str, Any], frame: Sequence[float]) -> None:
    """Show a result. `frame` is the frame's matrix, row by row."""
    geometry, guide = result["geometry"], result["guide"]
    for entry, support in zip(entries, guide["supports"], strict=True):
        for name, key in _LOADS.items():
            setattr(entry, name, _figure(support.get(key)))
        _show_margins(entry, support, [support])
        entry.Status = support["outcome"]
    for name, key in _GEOMETRY.items():
        setattr(axis, name, _figure(geometry.get(key)))
    axis.Mass = _figure(geometry["mass_kg"])
    axis.Centroid = FreeCAD.Vector(*(geometry["centroid_mm"] or [math.nan] * 3))
    _show_margins(axis, guide, guide["supports"])
    axis.Frame = FreeCAD.Placement(FreeCAD.Matrix(*frame))
    axis.Status = result["verdict"]
    axis.Message = _message(result)
    axis.ResultJson = to_text(result)


def show_broken(axis: Any, entries: Sequence[Any], reason: str) -> None:
    """Clear every figure, and say why."""
    for entry in entries:
        clear_entry(entry)
    for name in (*_GEOMETRY, *_MARGINS, "Mass"):
        setattr(axis, name, math.nan)
    axis.Centroid = FreeCAD.Vector(math.nan, math.nan, math.nan)
    axis.Frame = FreeCAD.Placement()
    axis.Status = _BROKEN
    axis.Message = reason
    axis.ResultJson = ""


def clear_entry(entry: Any) -> None:
    """Clear the figures of one support."""
    for name in (*_LOADS, *_MARGINS):
        setattr(entry, name, math.nan)
    entry.Status = _BROKEN


def to_text(result: dict[str, Any]) -> str:
    """The result as `ResultJson` holds it."""
    return json.dumps(result, allow_nan=False)


def support_count(axis: Any) -> int:
    """How many supports the shown result has."""
    return len(json.loads(axis.ResultJson)["guide"]["supports"])


def _show_margins(obj: Any, figures: dict[str, Any], supports: Sequence[dict[str, Any]]) -> None:
    idle = bool(supports) and all(s["rated"] and s["peak_load_N"] == 0 for s in supports)
    for name, key in _MARGINS.items():
        setattr(obj, name, math.inf if idle else _figure(figures.get(key)))


def _message(result: dict[str, Any]) -> str:
    summary = result["summary"]
    return " ".join([summary, *(line for line in result["missing"] if line not in summary)])


def _figure(value: float | None) -> float:
    return math.nan if value is None else float(value)
