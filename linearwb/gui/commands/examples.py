"""The commands that open the examples."""

import shutil
import tempfile
from pathlib import Path

import FreeCAD
import FreeCADGui

from linearwb.gui.commands.base import Command
from linearwb.gui.resources import ICONS
from linearwb.gui.text import translate

_FOLDER = ICONS.with_name("examples")


def example_commands() -> dict[str, "OpenExample"]:
    """Return a command for each example model, by the command's name."""
    titles = {
        "forklift-mast": translate("LinearWB", "Forklift mast on guide rollers"),
        "router": translate("LinearWB", "Gantry router with three axes"),
        "screw-table": translate("LinearWB", "Table on profile rails with a ball screw"),
    }
    return {
        f"LinearWB_Example{path.stem.title().replace('-', '')}": OpenExample(
            path, titles.get(path.stem, path.stem)
        )
        for path in sorted(_FOLDER.glob("*.FCStd"))
    }


class OpenExample(Command):
    """Opens an example as a document with no file, so that Save asks where to put it."""

    def __init__(self, path: Path, title: str) -> None:
        super().__init__("examples", title, translate("LinearWB", "Open a copy of this example."))
        self._path = path

    def IsActive(self) -> bool:
        """Allow the command unless a panel is open on another document."""
        return not FreeCADGui.Control.activeDialog()

    def Activated(self) -> None:
        """Open the copy, with its results."""
        from linearwb.gui.results import dock

        with tempfile.TemporaryDirectory(prefix="linearwb-") as folder:
            copy = shutil.copyfile(self._path, Path(folder, self._path.name))
            document = FreeCAD.openDocument(str(copy))
            label = document.Label
            document.FileName = ""
            document.Label = label
        dock.show()
        FreeCADGui.updateGui()
        FreeCADGui.SendMsgToActiveView("ViewFit")
