"""A whole ``linearwb select``, over a whole ``linearwb check`` of the same file."""

from __future__ import annotations

import argparse
import sys
import tempfile
from pathlib import Path

from timing import ROOT, command, fastest, report

TARGET = 2.0


def main() -> int:
    """Run the benchmark, and return its exit code."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, default=sorted(ROOT.glob("examples/*.yaml")))
    parser.add_argument("--rounds", type=int, default=10)
    args = parser.parse_args()
    met = []
    with tempfile.TemporaryDirectory() as cache:
        for path in args.files:
            tasks = {
                verb: command(
                    [sys.executable, "-m", "linearwb", verb, str(path.resolve())],
                    Path(cache),
                    (0, 1, 3),
                )
                for verb in ("check", "select")
            }
            times = fastest(tasks, args.rounds)
            met.append(report(path.name, times["select"], times["check"], TARGET))
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
