"""Writes the report, or its figures, to a file."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path

from linearwb.core.evaluate import evaluate
from linearwb.core.model import Axis
from linearwb.files.result import to_mapping
from linearwb.files.saving import write_whole
from linearwb.reading.text import refuse
from linearwb.report.page.document import report
from linearwb.report.sheet import csv_bytes
from linearwb.report.tables import Data


def save_report(
    axes: Sequence[Axis],
    path: Path,
    pictures: Mapping[str, bytes] | None = None,
    broken: Sequence[str] = (),
    replace: bool = True,
) -> list[Data]:
    """Write HTML or CSV, as the path's ending says, and return the axes' result mappings.

    Without ``replace``, a table that is no earlier export is kept: it may be a trace.
    """
    ending = path.suffix.lower()
    if ending == ".csv":
        if not replace and _is_other_table(path):
            raise refuse(path, "exists and is no earlier export; choose another name, or delete it")
        results: list[Data] = [to_mapping(evaluate(axis)) for axis in axes]
        write_whole(path, csv_bytes(results))
    elif ending in (".html", ".htm"):
        page, results = report(axes, pictures, broken)
        write_whole(path, page.encode("utf-8"))
    else:
        raise refuse(path, "must end in .html or .csv")
    return results


def _is_other_table(path: Path) -> bool:
    heading = csv_bytes([]).rstrip()
    try:
        with path.open("rb") as file:
            return file.read(len(heading)) not in (b"", heading)
    except OSError:
        return False
