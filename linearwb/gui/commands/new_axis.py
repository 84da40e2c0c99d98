"""The "New axis" command."""

import FreeCAD
import FreeCADGui

from linearwb.gui.commands.base import Command
from linearwb.gui.text import translate


class NewAxis(Command):
    """Opens the panel that makes an axis."""

    def __init__(self) -> None:
        tip = translate(
            "LinearWB",
            "Find an axis in the open model and get its loads and lives. Select its supports"
            " first, or select nothing to go through the axes that are detected.",
        )
        super().__init__("axis-new", translate("LinearWB", "New axis"), tip)

    def IsActive(self) -> bool:
        """Allow the command when there is a document and no other panel is open."""
        return FreeCAD.ActiveDocument is not None and not FreeCADGui.Control.activeDialog()

    def Activated(self) -> None:
        """Open the panel. Detection can take seconds."""
        from linearwb.gui.panels.new_axis import NewAxisPanel
        from linearwb.gui.waiting import wait_cursor

        with wait_cursor():
            NewAxisPanel(FreeCAD.ActiveDocument).show()
