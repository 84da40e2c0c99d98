"""What the scripts that build the example models share."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui
import Part
from FreeCAD import Rotation, Vector

Colour = tuple[float, float, float]
Span = tuple[float, float]

BRIGHT_STEEL = (0.86, 0.88, 0.91)
RAW_STEEL = (0.74, 0.78, 0.83)
DARK_STEEL = (0.38, 0.40, 0.45)
BLUE = (0.24, 0.50, 0.85)
YELLOW = (1.00, 0.80, 0.10)
RED = (1.00, 0.30, 0.18)
BRONZE = (0.85, 0.60, 0.25)
RUBBER = (0.13, 0.13, 0.14)
X, Y, Z = Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1)


def block(x: Span, y: Span, z: Span) -> Any:
    """Return the box that fills three spans."""
    return Part.makeBox(x[1] - x[0], y[1] - y[0], z[1] - z[0], Vector(x[0], y[0], z[0]))


def face(corners: list[tuple[float, float, float]]) -> Any:
    """Return the flat polygon through ``corners``."""
    return Part.Face(Part.makePolygon([Vector(*corner) for corner in [*corners, corners[0]]]))


def fused(first: Any, *others: Any) -> Any:
    """Return one solid without the seams of the pieces."""
    return first.fuse(list(others)).removeSplitter().Solids[0]


def add(parent: Any, label: str, colour: Colour, kind: str = "Part::Feature", **values: Any) -> Any:
    """Add a coloured part to the container ``parent``."""
    part = parent.newObject(kind, label.title().replace(" ", ""))
    part.Label = label
    for name, value in values.items():
        setattr(part, name, value)
    part.ViewObject.ShapeColor = colour
    part.ViewObject.LineColor = tuple(0.35 * channel for channel in colour)
    part.ViewObject.LineWidth = 1
    part.ViewObject.PointSize = 1
    part.ViewObject.Deviation = 0.1
    return part


def save(build: Callable[[Any], Any], name: str, file: str, turn: float, tilt: float) -> None:
    """Build a model and save it in this folder, with nothing personal inside."""
    document = FreeCAD.newDocument(name)
    build(document)
    document.CreatedBy = document.LastModifiedBy = document.Company = ""
    document.License = "LGPL-2.1-or-later"
    document.LicenseURL = ""
    view = FreeCADGui.getDocument(document.Name).ActiveView
    view.setAnimationEnabled(False)
    view.setCameraOrientation(Rotation(Z, turn).multiply(Rotation(X, tilt)).Q)
    view.fitAll()
    target = Path(__file__).with_name(file)
    target.unlink(missing_ok=True)  # FreeCAD would keep the old file as a backup.
    document.saveAs(str(target))
    FreeCAD.closeDocument(document.Name)
