"""Call a function of one of these tools in a FreeCAD window with the workbench installed."""

import importlib
import os
import sys
import tempfile
import traceback
from pathlib import Path

import freecad_launch
from freecad_launch import CHECKOUT

# The call waits until start-up is over and the event loop runs.
_STARTER = """import sys
sys.path.insert(0, {tools!r})
import in_window
from PySide.QtCore import QTimer
QTimer.singleShot(0, lambda: in_window.answer(*{call!r}))
"""


def call(release: str, module: str, function: str, *arguments: str) -> int:
    """Start FreeCAD on a scratch profile, and return the exit code that it does not give itself."""
    with tempfile.TemporaryDirectory(prefix="linearwb-", ignore_cleanup_errors=True) as folder:
        scratch = Path(folder)
        (scratch / "profile" / "Mod").mkdir(parents=True)
        (scratch / "profile" / "Mod" / "LinearWB").symlink_to(CHECKOUT)
        outcome, starter = scratch / "outcome", scratch / "starter.py"
        order = (str(outcome), module, function, *arguments)
        starter.write_text(_STARTER.format(tools=str(CHECKOUT / "tools"), call=order), "utf-8")
        env = {"FREECAD_USER_HOME": scratch / "profile"}
        line = freecad_launch.command(release, starter, scratch, gui=True, env=env)
        with freecad_launch.running(line, scratch / "console", CHECKOUT) as process:
            process.wait(600)  # long enough to install that FreeCAD first
        fault = outcome.read_text(encoding="utf-8") if outcome.exists() else "FreeCAD crashed\n"
    sys.stderr.write(fault)
    return 1 if fault else 0


def answer(outcome: str, module: str, function: str, *arguments: str) -> None:
    """In FreeCAD: make the call, leave word of any fault, and end."""
    fault = ""
    try:
        getattr(importlib.import_module(module), function)(*arguments)
    except Exception:  # noqa: BLE001 - FreeCAD would swallow it
        fault = traceback.format_exc()
    Path(outcome).write_text(fault, encoding="utf-8")
    os._exit(0)
