"""A picture of the model with one axis's annotations, which leaves the window as it was."""

import tempfile
from contextlib import ExitStack
from pathlib import Path
from typing import Any

import FreeCADGui

from linearwb.gui.results.current import axes_of
from linearwb.gui.scene import arranger, layers
from linearwb.gui.scene.stage import Stage

_SIZE = (1500, 1000)
_SCALE = 1.6  # So that the labels can be read when the picture is as wide as an A4 page.


class _Sheet:
    """A view as the labels' layout sees it, with the picture's size in place of the window's."""

    def __init__(self, view: Any) -> None:
        self.getCameraNode = view.getCameraNode

    def getSize(self) -> tuple[int, int]:
        return _SIZE


def picture_of(axis: Any) -> bytes | None:
    """Return a PNG of the whole model from where the user looks at it; None with no 3D view."""
    document = FreeCADGui.getDocument(axis.Document.Name)
    views = document.mdiViewsOfType("Gui::View3DInventor")
    scene = getattr(axis.ViewObject.Proxy, "scene", None)
    if not views or scene is None:
        return None
    view = document.ActiveView if hasattr(document.ActiveView, "getCameraNode") else views[0]
    with ExitStack() as undo:
        undo.callback(scene.redraw, axis)  # Has the labels arranged for the window again.
        _deselect(undo)
        _show_alone(axis, undo)
        _fit(view, undo)
        stage = arranger.stage_of(axis.Document)
        if stage is None:
            stage = Stage()
            undo.callback(view.getSceneGraph().removeChild, stage.node)
        stage.enter(view)
        stage.arrange({scene: axis}, set(), _Sheet(view), _SCALE, [])
        file = Path(undo.enter_context(tempfile.TemporaryDirectory(prefix="linearwb-")), "view.png")
        view.saveImage(str(file), *_SIZE, "White")
        return file.read_bytes() if file.exists() else None


def _deselect(undo: ExitStack) -> None:
    """A selected part is green, which in the picture would say that it passes."""
    selection = FreeCADGui.Selection
    for each in reversed(selection.getSelectionEx("", 0)):
        for subname in reversed(each.SubElementNames or [""]):
            undo.callback(selection.addSelection, each.DocumentName, each.ObjectName, subname)
    selection.clearSelection()
    selection.clearPreselection()


def _show_alone(axis: Any, undo: ExitStack) -> None:
    """Switch Coin's nodes and not the visibility, which would mark the document as changed."""
    view_object = axis.ViewObject
    for name in layers.titles():
        if not getattr(view_object, name, True):
            undo.callback(layers.set_quietly, view_object, name, False)
            layers.set_quietly(view_object, name, True)
    for each in axes_of(axis.Document):
        child = each.ViewObject.SwitchNode.whichChild
        undo.callback(child.setValue, child.getValue())
        child.setValue(0 if each is axis else -1)


def _fit(view: Any, undo: ExitStack) -> None:
    undo.callback(view.setAnimationEnabled, bool(view.isAnimationEnabled()))
    view.setAnimationEnabled(False)
    undo.callback(view.setCamera, view.getCamera())
    view.fitAll()
