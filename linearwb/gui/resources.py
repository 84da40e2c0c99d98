"""Files that ship beside the package."""

from pathlib import Path
from typing import Any

import FreeCADGui

ICONS = Path(__file__).resolve().parents[2] / "icons"


def icon(name: str) -> str:
    """Return the path of an icon, as text because FreeCAD takes no ``Path``."""
    return str(ICONS / f"{name}.svg")


def loaded_icon(name: str) -> Any:
    """Return an icon as a ``QIcon``. FreeCAD's loader works where Qt lacks its SVG plug-in."""
    return FreeCADGui.getIcon(icon(name))
