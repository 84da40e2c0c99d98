"""Time a whole `linearwb check` against the import of its dependencies. Exit 1 on a miss."""

from __future__ import annotations

import argparse
import sys
import tempfile
from pathlib import Path

from timing import ROOT, command, fastest, report

TARGET = 2.0
BASELINE = "import numpy, yaml"
# Pass, fail and incomplete are all whole calculations; bad input is not.
CALCULATED = (0, 1, 3)


def main() -> int:
    """Time each axis file that is named, or else every example."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="axis files (default: the examples)")
    parser.add_argument("--rounds", type=int, default=15, help="runs of each command")
    arguments = parser.parse_args()
    if arguments.rounds < 1:
        parser.error("--rounds must be at least 1")
    files = arguments.files or sorted((ROOT / "examples").glob("*.yaml"))
    with tempfile.TemporaryDirectory() as folder:
        cache = Path(folder)
        tasks = {BASELINE: command([sys.executable, "-c", BASELINE], cache)}
        for file in files:
            check = [sys.executable, "-m", "linearwb", "check", str(file.resolve())]
            tasks[str(file)] = command(check, cache, CALCULATED)
        timings = fastest(tasks, arguments.rounds)
    met = [report(file.name, timings[str(file)], timings[BASELINE], TARGET) for file in files]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
