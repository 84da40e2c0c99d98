"""The workbench's entry in FreeCAD's selector, with its toolbar and menu."""

import FreeCADGui

from linearwb.gui import listeners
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
    listeners.start()
