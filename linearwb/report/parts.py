"""Catalogue parts, for the ``parts`` command."""

from __future__ import annotations

import textwrap
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from linearwb import units
from linearwb.catalogue.parts import RATINGS, Part
from linearwb.core.fields import Field
from linearwb.files.result_values import ratings_mapping
from linearwb.report.figures import NOTHING
from linearwb.report.tables import CONFIRM, Table, credit
from linearwb.report.terminal import table_text

_MOST_COLUMNS = 8


def part_mapping(part: Part) -> dict[str, Any]:
    """Return a part as JSON holds it; ratings are in the axis file's bare units."""
    ratings = ratings_mapping(part.ratings, RATINGS[part.family])
    return {**part.source._asdict(), "family": part.family, "ratings": ratings}


def parts_text(parts: Sequence[Part]) -> str:
    """List parts under their documents; a single part is shown with all its ratings."""
    groups: dict[tuple[str, ...], list[Part]] = defaultdict(list)
    for part in parts:
        groups[part.family, part.maker, part.document, part.edition].append(part)
    blocks = [_group(group, whole=len(parts) == 1) for group in groups.values()]
    return "\n\n".join([*blocks, textwrap.fill(CONFIRM, 100)])


def _group(parts: list[Part], whole: bool) -> str:
    first = parts[0]
    fields = [
        field
        for field in RATINGS[first.family]
        if field.kind != "curve"
        and (whole or field.kind != "choice")
        and any(field.key in part.ratings for part in parts)
    ]
    if whole:
        rows = [[field.key, _rating(first, field), field.doc] for field in fields]
        table = Table([first.name, "rating", ""], rows, [False, True, False])
    else:
        fields = fields[:_MOST_COLUMNS]
        rows = [[part.name, *(_rating(part, field) for field in fields)] for part in parts]
        table = Table(["part", *(f.key for f in fields)], rows, [False] + [True] * len(fields))
    notes = dict.fromkeys(part.note for part in parts if part.note)
    title = credit(first.source._replace(name=first.family, note="")._asdict())
    return "\n".join([title, *table_text(table), *notes])


def _rating(part: Part, field: Field) -> str:
    value = part.ratings.get(field.key)
    if value is None or field.kind not in units.UNITS:
        return value or NOTHING
    return f"{units.to_bare(value, field.kind):,.10g} {units.bare_unit(field.kind)}".strip()
