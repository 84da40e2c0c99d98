"""Where each platform's FreeCAD looks for addons."""

import pytest

from linearwb.install import mod_folders

XDG = ".local/share/FreeCAD"
MACOS = "Library/Application Support/FreeCAD"
ROAMING = "AppData/Roaming/FreeCAD"
FLATPAK = ".var/app/org.freecad.FreeCAD/data/FreeCAD"
OLD_FLATPAK = ".var/app/org.freecadweb.FreeCAD/data/FreeCAD"
SNAP = "snap/freecad/common"


@pytest.mark.parametrize(
    ("platform", "existing", "profiles"),
    [
        ("linux", [], [XDG]),
        ("linux", [f"{XDG}/Macro"], [XDG]),
        ("linux", [f"{XDG}/v1-1"], [f"{XDG}/v1-1"]),
        ("linux", [f"{XDG}/v1-1", f"{XDG}/Macro"], [XDG, f"{XDG}/v1-1"]),
        ("linux", [f"{XDG}/v1-1", f"{XDG}/v26-3"], [f"{XDG}/v1-1", f"{XDG}/v26-3"]),
        ("linux", [f"{XDG}/v1-1.bak"], [XDG]),
        ("linux", [".FreeCAD"], [XDG, ".FreeCAD"]),
        ("linux", [f"{FLATPAK}/v1-1"], [f"{FLATPAK}/v1-1"]),
        ("linux", [OLD_FLATPAK], [OLD_FLATPAK]),
        ("linux", [SNAP], [SNAP]),
        ("linux", [XDG, FLATPAK, SNAP], [XDG, FLATPAK, SNAP]),
        ("darwin", [], [MACOS]),
        ("darwin", [f"{MACOS}/v1-1"], [f"{MACOS}/v1-1"]),
        ("win32", [], [ROAMING]),
        ("win32", [f"{ROAMING}/Mod", f"{ROAMING}/v1-1"], [ROAMING, f"{ROAMING}/v1-1"]),
    ],
)
def test_profiles_in_a_home(tmp_path, platform, existing, profiles):
    for folder in existing:
        (tmp_path / folder).mkdir(parents=True)
    env = {"USERPROFILE" if platform == "win32" else "HOME": str(tmp_path)}
    assert mod_folders(platform, env) == [tmp_path / profile / "Mod" for profile in profiles]


@pytest.mark.parametrize(
    ("platform", "variable", "mod"),
    [
        ("linux", "XDG_DATA_HOME", "FreeCAD/Mod"),
        ("win32", "APPDATA", "FreeCAD/Mod"),
        ("linux", "FREECAD_USER_HOME", "Mod"),
        ("darwin", "FREECAD_USER_DATA", "Mod"),
    ],
)
def test_variables_move_the_folder(tmp_path, platform, variable, mod):
    env = {"HOME": str(tmp_path / "home"), variable: str(tmp_path)}
    assert mod_folders(platform, env) == [tmp_path / mod]


def test_variables_that_freecad_ignores_are_ignored(tmp_path):
    env = {"HOME": str(tmp_path), "XDG_DATA_HOME": "", "FREECAD_USER_HOME": str(tmp_path / "no")}
    assert mod_folders("linux", env) == [tmp_path / XDG / "Mod"]
