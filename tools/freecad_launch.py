"""Start a real FreeCAD on a scratch profile. Standard library only, so any Python can use it."""

import contextlib
import os
import random
import shutil
import signal
import subprocess
import sys
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[1]
RELEASES = ("0.20", "1.0", "1.1")

_NAMES = {False: ("freecadcmd", "FreeCADCmd", "freecad.cmd"), True: ("freecad", "FreeCAD")}
_MACOS = "/Applications/FreeCAD.app/Contents/Resources/bin"

# Start in the Part workbench, because 0.20's Start page is a browser that refuses to run as root.
# Show the tree, which a new 0.20 profile hides.
_PREFERENCES = """<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp">
<FCParamGroup Name="MainWindow"><FCParamGroup Name="DockWindows">
  <FCBool Name="Std_ComboView" Value="1"/><FCBool Name="Std_PythonView" Value="0"/>
</FCParamGroup></FCParamGroup>
<FCParamGroup Name="Preferences">
  <FCParamGroup Name="General"><FCText Name="AutoloadModule">PartWorkbench</FCText></FCParamGroup>
  <FCParamGroup Name="Mod"><FCParamGroup Name="Start">
    <FCBool Name="ShowOnStartup" Value="0"/><FCBool Name="FirstStart2024" Value="0"/>
  </FCParamGroup></FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""


def find_local(*, gui: bool) -> str | None:
    """This machine's FreeCAD program: in the folder $FREECAD_BIN, or else on the PATH."""
    folders = os.environ.get("FREECAD_BIN") or os.pathsep.join([*os.get_exec_path(), _MACOS])
    return next(filter(None, (shutil.which(name, path=folders) for name in _NAMES[gui])), None)


def has_xvfb() -> bool:
    """Whether the GUI gets a virtual screen: always where Xvfb is installed."""
    return sys.platform == "linux" and shutil.which("xvfb-run") is not None


def can_show_gui() -> bool:
    """Whether the local FreeCAD has a GUI, and a screen to open it on."""
    has_screen = sys.platform != "linux" or has_xvfb() or "DISPLAY" in os.environ
    return has_screen and find_local(gui=True) is not None


def command(
    release: str, script: Path, scratch: Path, *, gui: bool, env: Mapping[str, object]
) -> list[str]:
    """The command line that runs `script` in FreeCAD, with `scratch` as the user's home.

    FreeCAD's messages, each marked with its severity, go to `scratch/freecad.log`.
    """
    program = find_local(gui=gui) if release == "local" else _NAMES[gui][0]
    if program is None:
        raise FileNotFoundError(f"no {_NAMES[gui][0]} on the PATH or in $FREECAD_BIN")
    (scratch / "tmp").mkdir(parents=True, exist_ok=True)
    (scratch / "user.cfg").write_text(_PREFERENCES, encoding="utf-8")
    line = [str(CHECKOUT / "tools" / "with-freecad"), release]
    if gui and (release != "local" or has_xvfb()):
        screen = os.environ.get("LINEARWB_TEST_SCREEN", "1366x768")
        # The search for a free display is not atomic, so each run starts it somewhere else.
        first_display = str(random.randrange(100, 20000))
        line += ["xvfb-run", "-n", first_display, "-a", "-s", f"-screen 0 {screen}x24"]
        env = {"QT_QPA_PLATFORM": "xcb", **env}
    line.append("env")
    for name in os.environ:
        if name.startswith(("XDG_", "FREECAD_USER_", "PYTHON", "PYTEST_")):
            line += ["-u", name]
    # A private TMPDIR keeps one run from offering to recover another's documents.
    settings = {"HOME": scratch, "TMPDIR": scratch / "tmp", "PYTHONDONTWRITEBYTECODE": 1, **env}
    line += [f"{name}={value}" for name, value in settings.items()]
    # The script comes first: 0.20 hands any option before it to Python, and crashes.
    line += [program, str(script), "--user-cfg", str(scratch / "user.cfg")]
    return [*line, "--log-file", str(scratch / "freecad.log")]


@contextlib.contextmanager
def running(line: Sequence[str], console: Path, cwd: Path) -> Iterator["subprocess.Popen[bytes]"]:
    """Run a command with its output in a file, and leave none of its children behind."""
    with console.open("wb") as output:
        process = subprocess.Popen(
            line,
            cwd=cwd,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=subprocess.STDOUT,
            start_new_session=True,
        )
    try:
        yield process
    finally:
        for ending in (signal.SIGTERM, signal.SIGKILL):
            with contextlib.suppress(ProcessLookupError, subprocess.TimeoutExpired):
                os.killpg(process.pid, ending)
                process.wait(5)
