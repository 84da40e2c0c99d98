"""The tree's context menu for an axis and its entries. It works in any workbench."""

from typing import Any

import FreeCADGui

from linearwb.gui.commands.base import edited_axis
from linearwb.gui.commands.pages import page_titles
from linearwb.gui.commands.views import fill_layers
from linearwb.gui.qt import QtCore
from linearwb.gui.resources import loaded_icon
from linearwb.gui.results import dock
from linearwb.gui.text import translate


def fill_context_menu(menu: Any, axis: Any) -> None:
    """Add the pages, the results and the layers."""
    free = not FreeCADGui.Control.activeDialog() or edited_axis() is axis
    for page, title in page_titles().items():
        action = menu.addAction(loaded_icon(f"page-{page}"), title)
        action.setEnabled(free)
        action.triggered.connect(_opener(axis, page))
    results = menu.addAction(loaded_icon("results"), translate("LinearWB", "Results"))
    results.triggered.connect(dock.show)
    choice = menu.addMenu(loaded_icon("layers"), translate("LinearWB", "Layers"))
    fill_layers(choice, axis.ViewObject)


def _opener(axis: Any, page: str) -> Any:
    """The editor opens once the menu has gone, with any undo step that FreeCAD keeps for it."""
    return lambda: QtCore.QTimer.singleShot(0, lambda: axis.ViewObject.Proxy.edit(page))
