"""Files that ship beside the package."""

from pathlib import Path

ICONS = Path(__file__).resolve().parents[2] / "icons"


def icon(name: str) -> str:
    """Return the path of an icon, as text because FreeCAD takes no ``Path``."""
    return str(ICONS / f"{name}.svg")
