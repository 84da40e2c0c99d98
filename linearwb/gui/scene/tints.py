"""Colours the supports by their margin, with a skin over each: the parts are left alone."""

from collections.abc import Mapping
from typing import Any

from linearwb.cad import refs
from linearwb.cad.objects import entries
from linearwb.cad.properties import is_support
from linearwb.gui.scene import nodes
from linearwb.gui.scene.palette import TINTS

_TRANSPARENCY = 0.4


class Tints:
    """Keeps each skin for as long as its support stays the same, since meshing is the cost."""

    def __init__(self) -> None:
        self._skins: dict[object, Any] = {}

    def node(self, axis: Any, bands: Mapping[int, str]) -> Any:
        """Return the skins, given the band of each support by its place in the result."""
        roots = {root.Name: root for root, _ in axis.Supports if root is not None}
        before, self._skins, children = self._skins, {}, []
        for entry in filter(is_support, entries(axis)):
            name, _, path = entry.PartPath.partition(".")
            if entry.Index in bands and name in roots:
                shape = nodes.shape_of(*refs.from_links([(roots[name], [path])]))
                key = (entry.PartPath, _signature(shape))
                skin = self._skins[key] = before[key] if key in before else nodes.skin(shape)
                children += [nodes.material(TINTS[bands[entry.Index]], _TRANSPARENCY), skin]
        return nodes.separator(children)


def _signature(shape: Any) -> object:
    if shape.isNull():
        return None
    return str(shape.BoundBox), shape.Placement.toMatrix().A, shape.countElement("Edge")
