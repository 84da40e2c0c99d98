"""What the labels say, and where in the model they point."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import FreeCAD
from linearwb.report import figures

from linearwb.gui.text import translate


@dataclass(frozen=True)
class Card:
    """A label's content: a title, then figures as (name, value) rows or a note."""

    title: str
    status: str
    rows: tuple[tuple[str, str], ...] = ()
    note: str = ""


@dataclass(frozen=True)
class Caption:
    """A card and the global point, in mm, that it belongs to."""

    at: tuple[float, float, float]
    card: Card


def captions(axis: Any) -> list[Caption]:
    """Return a caption for each support; for a broken axis, one with the reason and no figure."""
    if axis.Status == "broken" or not axis.ResultJson:
        if not axis.Message:
            return []
        title = translate("LinearWB", "{axis}: no result").format(axis=axis.Label)
        return [Caption(_global(axis, [0, 0, 0]), Card(title, "broken", note=axis.Message))]
    guide = json.loads(axis.ResultJson).get("guide") or {}
    return [
        Caption(_global(axis, support["at_mm"]), _support_card(support))
        for support in guide.get("supports", [])
    ]


def _support_card(support: Mapping[str, Any]) -> Card:
    rated = support["rated"]
    rows = (
        (translate("LinearWB", "Load"), figures.force(support["peak_load_N"])),
        (translate("LinearWB", "Life"), figures.life(support["life_km"], rated)),
        (translate("LinearWB", "Safety"), figures.safety(support["static_safety"], rated)),
    )
    return Card(support["name"], support["outcome"], rows)


def _global(axis: Any, at_mm: list[float]) -> tuple[float, float, float]:
    point = axis.Frame.multVec(FreeCAD.Vector(*at_mm))
    return point.x, point.y, point.z
