"""What the benchmarks share: interleaved runs, their minima, and a ratio against its target."""

from __future__ import annotations

import os
import subprocess
import tempfile
import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent

Task = Callable[[], object]


class Timing(NamedTuple):
    """The least times of a task, in seconds. ``cpu`` includes the processes that it waited for."""

    wall: float
    cpu: float


def fastest(tasks: Mapping[str, Task], rounds: int) -> dict[str, Timing]:
    """Run the tasks in turn, after one round to warm up, and keep the least times of each.

    Other work on the machine only ever adds time, and taking turns gives each task the same odds
    of a quiet moment.
    """
    for task in tasks.values():
        task()
    runs = [{name: _timed(task) for name, task in tasks.items()} for _ in range(rounds)]
    return {
        name: Timing(min(run[name].wall for run in runs), min(run[name].cpu for run in runs))
        for name in tasks
    }


def command(arguments: Sequence[str], cache: Path, exits: Sequence[int] = (0,)) -> Task:
    """A task that runs a process in the repository, with its byte-code cached in ``cache``."""
    environment = {**os.environ, "PYTHONPYCACHEPREFIX": str(cache)}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)

    def run() -> None:
        done = subprocess.run(
            arguments, cwd=ROOT, env=environment, capture_output=True, text=True, check=False
        )
        if done.returncode not in exits or "Traceback" in done.stderr:
            raise SystemExit(f"{' '.join(arguments)} exited with {done.returncode}:\n{done.stderr}")

    return run


def in_freecad(module: str, function: str, *arguments: object) -> int:
    """Call a benchmark's function in FreeCAD, pass on what it prints, and return an exit code.

    FreeCAD's own output is progress bars, and its exit code says nothing, so files carry both.
    """
    with tempfile.TemporaryDirectory() as folder:
        script, met, log = (Path(folder, name) for name in ("run.py", "met", "log"))
        script.write_text(
            f"import contextlib, sys\nsys.path[:0] = {[str(ROOT / 'benchmarks'), str(ROOT)]!a}\n"
            f"import {module}\nwith contextlib.redirect_stdout(open({str(log)!a}, 'w', 1)):\n"
            f"    if {module}.{function}(*{arguments!a}):\n"
            f"        open({str(met)!a}, 'w').close()\n"
        )
        program = os.environ.get("LINEARWB_FREECAD", "freecadcmd")
        subprocess.run([program, str(script)], stdout=subprocess.DEVNULL, check=False)
        print(log.read_text() if log.exists() else "FreeCAD ran nothing.\n", end="")
        return 0 if met.exists() else 1


def report(name: str, timing: Timing, baseline: Timing, target: float) -> bool:
    """Print a timing over its baseline, and return whether the wall-clock ratio is on target."""
    ratio = timing.wall / baseline.wall
    cpu = f", CPU {timing.cpu / baseline.cpu:.2f}" if baseline.cpu else ""
    print(
        f"{name}: {timing.wall * 1e3:.0f} ms / {baseline.wall * 1e3:.0f} ms = {ratio:.2f}{cpu}; "
        f"target {target:g}: {'met' if ratio <= target else 'MISSED'}"
    )
    return ratio <= target


def _timed(task: Task) -> Timing:
    wall, cpu = time.perf_counter(), _cpu_time()
    task()
    return Timing(time.perf_counter() - wall, _cpu_time() - cpu)


def _cpu_time() -> float:
    try:
        import resource
    except ImportError:  # Windows, which does not count the time of child processes
        return 0.0
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime
