"""Time `detect_axes` on FreeCAD files against integrating their solids. Exit 1 on a miss.

Run it with any Python: it starts itself again in the `freecadcmd` on the PATH.
"""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from timing import ROOT, fastest, in_freecad, report

RATIO, SECONDS = 2.0, 2.0  # Either will do.


def measure(path: Path, rounds: int) -> bool:
    """Print one file's times, and return whether they are on target. The file is not saved."""
    import FreeCAD

    from linearwb import cad
    from linearwb.cad.detect.survey import Survey

    doc = FreeCAD.openDocument(str(path))
    solids = [body.outline.solid for body in Survey(doc).bodies]
    times = fastest(
        {
            "baseline": lambda: [(s.Volume, getattr(s, "CenterOfMass", None)) for s in solids],
            "detection": lambda: cad.detect_axes(doc),
        },
        rounds,
    )
    name = f"{path.name} ({len(solids)} solids, axes: {len(cad.detect_axes(doc))})"
    target = max(RATIO, SECONDS / times["baseline"].wall)
    met = report(name, times["detection"], times["baseline"], round(target, 2))
    for opened in list(FreeCAD.listDocuments()):
        FreeCAD.closeDocument(opened)
    return met


def measure_all(files: list[str], rounds: int) -> bool:
    """Run inside FreeCAD, and return whether every target is met."""
    met = [measure(Path(file), rounds) for file in files]
    return all(met)


def main() -> int:
    """Start FreeCAD, and pass on what the benchmark prints."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="by default, the models in examples/")
    parser.add_argument("--rounds", type=int, default=3)
    options = parser.parse_args()
    paths = options.files or sorted((ROOT / "examples").glob("*.FCStd"))
    for path in paths:
        if not path.is_file():
            parser.error(f"{path} is not a file")
    files = [str(path.resolve()) for path in paths]
    return in_freecad("detection", "measure_all", files, options.rounds)


if __name__ == "__main__":
    sys.exit(main())
