"""A whole ``linearwb check`` of a long trace, over what numpy.loadtxt takes to read its file."""

from __future__ import annotations

import argparse
import json
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

import numpy as np
from timing import ROOT, command, fastest, report

GUIDES = {"blocks": ("HGH20CA", 4.0), "rollers": ("RKY 52", 10.0), "shoes": ("LR2055Z", 10.0)}
MOST_MEGABYTES = 1000
# Prints the peak memory of a check, in kB on Linux.
_MEASURE = (
    "import linearwb, resource, sys; linearwb.check(sys.argv[1]).to_dict();"
    "print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)"
)


def write_trace(path: Path, rows: int, with_force: bool) -> None:
    """A wandering motion through a 1 µm encoder at 1 kHz, hard enough to lift a shoe."""
    time = np.arange(rows) * 1e-3
    columns = [time, 300 * np.sin(2 * time) + 40 * np.sin(5.3 * time)]
    if with_force:
        columns.append(100 * np.sin(0.7 * time) + np.random.default_rng(0).normal(0, 10, rows))
    header = ",".join(["time [s]", "position [mm]", "force [N]"][: len(columns)])
    np.savetxt(path, np.column_stack(columns), "%.3f", ",", header=header, comments="")


def measure(folder: Path, rows: int, with_force: bool, rounds: int) -> bool:
    """Time each guide on one trace, and return whether all are on target."""
    trace = folder / "trace.csv"
    write_trace(trace, rows, with_force)
    tasks = {"loadtxt": partial(np.loadtxt, trace, delimiter=",", skiprows=1)}
    for name, (part, _) in GUIDES.items():
        axis = {
            "guide": {"part": part, "layout": {"lx": 300, "ly": 200}},
            "masses": [{"mass": 100, "at": [20, 60, 200]}],
            "drive": {"at": [0, 60, 0]},  # Shoes that only bear on a flat way take no yaw.
            "cycle": {"trace": trace.name, "force_at": [0, 60, 0]},
        }
        (folder / f"{name}.json").write_text(json.dumps(axis))
        check = [sys.executable, "-m", "linearwb", "check", str(folder / f"{name}.json")]
        tasks[name] = command(check, folder / "cache")
    times = fastest(tasks, rounds)
    print(f"{rows:,} rows of position{' and force' if with_force else ''}")
    met = [report(name, times[name], times["loadtxt"], most) for name, (_, most) in GUIDES.items()]
    if sys.platform == "linux":
        line = [sys.executable, "-c", _MEASURE, str(folder / "shoes.json")]
        megabytes = int(subprocess.check_output(line, cwd=ROOT)) / 1000
        print(f"peak memory: {megabytes:.0f} MB")
        met.append(megabytes < MOST_MEGABYTES * max(rows / 1e6, 1))
    return all(met)


def main() -> int:
    """Run the benchmark, and return its exit code."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=1_000_000)
    parser.add_argument("--rounds", type=int, default=5)
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        met = [measure(Path(folder), args.rows, each, args.rounds) for each in (False, True)]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
