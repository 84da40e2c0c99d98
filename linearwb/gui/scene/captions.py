"""What the labels say, and where in the model they point."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import FreeCAD
import Part

from linearwb.gui.text import translate
from linearwb.report import figures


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
        return [Caption(_middle_of_parts(axis), Card(title, "broken", note=axis.Message))]
    result = json.loads(axis.ResultJson)
    weighed = all(row["mass_kg"] is not None for row in result["masses"])
    card = _support_card if weighed else _unweighed_card
    return [
        Caption(_global(axis, support["at_mm"]), card(support))
        for support in result["guide"]["supports"]
    ]


def _support_card(support: Mapping[str, Any]) -> Card:
    rated = support["rated"]
    rows = (
        (translate("LinearWB", "Load"), figures.force(support["peak_load_N"])),
        (translate("LinearWB", "Life"), figures.life(support["life_km"], rated)),
        (translate("LinearWB", "Safety"), figures.safety(support["static_safety"], rated)),
    )
    return Card(support["name"], support["outcome"], rows)


def _unweighed_card(support: Mapping[str, Any]) -> Card:
    """Show no figure, as in the tree: a load that leaves out a part's weight would mislead."""
    note = translate("LinearWB", "A moving part has no mass")
    return Card(support["name"], support["outcome"], note=note)


def _middle_of_parts(axis: Any) -> tuple[float, float, float]:
    """Find a place for a broken axis, which has no frame, among the parts that it still has."""
    box = FreeCAD.BoundBox()
    for root, paths in axis.Supports or axis.Carriage:
        for path in paths or [""]:
            if root is not None and root.getSubObject(path, retType=1) is not None:
                part_box = Part.getShape(root, path).BoundBox
                if part_box.isValid():
                    box.add(part_box)
    return (box.Center.x, box.Center.y, box.Center.z) if box.isValid() else (0.0, 0.0, 0.0)


def _global(axis: Any, at_mm: list[float]) -> tuple[float, float, float]:
    point = axis.Frame.multVec(FreeCAD.Vector(*at_mm))
    return point.x, point.y, point.z
