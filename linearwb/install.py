"""`linearwb install`: put a self-contained copy of the workbench into FreeCAD's Mod folders.

A copy carries a record of its files and their checksums. A folder is ours to replace or remove
only if it has that record and holds nothing else, so nobody's work is ever deleted.
"""

import hashlib
import json
import os
import re
import shutil
import sys
import tempfile
from collections.abc import Iterator, Mapping
from pathlib import Path

from linearwb.errors import InputError

_NAME = "LinearWB"
_RECORD = ".linearwb-install.json"
_WORK_PREFIX = ".LinearWB-install-"
_TOP_LEVEL = ("Init.py", "InitGui.py", "package.xml", "LICENSE", "README.md", "icons", "examples")
# What Python, file managers and the Addon Manager leave in a folder: nobody's work.
_LITTER = frozenset({"__pycache__", ".DS_Store", "Thumbs.db", "desktop.ini", "ADDON_DISABLED"})
_FLATPAK_IDS = ("org.freecad.FreeCAD", "org.freecadweb.FreeCAD")


def run(mod: Path | None, remove: bool) -> str:
    """Install or remove the workbench, in `mod` or in every Mod folder found; say what was done.

    Every folder is examined before any is changed, so a refusal leaves all as they were.
    """
    done: list[str] = []
    try:
        folders = [mod.expanduser().absolute()] if mod else mod_folders(sys.platform, os.environ)
        for folder in folders:
            _recover(folder)
            _require_ours(folder / _NAME)
            if not remove:
                _require_no_other_copy(folder)
        files = {} if remove else _addon_files()
        for target in (folder / _NAME for folder in folders):
            if not remove:
                _replace(target, files)
                done.append(f"Installed LinearWB in {target}")
            elif target.exists():
                _replace(target, None)
                done.append(f"Removed {target}")
    except OSError as error:
        cause = f"{error.filename}: {error.strerror}" if error.filename else str(error)
        failure = f"cannot {'remove' if remove else 'install'} the workbench: {cause}"
        raise InputError("\n".join([failure, *done])) from error
    if not remove:
        done.append("Restart FreeCAD and choose LinearWB in the list of workbenches.")
    return "\n".join(done) or f"LinearWB is not installed in {', '.join(map(str, folders))}"


def mod_folders(platform: str, env: Mapping[str, str]) -> list[Path]:
    """The Mod folders that this user's FreeCADs read, whether or not they exist yet."""
    for name in ("FREECAD_USER_DATA", "FREECAD_USER_HOME"):  # FreeCAD's own order
        if env.get(name) and Path(env[name]).is_dir():
            return [Path(env[name]).absolute() / "Mod"]
    profiles = [profile for data in _data_folders(platform, env) for profile in _profiles(data)]
    distinct = {(profile / "Mod").resolve(): profile / "Mod" for profile in profiles}
    return list(distinct.values())


def _data_folders(platform: str, env: Mapping[str, str]) -> list[Path]:
    """FreeCAD's data folder for each way in which it is installed here."""
    home = Path(env.get("USERPROFILE" if platform == "win32" else "HOME") or Path.home())
    if platform == "win32":
        return [Path(env.get("APPDATA") or home / "AppData" / "Roaming") / "FreeCAD"]
    if platform == "darwin":
        return [home / "Library" / "Application Support" / "FreeCAD"]
    xdg = Path(env.get("XDG_DATA_HOME", ""))
    native = (xdg if xdg.is_absolute() else home / ".local" / "share") / "FreeCAD"
    sandboxes = [home / ".var" / "app" / name / "data" / "FreeCAD" for name in _FLATPAK_IDS]
    sandboxes.append(home / "snap" / "freecad" / "common")
    found = [data for data in sandboxes if data.parent.is_dir()]
    if native.is_dir() or not found:
        found.insert(0, native)
    legacy = home / ".FreeCAD"  # still read under --keep-deprecated-paths
    return [*found, legacy] if legacy.is_dir() else found


def _profiles(data: Path) -> list[Path]:
    """The profiles in a data folder: the folder itself, and subfolders such as v1-1.

    From 1.1 on, FreeCAD takes a versioned subfolder if there is one, and otherwise shares the
    folder itself with the older releases. Those make a Macro folder when they first start.
    """
    versioned = sorted(
        path for path in data.glob("v*") if path.is_dir() and re.fullmatch(r"v\d+-\d+", path.name)
    )
    in_use = any((data / name).is_dir() for name in ("Macro", "Mod"))
    return [data, *versioned] if in_use or not versioned else versioned


def _walk(path: Path) -> Iterator[Path]:
    """Every file and link at or under a path, less the litter."""
    if path.is_symlink() or not path.is_dir():
        yield path
        return
    for child in sorted(path.iterdir()):
        if child.name not in _LITTER:
            yield from _walk(child)


def _addon_files() -> dict[str, bytes]:
    """The addon's files by their path in a clone. A wheel keeps the top level in `_addon`."""
    package = Path(__file__).resolve().parent
    bundled = package / "_addon"
    top = bundled if bundled.is_dir() else package.parent
    files = {
        path.relative_to(top).as_posix(): path for name in _TOP_LEVEL for path in _walk(top / name)
    }
    for path in _walk(package):
        if not path.is_relative_to(bundled):
            files[path.relative_to(package.parent).as_posix()] = path
    return {name: path.read_bytes() for name, path in files.items()}


def _checksums(folder: Path) -> dict[str, str]:
    """The checksum of each file in a copy. A link gets none, since we never make one."""
    return {
        path.relative_to(folder).as_posix(): (
            "" if path.is_symlink() else hashlib.sha256(path.read_bytes()).hexdigest()
        )
        for path in _walk(folder)
        if path != folder / _RECORD
    }


def _recorded(folder: Path) -> dict[str, object] | None:
    """The checksums written when the folder was installed, or None if it has no such record."""
    try:
        record = json.loads((folder / _RECORD).read_bytes())
    except (FileNotFoundError, NotADirectoryError, ValueError):
        return None
    files = record.get("files") if isinstance(record, dict) else None
    return files if isinstance(files, dict) else None


def _require_ours(target: Path) -> None:
    """Refuse unless the place is free or holds a copy of ours with nobody's changes in it."""
    if target.parent.exists() and not target.parent.is_dir():
        raise InputError(f"{target.parent} is not a folder")
    if not os.path.lexists(target):
        return
    advice = "Nothing was changed. Move it away yourself, or name another Mod folder with --mod."
    if target.is_symlink():
        raise InputError(f"{target} is a link, which `linearwb install` did not make. {advice}")
    if (target / ".git").exists():
        raise InputError(f"{target} is a git clone, which `git pull` updates. {advice}")
    recorded = _recorded(target)
    if recorded is None:
        raise InputError(f"{target} was not made by `linearwb install`. {advice}")
    changed = [name for name, value in _checksums(target).items() if recorded.get(name) != value]
    if changed:
        more = f" and {len(changed) - 5} more" if len(changed) > 5 else ""
        raise InputError(
            f"{target} holds files that were added or edited since it was installed: "
            f"{', '.join(changed[:5])}{more}. Nothing was changed. Move them out and try again."
        )


def _require_no_other_copy(mod: Path) -> None:
    """Refuse to add a second copy, because FreeCAD would load only one of the two."""
    for package in mod.glob("*/linearwb/__init__.py"):
        other = package.parents[1]
        if not ((mod / _NAME).exists() and other.samefile(mod / _NAME)):
            raise InputError(
                f"{other} is LinearWB under another name, and FreeCAD can load only one copy. "
                "Nothing was changed. Keep that one, or move it away and try again."
            )


def _write_copy(folder: Path, files: Mapping[str, bytes]) -> None:
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    checksums = {name: hashlib.sha256(content).hexdigest() for name, content in files.items()}
    if _checksums(folder) != checksums:
        raise OSError(f"{folder} changed while it was written; is another install running?")
    record = json.dumps({"format": 1, "files": checksums}, indent=1)
    (folder / _RECORD).write_text(record, encoding="utf-8")


def _replace(target: Path, files: Mapping[str, bytes] | None) -> None:
    """Swap a complete new copy for the old one, or with no files just take the old one away.

    The work happens inside Mod, so that each step is a rename within one file system, and one
    level deeper than FreeCAD looks for addons.
    """
    target.parent.mkdir(parents=True, exist_ok=True)
    work = Path(tempfile.mkdtemp(prefix=_WORK_PREFIX, dir=target.parent))
    try:
        if files is None:
            target.rename(work / "discarded")
            return
        _write_copy(work / "new", files)
        if target.exists():
            target.rename(work / "earlier")
        (work / "new").rename(target)
    finally:
        _clean_up(work)


def _clean_up(work: Path) -> None:
    """Delete a work folder, first putting the earlier copy back if the swap was cut short."""
    target = work.parent / _NAME
    if (work / "earlier").is_dir() and (work / "new").is_dir() and not os.path.lexists(target):
        (work / "earlier").rename(target)
    shutil.rmtree(work, ignore_errors=True)


def _recover(mod: Path) -> None:
    """Finish the clean-up of an install that was killed."""
    for work in mod.glob(f"{_WORK_PREFIX}*"):
        _clean_up(work)
