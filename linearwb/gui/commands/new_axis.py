"""The "New axis" command."""

import FreeCAD
import FreeCADGui

from linearwb.gui.resources import icon
from linearwb.gui.text import translate


class NewAxis:
    """Opens the panel that makes an axis from picked parts."""

    def GetResources(self) -> dict[str, str]:
        """Return the command's icon and texts."""
        return {
            "Pixmap": icon("axis-new"),
            "MenuText": translate("LinearWB", "New axis"),
            "ToolTip": translate(
                "LinearWB",
                "Pick the supports and moving parts of an open model to get their loads and lives",
            ),
        }

    def IsActive(self) -> bool:
        """Allow the command when there is a document and no other panel is open."""
        return FreeCAD.ActiveDocument is not None and not FreeCADGui.Control.activeDialog()

    def Activated(self) -> None:
        """Open the panel."""
        from linearwb.gui.panels.new_axis import NewAxisPanel

        FreeCADGui.Control.showDialog(NewAxisPanel(FreeCAD.ActiveDocument))
