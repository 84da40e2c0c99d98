"""Where FreeCAD's console program is."""

from __future__ import annotations

import os
import re
import shutil
import sys
from collections.abc import Iterator
from pathlib import Path

from linearwb.errors import InputError

SETTING = "LINEARWB_FREECAD"
_NAMES = ("freecadcmd", "FreeCADCmd", "freecad.cmd", "freecadcmd-daily")
_WITHIN = (".", "bin", "usr/bin", "Contents/Resources/bin", "Contents/MacOS")
_FLATPAK = "org.freecad.FreeCAD"


def find_freecad(given: str | None = None) -> list[str]:
    """Return the start of a command line that runs a script in FreeCAD.

    What is ``given``, or else set in the environment, is the only place tried: another FreeCAD
    might give other figures.
    """
    named = given or os.environ.get(SETTING)
    if named:
        found = _at(Path(shutil.which(named) or named).expanduser().absolute())
        if found is None:
            raise InputError(f"FreeCAD was not found: there is no freecadcmd at '{named}'")
        return found
    folders = map(Path, os.get_exec_path())
    found = next(filter(None, map(_in_folder, folders)), None)
    found = found or next(filter(None, map(_at, _usual_places())), None) or _flatpak()
    if found is None:
        raise InputError(
            "FreeCAD was not found, and it is needed to read a model. Put freecadcmd on the PATH, "
            f"or name it with --freecad or the variable {SETTING}."
        )
    return found


def _at(place: Path) -> list[str] | None:
    if place.is_dir():
        return next(filter(None, (_in_folder(place / each) for each in _WITHIN)), None)
    if not (place.is_file() and os.access(place, os.X_OK)):
        return None
    if place.suffix.lower() == ".appimage":
        return [str(place), "freecadcmd"]
    # The program with the window would never end; its console twin is beside it.
    return (
        _in_folder(place.parent)
        if place.stem.lower() == "freecad" and place.suffix != ".cmd"
        else [str(place)]
    )


def _in_folder(folder: Path) -> list[str] | None:
    found = next(filter(None, (shutil.which(name, path=folder) for name in _NAMES)), None)
    return [str(Path(found).absolute())] if found else None


def _usual_places() -> Iterator[Path]:
    """Installations, the newest of each folder first."""
    home = Path(os.path.expanduser("~"))  # noqa: PTH111 - Path.home() raises where there is none.
    if sys.platform == "win32":
        folders = [Path(os.environ.get("PROGRAMFILES", "C:/Program Files"))]
        folders.append(Path(os.environ.get("LOCALAPPDATA", home)) / "Programs")
    elif sys.platform == "darwin":
        folders = [Path("/Applications"), home / "Applications"]
    else:
        folders = [Path("/opt"), Path("/usr/lib"), home / "Applications", home / ".local/bin"]
        yield Path("/snap/bin")
    for folder in folders:
        found = folder.glob("[Ff]ree[Cc][Aa][Dd]*")
        yield from sorted(
            found, key=lambda path: [*map(int, re.findall(r"\d+", path.name))], reverse=True
        )


def _flatpak() -> list[str] | None:
    program = shutil.which("flatpak")
    homes = ("/var/lib/flatpak", os.path.expanduser("~/.local/share/flatpak"))  # noqa: PTH111
    if program and any((Path(home) / "app" / _FLATPAK).is_dir() for home in homes):
        return [program, "run", "--filesystem=/tmp", "--command=FreeCADCmd", _FLATPAK]
    return None
