"""Keeps the labels of all axes clear of each other as the camera moves.

A timer looks at the active view, and runs only while there are labels. That is safer than a
Coin callback, which would call Python in the middle of rendering, and it survives FreeCAD's
replacing the camera node. A second view of a document shows the active view's arrangement.
"""

from functools import cache
from typing import TYPE_CHECKING, Any
from weakref import WeakSet

import FreeCAD
import FreeCADGui
from pivy import coin

from linearwb.gui.qt import QtCore
from linearwb.gui.scene import layout

if TYPE_CHECKING:
    from linearwb.gui.scene.labels import Label, LabelLayer

_INTERVAL_MS = 80
_FAR_OFF_SCREEN = 100.0  # In window sizes. A point beside the camera projects to infinity.


class _Arranger:
    def __init__(self) -> None:
        self.layers: WeakSet[LabelLayer] = WeakSet()
        self._arranged: object = None
        self.timer = QtCore.QTimer(FreeCADGui.getMainWindow())
        self.timer.setInterval(_INTERVAL_MS)
        self.timer.timeout.connect(self.update)

    def update(self) -> None:
        open_documents = FreeCAD.listDocuments()
        if not any(layer.document_name in open_documents for layer in self.layers):
            self.timer.stop()
            return
        document = FreeCADGui.ActiveDocument
        view = _view_of(document) if document else None
        if view is None:
            return
        layers = sorted(self.layers, key=lambda layer: layer.axis_name)
        labels = [label for layer in layers if _shown(layer, document) for label in layer.labels]
        if not labels:
            return
        scale = FreeCADGui.getMainWindow().devicePixelRatioF()
        state = (labels, view.getCamera(), view.getSize(), scale)
        if state != self._arranged:
            self._arranged = state
            _arrange(labels, view, scale)


@cache
def _arranger() -> _Arranger:
    return _Arranger()


def follow(layer: "LabelLayer") -> None:
    """Arrange ``layer``'s labels before the next frame, and from then on."""
    arranger = _arranger()
    arranger.layers.add(layer)
    if not arranger.timer.isActive():
        arranger.timer.start()
    QtCore.QTimer.singleShot(0, arranger.update)


def _view_of(document: Any) -> Any:
    """Return the active 3D view or, behind a spreadsheet or drawing, any."""
    views = [document.ActiveView, *document.mdiViewsOfType("Gui::View3DInventor")]
    return next((view for view in views if hasattr(view, "getCameraNode")), None)


def _shown(layer: "LabelLayer", document: Any) -> bool:
    """Leave out hidden axes, and deleted ones whose layer lives on for an undo."""
    view_object = document.getObject(layer.axis_name)
    owned = getattr(getattr(view_object, "Proxy", None), "labels", None) is layer
    return owned and bool(view_object.Visibility)


def _arrange(labels: "list[Label]", view: Any, scale: float) -> None:
    width, height = (max(round(pixels / scale), 1) for pixels in view.getSize())
    volume = view.getCameraNode().getViewVolume(width / height)
    if width < height:
        volume.scale(height / width)  # As Coin does when it renders an upright window.
    points = []
    for label in labels:
        x, y, _ = volume.projectToScreen(coin.SbVec3f(*label.caption.at)).getValue()
        points.append((round(_bounded(x) * width), round(_bounded(y) * height)))
    boxes = layout.arrange(points, [label.size(scale) for label in labels], (width, height))
    for label, (x, y), box in zip(labels, points, boxes, strict=True):
        label.place(layout.Box(box.x - x, box.y - y, box.width, box.height), scale)


def _bounded(fraction: float) -> float:
    return fraction if abs(fraction) < _FAR_OFF_SCREEN else _FAR_OFF_SCREEN
