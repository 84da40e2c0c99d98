"""One task in a FreeCAD process of its own, which may crash or hang without taking us along."""

from __future__ import annotations

import contextlib
import json
import os
import signal
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from linearwb.headless.finding import find_freecad
from linearwb.reading.text import refuse, stamp

TIMEOUT = 600.0
_HERE = Path(__file__).resolve().parent
_LAST_WORDS = 300


def ask(task: str, file: Path, freecad: str | None = None, timeout: float | None = None) -> Any:
    """Return the answer of a function of `linearwb.cad.batch` for a file."""
    stamp(file)
    program, timeout = find_freecad(freecad), timeout or TIMEOUT
    with tempfile.TemporaryDirectory(prefix="linearwb-", ignore_cleanup_errors=True) as scratch:
        answer, log = Path(scratch) / "answer.json", Path(scratch) / "log"
        job = {"task": task, "file": str(file.absolute()), "answer": str(answer)}
        try:
            code = _run([*program, str(_HERE / "inside.py")], job, log, timeout)
        except OSError as error:
            raise refuse(
                file, f"FreeCAD could not be started as {program[0]}: {error.strerror}"
            ) from None
        except subprocess.TimeoutExpired:
            cause = f"FreeCAD hangs, or needs more than {timeout:g} s; --timeout gives it longer"
            raise refuse(file, cause) from None
        try:
            reply = json.loads(answer.read_text("utf-8"))
        except (OSError, ValueError):
            said = " ".join(log.read_text("utf-8", "replace").split())[-_LAST_WORDS:]
            cause = f"FreeCAD crashed or ended without an answer (exit code {code})"
            raise refuse(file, f"{cause}. Its last words: {said}" if said else cause) from None
    if "error" in reply:
        raise refuse(file, reply["error"])
    return reply["answer"]


def _run(line: list[str], job: dict[str, str], log: Path, timeout: float) -> int:
    with log.open("wb") as output:
        process = subprocess.Popen(
            line,
            cwd=log.parent,
            env=_environment(job, log.parent),
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=subprocess.STDOUT,
            start_new_session=True,
        )
    try:
        return process.wait(timeout)
    finally:
        process.kill()
        if sys.platform != "win32":  # A wrapper, such as an AppImage, has children.
            with contextlib.suppress(OSError):
                os.killpg(process.pid, signal.SIGKILL)
        process.wait()


def _environment(job: dict[str, str], scratch: Path) -> dict[str, str]:
    """The user's own, for the materials and addons of the profile, less what names our Python."""
    kept = {key: value for key, value in os.environ.items() if not key.startswith("PYTHON")}
    kept.pop("VIRTUAL_ENV", None)
    if sys.platform != "win32":
        # FreeCAD 0.20 takes its library from the first python3 on the PATH.
        kept["PATH"] = os.pathsep.join(["/usr/bin", *os.get_exec_path()])
    folders = filter(None, kept.get("LINEARWB_PARTS", "").split(os.pathsep))
    return kept | {
        "LINEARWB_PARTS": os.pathsep.join(str(Path(each).absolute()) for each in folders),
        "LINEARWB_JOB": json.dumps(job | {"package": str(_HERE.parent)}),
        "FREECAD_USER_TEMP": str(scratch),
    }
