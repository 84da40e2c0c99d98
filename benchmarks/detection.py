"""Time `detect_axes` on FreeCAD files against integrating their solids. Exit 1 on a miss.

Run it with any Python: it starts itself again in the `freecadcmd` on the PATH.
"""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from timing import ROOT, fastest, report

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


def in_freecad(files: list[str], rounds: int, outcome: str) -> None:
    """Run the benchmark. FreeCAD's exit code says nothing, so the outcome goes into a file."""
    met = [measure(Path(file), rounds) for file in files]
    Path(outcome).write_text("met" if all(met) else "missed")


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
    with tempfile.TemporaryDirectory() as folder:
        script, outcome, log = (Path(folder, name) for name in ("run.py", "outcome", "log"))
        script.write_text(
            f"import contextlib, sys\nsys.path[:0] = {[str(ROOT / 'benchmarks'), str(ROOT)]!a}\n"
            f"import detection\nwith open({str(log)!a}, 'w') as log:\n"
            "    with contextlib.redirect_stdout(log):\n"
            f"        detection.in_freecad({files!a}, {options.rounds}, {str(outcome)!a})\n"
        )
        program = os.environ.get("FREECAD_BIN", "freecadcmd")
        subprocess.run([program, str(script)], stdout=subprocess.DEVNULL, check=False)
        print(log.read_text() if log.exists() else "FreeCAD ran nothing.\n", end="")
        return 0 if outcome.exists() and outcome.read_text() == "met" else 1


if __name__ == "__main__":
    sys.exit(main())
