"""The project as a user gets it: a git repository, a wheel, and environments to install them in.

Nothing here uses the network. An environment borrows the dependencies of the one under test.
"""

import json
import os
import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

import freecad_launch as launch


def run(*line, cwd, env=None):
    done = subprocess.run(
        line, cwd=cwd, env=env, capture_output=True, text=True, timeout=300, check=False
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


class Environment:
    """A virtual environment outside the checkout, with one requirement installed by pip."""

    def __init__(self, folder, requirement):
        venv.create(folder, symlinks=os.name != "nt")
        self.folder = folder
        self.scripts = folder / ("Scripts" if os.name == "nt" else "bin")
        python = self.scripts / "python"
        where = "import sysconfig; print(sysconfig.get_path('purelib'))"
        site = Path(run(python, "-c", where, cwd=folder).strip())
        (site / "borrowed.pth").write_text(sysconfig.get_path("purelib"), encoding="utf-8")
        offline = ["--no-index", "--no-deps", "--no-build-isolation", "--ignore-installed"]
        run(python, "-m", "pip", "install", *offline, requirement, cwd=folder)

    def linearwb(self, *arguments, home):
        """Run the command as the user whose home this is."""
        others = ("XDG_", "FREECAD_USER_", "PYTHON", "APPDATA")
        env = {name: value for name, value in os.environ.items() if not name.startswith(others)}
        env.update(HOME=str(home), USERPROFILE=str(home))
        return run(self.scripts / "linearwb", *arguments, cwd=self.folder, env=env)


@pytest.fixture(scope="session")
def repository(tmp_path_factory):
    """The working tree, uncommitted changes included, as a git repository of its own."""
    if not shutil.which("git"):
        pytest.skip("needs git")
    folder = tmp_path_factory.mktemp("repository") / "LinearWB"
    ignore = shutil.ignore_patterns(".git", ".*_cache", ".venv", "__pycache__")
    shutil.copytree(launch.CHECKOUT, folder, ignore=ignore)
    env = {name: value for name, value in os.environ.items() if not name.startswith("GIT_")}
    env.update(GIT_CONFIG_GLOBAL=os.devnull, GIT_CONFIG_NOSYSTEM="1")
    author = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
    for step in (["init"], ["add", "."], [*author, "commit", "-m", "Snapshot"]):
        run("git", *step, cwd=folder, env=env)
    return folder


@pytest.fixture(scope="session")
def wheel(repository, tmp_path_factory):
    """The wheel, built from the sdist, which is thereby tested too."""
    folder = tmp_path_factory.mktemp("dist")
    run(sys.executable, "-m", "build", "--no-isolation", "-o", folder, repository, cwd=folder)
    return next(folder.glob("*.whl"))


@pytest.fixture(scope="session")
def from_wheel(wheel, tmp_path_factory):
    return Environment(tmp_path_factory.mktemp("from-wheel"), wheel)


@pytest.fixture(scope="session")
def from_git(repository, tmp_path_factory):
    return Environment(tmp_path_factory.mktemp("from-git"), f"git+{repository.as_uri()}")


@pytest.fixture
def start_freecad(release, tmp_path):
    """Start the real FreeCAD with `tmp_path` as home, and return what the probe saw."""

    def start(*, gui=False):
        if release == "local" and sys.platform != "linux":
            pytest.skip("needs Linux, where HOME alone gives FreeCAD a scratch profile")
        if release == "local" and gui and not launch.can_show_gui():
            pytest.skip("needs FreeCAD's GUI, and xvfb-run or a display")
        script = launch.CHECKOUT / "tests" / "package" / "addon_probe.py"
        seen = tmp_path / "seen.json"
        seen.unlink(missing_ok=True)
        line = launch.command(release, script, tmp_path, gui=gui, env={"SEEN": seen})
        with launch.running(line, tmp_path / "console", tmp_path) as process:
            process.wait(180)
        assert seen.exists(), (tmp_path / "console").read_text(errors="replace")
        return json.loads(seen.read_text())

    return start
