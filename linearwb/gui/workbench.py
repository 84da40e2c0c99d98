"""The workbench's entry in FreeCAD's selector, with its toolbar and menu."""

import FreeCADGui

from linearwb.gui import listeners, preferences_page
from linearwb.gui.resources import icon
from linearwb.gui.text import translate


class LinearWBWorkbench(FreeCADGui.Workbench):
    """Named in package.xml."""

    MenuText = "LinearWB"
    ToolTip = translate("LinearWB", "Size linear axes from the assembly's own geometry")
    Icon = icon("linearwb")

    def Initialize(self) -> None:
        """Add the commands, on first activation."""
        from linearwb.gui.commands.examples import example_commands
        from linearwb.gui.commands.exports import export_commands, report_commands
        from linearwb.gui.commands.new_axis import NewAxis
        from linearwb.gui.commands.pages import OpenPage, page_titles
        from linearwb.gui.commands.views import Layers, Results

        new = {"LinearWB_NewAxis": NewAxis()}
        pages = {f"LinearWB_{page.title()}": OpenPage(page) for page in page_titles()}
        views = {"LinearWB_Results": Results(), "LinearWB_Layers": Layers()}
        reports, exports, examples = report_commands(), export_commands(), example_commands()
        for group in (new, pages, views, reports, exports, examples):
            for name, command in group.items():
                FreeCADGui.addCommand(name, command)
        names = [*new, "Separator", *pages, "Separator", *views, "Separator", *reports]
        self.appendToolbar("LinearWB", names)
        self.appendMenu("LinearWB", [*names, "Separator"])
        self.appendMenu(["LinearWB", translate("LinearWB", "Export")], list(exports))
        self.appendMenu(["LinearWB", translate("LinearWB", "Examples")], list(examples))

    def GetClassName(self) -> str:
        """Tell FreeCAD that this workbench is written in Python."""
        return "Gui::PythonWorkbench"


def register() -> None:
    """Do all that FreeCAD's start-up needs."""
    FreeCADGui.addWorkbench(LinearWBWorkbench())
    listeners.start()
    preferences_page.register()
