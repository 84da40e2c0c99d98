"""The workbench's entry in FreeCAD's selector, with its toolbar and menu."""

from typing import Any

import FreeCADGui

from linearwb.cad import hooks
from linearwb.gui.resources import icon
from linearwb.gui.text import translate


class LinearWBWorkbench(FreeCADGui.Workbench):
    """Named in package.xml."""

    MenuText = "LinearWB"
    ToolTip = translate("LinearWB", "Size linear axes from the assembly's own geometry")
    Icon = icon("linearwb")

    def Initialize(self) -> None:
        """Add the commands, on first activation."""
        from linearwb.gui.commands.new_axis import NewAxis

        commands = {"LinearWB_NewAxis": NewAxis()}
        for name, command in commands.items():
            FreeCADGui.addCommand(name, command)
        self.appendToolbar("LinearWB", list(commands))
        self.appendMenu("LinearWB", list(commands))

    def GetClassName(self) -> str:
        """Tell FreeCAD that this workbench is written in Python."""
        return "Gui::PythonWorkbench"


def register() -> None:
    """Do all that FreeCAD's start-up needs."""
    FreeCADGui.addWorkbench(LinearWBWorkbench())
    hooks.on_attach.append(_attach)  # Axes are drawn even if the workbench is never activated.


def _attach(obj: Any) -> None:
    from linearwb.gui.viewproviders.attach import attach_view_provider  # Late: it loads numpy.

    attach_view_provider(obj)
