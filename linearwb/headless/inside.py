"""The script that FreeCAD runs. It takes its job from the environment and answers in a file.

FreeCAD's exit code says nothing, so no answer means that it failed.
"""

import importlib
import importlib.util
import json
import os
import sys
from pathlib import Path
from typing import Any


def _load_package(folder: Path) -> None:
    """Load the caller's LinearWB: not another in Mod, and nothing else of the caller's Python."""
    for name in [name for name in sys.modules if name.partition(".")[0] == "linearwb"]:
        del sys.modules[name]
    spec = importlib.util.spec_from_file_location("linearwb", folder / "__init__.py")
    assert spec is not None
    assert spec.loader is not None
    sys.modules["linearwb"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["linearwb"])


def _run(job: dict[str, Any]) -> None:
    try:
        _load_package(Path(job["package"]))
        batch = importlib.import_module("linearwb.cad.batch")
        answer = json.dumps({"answer": getattr(batch, job["task"])(job["file"])})
    except Exception as error:  # noqa: BLE001 - Whatever it is, the caller must hear of it.
        known = type(error).__name__ == "InputError"
        answer = json.dumps({"error": str(error) if known else f"FreeCAD failed: {error!r}"})
    Path(job["answer"]).write_text(answer, encoding="utf-8")
    # FreeCAD would now write the user's preferences, and some releases crash while closing.
    os._exit(0)


if "LINEARWB_JOB" in os.environ:
    _run(json.loads(os.environ["LINEARWB_JOB"]))
