"""An axis in the tree and in the 3D view."""

from typing import Any

from linearwb.cad import pending
from linearwb.cad.objects import entries
from linearwb.gui.scene.captions import captions, outdated
from linearwb.gui.scene.labels import LabelLayer
from linearwb.gui.viewproviders.base import StatusViewProvider

# An undo restores properties in any order, so each of them redraws, not only the result.
_DRAWN = frozenset({"ResultJson", "Frame", "Status", "Message", "Label"})


class AxisViewProvider(StatusViewProvider):
    """Draws the result in layers, each one node under the display mode."""

    icon_stem = "axis"
    labels: LabelLayer | None = None

    def attach(self, view_object: Any) -> None:
        """Build the layers."""
        super().attach(view_object)
        self.labels = LabelLayer(view_object.Object)
        self.root.addChild(self.labels.node)
        self._redraw(view_object.Object)

    def updateData(self, obj: Any, name: str) -> None:
        """Redraw when the result changes."""
        super().updateData(obj, name)
        if name in _DRAWN and not pending.is_updating():  # An update redraws once, at its end.
            self._redraw(obj)

    def follow_pending(self, axis: Any) -> None:
        """Take the figures off the labels when the axis falls behind, and redraw after that."""
        if pending.is_pending(axis) and self.labels is not None:
            self.labels.show([outdated(label.caption) for label in self.labels.labels])
        else:
            self._redraw(axis)

    def claimChildren(self) -> list[Any]:
        """Put the entries under the axis."""
        return entries(self.view_object.Object) if self.view_object else []

    def canDragObjects(self) -> bool:
        """Keep the entries under their axis."""
        return False

    def canDropObjects(self) -> bool:
        """Take nothing that is dropped on the axis."""
        return False

    def onDelete(self, view_object: Any, _subelements: object) -> bool:
        """Take the entries along. FreeCAD 0.20 does not tell the object itself of its deletion."""
        axis = view_object.Object
        for entry in entries(axis):
            axis.Document.removeObject(entry.Name)
        return True

    def _redraw(self, axis: Any) -> None:
        # While an object is being built or read from a file, some properties are still missing.
        if self.labels is not None and all(hasattr(axis, name) for name in _DRAWN):
            shown = captions(axis)
            self.labels.show([*map(outdated, shown)] if pending.is_pending(axis) else shown)
