"""The colours of the 3D view. The tints are from Okabe and Ito's set for colour-blind readers."""

from collections.abc import Mapping
from typing import Any

PAPER, INK, FAINT_INK = "#ffffff", "#16191d", "#555b63"

MARKS = {
    "support": "#0b4fa8",
    "weight": "#16191d",
    "inertia": "#5d6470",
    "drive": "#882255",
    "applied": "#9a4a00",
    "ghost": "#5b2d9e",
    "dimension": "#39424e",
}
"""Each kind of arrow or line. All are dark and get a light rim, to read on any background."""

TINTS = {"fail": "#d55e00", "tight": "#f0e442", "ample": "#56b4e9", "unknown": "#8c8c8c"}
AMPLE = 1.5
GHOST, GHOST_EDGE = "#d9b8ff", "#5b2d9e"


def tint_of(support: Mapping[str, Any]) -> str:
    """Return the band of a support's margin. One that was not wholly checked is never ample."""
    if support["outcome"] != "pass":
        return "fail" if support["outcome"] == "fail" else "unknown"
    return "tight" if support["margin"] is not None and support["margin"] < AMPLE else "ample"
