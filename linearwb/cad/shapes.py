"""What a part's shape is, apart from where it is.

`integrate` is the one costly step in reading a model. It depends on the shape alone, so its
result serves every instance and survives every move.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import FreeCAD
import numpy as np
import Part

from linearwb.cad.vectors import Array, array, moved
from linearwb.cad.walk import Leaf


@dataclass(frozen=True, eq=False)
class Bulk:
    """Volume in mm^3, centroid and the 8 corners of a bounding box in mm."""

    volume: float
    centre: Array
    corners: Array

    def through(self, matrix: Array) -> "Bulk":
        """The same after an affine map, which may scale or mirror."""
        scale = abs(float(np.linalg.det(matrix[:3, :3])))
        return Bulk(self.volume * scale, moved(matrix, self.centre), moved(matrix, self.corners))


@dataclass(frozen=True, eq=False)
class Piece:
    """A part with its bulk in global coordinates. A surface or a mesh has a volume of zero."""

    leaf: Leaf
    bulk: Bulk


class Integrals:
    """The bulk of each source, integrated once. Good only while no shape changes."""

    def __init__(self) -> None:
        self._known: dict[Any, Bulk | None] = {}

    def pieces(self, parts: Iterable[Leaf]) -> list[Piece]:
        """Place each part's bulk, leaving out lines, points and empty shapes."""
        found = []
        for leaf in parts:
            if leaf.source not in self._known:
                self._known[leaf.source] = integrate(leaf.source)
            if (bulk := self._known[leaf.source]) is not None:
                found.append(Piece(leaf, bulk.through(leaf.matrix)))
        return found


def integrate(source: Any) -> Bulk | None:
    """The bulk of an object's shape without its placement; None if it has no faces."""
    if is_mesh(source):
        mesh = source.Mesh.copy()
        mesh.Placement = FreeCAD.Placement()
        return _hollow(mesh.BoundBox) if mesh.CountFacets else None
    shape = local_shape(source)
    if shape.isNull() or not shape.countElement("Face"):
        return None
    solids = shape.Solids
    volumes = array(abs(solid.Volume) for solid in solids)  # Inside-out solids come negative.
    if not volumes.sum() > 0:
        return _hollow(shape.BoundBox)
    centres = array(tuple(solid.CenterOfMass) for solid in solids)
    return Bulk(float(volumes.sum()), volumes @ centres / volumes.sum(), _corners(shape.BoundBox))


def is_mesh(source: Any) -> bool:
    """Whether the object holds triangles instead of a shape."""
    return bool(source.isDerivedFrom("Mesh::Feature"))


def local_shape(source: Any) -> Any:
    """A handle on the object's shape without its placement. The object is not changed."""
    if is_mesh(source) or source.Shape.isNull():
        return Part.Shape()
    shape = Part.Shape(source.Shape)
    shape.Placement = FreeCAD.Placement()
    return shape


def centre_of(pieces: Iterable[Piece]) -> Array:
    """The centroid of several parts of one density."""
    bulks = [piece.bulk for piece in pieces]
    volumes = array(bulk.volume for bulk in bulks)
    weights = volumes if volumes.sum() > 0 else np.ones(len(bulks))
    return array(weights @ array(bulk.centre for bulk in bulks) / weights.sum())


def _hollow(box: Any) -> Bulk:
    return Bulk(0.0, array(box.Center), _corners(box))


def _corners(box: Any) -> Array:
    return array(tuple(box.getPoint(index)) for index in range(8))
