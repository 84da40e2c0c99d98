"""Several axes as one machine."""

from __future__ import annotations

import math
from collections.abc import Iterable

from linearwb.report import figures
from linearwb.report.figures import NOTHING
from linearwb.report.tables import Data, Table

# The units in which lives are compared: the first that every axis has. Only the times tell what
# fails first, as axes travel at different speeds.
_CLOCKS = (
    ("life_years", "years", "fails first"),
    ("machine_hours", "hours", "fails first"),
    ("life_km", "distance", "has the shortest life by distance (not every axis has a cycle)"),
)


def all_axes(results: Iterable[Data]) -> list[Data]:
    """Return the results, each followed by those of the axes that it carries."""
    found = []
    for result in results:
        carried = (each["result"] for each in result["carries"] if each["result"])
        found += [result, *all_axes(carried)]
    return found


def first_element(result: Data) -> str | None:
    """Name an axis's shortest-lived element, if its life is known."""
    if result["life_km"] is None:
        return None
    if result["screw"] and result["screw"]["life_km"] == result["life_km"]:
        return "the screw"
    return str((result["envelope"] or result)["guide"]["governing"]["name"])


def machine_summary(axes: list[Data]) -> str:
    """Say why the machine does not pass, if so, and which element will fail first."""
    sentences = []
    for verdict in ("fail", "incomplete"):
        sentences += [f"{a['name']}: {a['summary']}" for a in axes if a["verdict"] == verdict][:1]
    known = [axis for axis in axes if axis["life_km"] is not None]
    if known:
        key, kind, claim = next(c for c in _CLOCKS if all(a[c[0]] is not None for a in known))
        first = min(known, key=lambda axis: axis[key] or math.inf)
        among = "" if all(axis["life_rated"] for axis in axes) else "Of what is rated, "
        life = figures.figure(first[key], kind)
        sentence = f"{among}in {first['name']}, {first_element(first)} {claim}: {life}."
        sentences.append(sentence[0].upper() + sentence[1:])
    return " ".join(sentences)


def machine_table(axes: list[Data]) -> Table:
    """One row for each axis."""
    rows = []
    for axis in axes:
        calculated = axis["screw"] or (axis["guide"] and axis["guide"]["governing"])
        cells = [
            figures.life(axis["life_km"], axis["life_rated"]),
            figures.figure(axis["machine_hours"], "hours") if axis["life_rated"] else NOTHING,
            figures.safety(axis["static_safety"], axis["safety_rated"]),
        ]
        first = first_element(axis) or NOTHING
        rows.append(
            [axis["name"], axis["verdict"], first, *(cells if calculated else [NOTHING] * 3)]
        )
    header = ["axis", "verdict", "shortest-lived", "life", "machine hours", "static safety"]
    return Table(header, rows, [False, False, False, True, True, True])
