"""The user's preferences, from FreeCAD's parameter store. Start-up imports this module."""

import os
from typing import Any

import FreeCAD

PATH = "Mod/LinearWB"
LAYERS = {
    "ShowLabels": True,
    "ShowReactions": True,
    "ShowTint": True,
    "ShowCentroid": True,
    "ShowForces": True,
    "ShowDimensions": True,
    "ShowWorstPose": True,
    "ShowLegend": True,
}
"""The view property of each layer, and whether it is on until the user says otherwise."""

LABEL_SIZE, LABEL_SIZES = 12, (8, 24)
DENSITY = 7850.0

_PARTS_VARIABLE = "LINEARWB_PARTS"
_INHERITED_FOLDERS = os.environ.get(_PARTS_VARIABLE, "")


def store() -> Any:
    """Return FreeCAD's group of our parameters."""
    return FreeCAD.ParamGet(f"User parameter:BaseApp/Preferences/{PATH}")


def layer_is_on(name: str) -> bool:
    """Say whether a new axis shows the layer."""
    return bool(store().GetBool(name, LAYERS[name]))


def label_size() -> int:
    """Return the height of the labels' text, in pixels."""
    smallest, largest = LABEL_SIZES
    return min(max(int(store().GetInt("LabelSize", LABEL_SIZE)), smallest), largest)


def fallback_density() -> float | None:
    """Return the density that a new axis gives parts with none of their own, in kg/m^3."""
    density = float(store().GetFloat("FallbackDensity", DENSITY))
    return density if density > 0 else None


def parts_folder() -> str:
    """Return the folder of the user's own parts, or nothing."""
    return str(store().GetString("PartsFolder", ""))


def apply_parts_folder() -> None:
    """Make the catalogue, which knows nothing of FreeCAD, search the user's folder too."""
    if folders := os.pathsep.join(filter(None, (_INHERITED_FOLDERS, parts_folder()))):
        os.environ[_PARTS_VARIABLE] = folders
    else:
        os.environ.pop(_PARTS_VARIABLE, None)
