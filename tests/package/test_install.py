"""`linearwb install` makes a whole copy, and never harms what is not its own."""

import errno
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from linearwb import install
from linearwb.errors import InputError

CHECKOUT = Path(__file__).resolve().parents[2]


def contents(folder):
    return {p.relative_to(folder): p.is_file() and p.read_bytes() for p in folder.rglob("*")}


@pytest.fixture
def mod(tmp_path):
    return tmp_path / "Mod [é]"


@pytest.fixture
def copy(mod):
    install.run(mod, remove=False)
    return mod / "LinearWB"


def test_the_copy_has_the_shape_of_a_clone(mod):
    assert str(mod / "LinearWB") in install.run(mod, remove=False)
    assert [path.name for path in mod.iterdir()] == ["LinearWB"]
    for name in ("InitGui.py", "package.xml", "icons/linearwb.svg", "linearwb/units.py"):
        assert (mod / "LinearWB" / name).read_bytes() == (CHECKOUT / name).read_bytes()
    assert not (mod / "LinearWB" / "tests").exists()


def test_an_update_drops_old_files_and_mends_missing_ones(mod, monkeypatch):
    with monkeypatch.context() as older:
        older.setattr(install, "_addon_files", lambda: {"linearwb/retired.py": b"", "a.py": b""})
        install.run(mod, remove=False)
    (mod / "LinearWB/a.py").unlink()
    install.run(mod, remove=False)
    assert not (mod / "LinearWB/linearwb/retired.py").exists()
    assert (mod / "LinearWB/InitGui.py").is_file()


def test_remove_takes_only_the_copy(mod, copy):
    (mod / "Other").mkdir()
    (copy / "linearwb/__pycache__").mkdir()
    (copy / "linearwb/__pycache__/cli.pyc").touch()
    assert "Removed" in install.run(mod, remove=True)
    assert [path.name for path in mod.iterdir()] == ["Other"]


def test_removing_nothing_makes_nothing(mod):
    assert "not installed" in install.run(mod, remove=True)
    assert not mod.exists()


def as_foreign_folder(copy):
    (copy / ".linearwb-install.json").unlink()


def as_file(copy):
    shutil.rmtree(copy)
    copy.write_text("notes")


def as_link(copy):
    copy.symlink_to(copy.rename(copy.parents[1] / "elsewhere"))


def as_broken_link(copy):
    shutil.rmtree(copy)
    copy.symlink_to("nowhere")


@pytest.mark.parametrize("remove", [False, True])
@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (as_foreign_folder, "was not made by"),
        (as_file, "was not made by"),
        (as_link, "is a link"),
        (as_broken_link, "is a link"),
        (lambda copy: (copy / ".git").mkdir(), "is a git clone"),
        (lambda copy: (copy / ".linearwb-install.json").write_text("[1"), "was not made by"),
        (lambda copy: (copy / "examples/mine.yml").write_text("name: x"), "examples/mine.yml"),
        (lambda copy: (copy / "linearwb/units.py").write_text("# mine"), "linearwb/units.py"),
    ],
)
def test_what_is_not_ours_is_left_alone(tmp_path, mod, copy, change, cause, remove):
    change(copy)
    before = contents(tmp_path)
    with pytest.raises(InputError, match=cause):
        install.run(mod, remove=remove)
    assert contents(tmp_path) == before


def test_a_copy_under_another_name_is_not_doubled(mod, copy):
    copy.rename(mod / "LinearWB-main")
    with pytest.raises(InputError, match="LinearWB-main"):
        install.run(mod, remove=False)
    assert not copy.exists()


def test_a_refusal_in_one_profile_changes_no_other(tmp_path, monkeypatch):
    (tmp_path / "b/LinearWB").mkdir(parents=True)
    monkeypatch.setattr(install, "mod_folders", lambda *_: [tmp_path / "a", tmp_path / "b"])
    with pytest.raises(InputError, match="was not made by"):
        install.run(None, remove=False)
    assert not (tmp_path / "a").exists()


@pytest.mark.parametrize("name", ["file", "file/Mod"])
def test_a_file_is_no_mod_folder(tmp_path, name):
    (tmp_path / "file").touch()
    with pytest.raises(InputError, match=r"not a folder|cannot install"):
        install.run(tmp_path / name, remove=False)


@pytest.mark.parametrize(("step", "call"), [("write_bytes", 5), ("rename", 1), ("rename", 2)])
@pytest.mark.parametrize(
    ("mishap", "seen_as"),
    [(OSError(errno.ENOSPC, "No space left"), InputError), (KeyboardInterrupt, KeyboardInterrupt)],
)
def test_a_failed_update_leaves_the_earlier_copy(copy, monkeypatch, step, call, mishap, seen_as):
    before = contents(copy.parent)
    real, calls = getattr(Path, step), []

    def failing(*arguments):
        calls.append(arguments)
        if len(calls) == call:
            raise mishap
        return real(*arguments)

    monkeypatch.setattr(Path, step, failing)
    with pytest.raises(seen_as):
        install.run(copy.parent, remove=False)
    assert contents(copy.parent) == before


KILLED_BETWEEN_THE_RENAMES = """
import os, pathlib, sys
from linearwb import install
pathlib.Path.rename = lambda old, new: os._exit(9) if old.name == "new" else os.rename(old, new)
install.run(pathlib.Path(sys.argv[1]), remove=False)
"""


def test_the_next_run_puts_back_what_a_killed_one_moved(mod, copy, monkeypatch):
    before = contents(mod)
    line = [sys.executable, "-c", KILLED_BETWEEN_THE_RENAMES, mod]
    assert subprocess.run(line, cwd=CHECKOUT, check=False).returncode == 9
    monkeypatch.setattr(install, "_TOP_LEVEL", ["missing"])  # so that the earlier copy stays
    with pytest.raises(InputError, match="missing"):
        install.run(mod, remove=False)
    assert contents(mod) == before
