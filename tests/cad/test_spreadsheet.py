"""What is written into a sheet is still the same after the file has been saved and opened."""

import FreeCAD
import pytest

from linearwb.cad import spreadsheet
from linearwb.report.sheet import HEADER

NAMES = ["=A1", "12 mm", "'x", "''y", "007", "km", "a\nb", '<<ü>> "q" \\n &', "1>0", "end\\"]
NUMBERS = [0.0, -3.5, 1e-9, 2308918.41234, 3e9, 1.23456789012e13]


def test_names_and_large_numbers_outlast_the_file(tmp_path):
    document, rest = FreeCAD.newDocument(), [None] * (len(HEADER) - 1)
    table = {str(key): [cell, *rest] for key, cell in enumerate([*NAMES, *NUMBERS, 2e17])}
    name = spreadsheet.write(document, table, "Then", "Sheet").sheet.Name
    document.recompute()
    document.saveAs(str(tmp_path / "sheet.FCStd"))
    FreeCAD.closeDocument(document.Name)
    document = FreeCAD.openDocument(str(tmp_path / "sheet.FCStd"))
    sheet = document.getObject(name)
    document.recompute()
    cells = [sheet.get(f"A{row}") for row in range(3, 3 + len(table))]
    assert cells[: len(NAMES)] == NAMES
    assert cells[len(NAMES) : -1] == pytest.approx(NUMBERS, rel=1e-9)
    assert cells[-1] == "2e+17"
    assert spreadsheet.write(document, table, "Now", "Sheet") == (sheet, None)
