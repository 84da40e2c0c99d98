"""A roller's spin axis, centre and size, from its round faces and never from its placement."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from linearwb.cad.seats import Seat
from linearwb.cad.shapes import Piece, local_shape
from linearwb.cad.vectors import Array, across, array, cross, length, moved, parallel, points, unit
from linearwb.cad.wheel_profile import tread
from linearwb.errors import InputError

_SAMPLES = 17
_CONCENTRIC = 0.02  # mm
_WHOLE_TURN = 1.6 * math.pi  # Allows for a keyway or a flat.


@dataclass(frozen=True, eq=False)
class _Arc:
    centre: Array
    axis: Array
    radius: float
    angle: float

    def coaxial(self, other: "_Arc") -> bool:
        offset = across(other.centre - self.centre, self.axis)
        return length(offset) < _CONCENTRIC and parallel(self.axis, other.axis, 1e-3)


@dataclass(frozen=True, eq=False)
class _Face:
    """A curved face: points along each of its edges, and those edges that are arcs."""

    edges: list[Array]
    arcs: list[_Arc]


def read_wheel(name: str, pieces: Sequence[Piece]) -> Seat | None:
    """Measure the wheel in a support, with any stud and bracket; None if there is none.

    Edges are sampled, so a roller that an exchange format turned into splines reads the same.
    """
    faces = [face for piece in pieces for face in _curved_faces(piece)]
    circles = _circles(faces)
    if not circles:
        return None
    rim = circles[0]
    segments = _outline(faces, rim)
    if not len(segments):
        return None
    found = tread(segments)
    radius = float(segments[:, 1::2].max())
    if not found.grooved and not _fills(pieces, rim, radius):
        return None
    if any(c.radius > 0.98 * rim.radius and not rim.coaxial(c) for c in circles):
        raise InputError(f"supports: '{name}' holds several wheels. Pick each roller by itself.")
    sizes = {"De": round(found.diameter, 3)}
    if found.alpha is not None:
        sizes["alpha"] = round(found.alpha, 2)
    return Seat(name, rim.centre + found.plane * rim.axis, rim.axis, radius, sizes)


def _curved_faces(piece: Piece) -> list[_Face]:
    shape = local_shape(piece.leaf.source)
    faces = []
    for face in [] if shape.isNull() else shape.Faces:
        if face.Surface.TypeId != "Part::GeomPlane":
            edges = [_sample(edge, piece.leaf.matrix) for edge in face.Edges if edge.Length > 1e-4]
            faces.append(_Face(edges, [arc for edge in edges if (arc := _as_arc(edge))]))
    return faces


def _sample(edge: Any, matrix: Array) -> Array:
    return moved(matrix, points(edge.discretize(Number=_SAMPLES)))


def _as_arc(edge: Array) -> _Arc | None:
    """The circle through three of the points, if the others are on it too."""
    first = edge[0]
    a, b = edge[_SAMPLES // 3] - first, edge[2 * _SAMPLES // 3] - first
    normal = cross(a, b)
    if length(normal) <= 1e-3 * length(a) * length(b):
        return None
    centre = first + cross(float(a @ a) * b - float(b @ b) * a, normal) / (2 * (normal @ normal))
    radius, axis = length(first - centre), unit(normal)
    off_circle = np.abs(np.linalg.norm(edge - centre, axis=1) - radius).max()
    if max(off_circle, np.abs((edge - centre) @ axis).max()) > 1e-3 * radius:
        return None
    chords = np.linalg.norm(np.diff(edge, axis=0), axis=1)
    return _Arc(centre, axis, radius, float(chords.sum()) / radius)


def _circles(faces: Sequence[_Face]) -> list[_Arc]:
    """The near-largest circles that a face or its fellows go right round, the largest first."""
    arcs = sorted((arc for face in faces for arc in face.arcs), key=lambda arc: -arc.radius)
    circles: list[_Arc] = []
    for arc in arcs:
        if circles and arc.radius < 0.98 * circles[0].radius:
            break
        same = [a for a in arcs if abs(a.radius - arc.radius) < _CONCENTRIC and arc.coaxial(a)]
        level = [a for a in same if length(a.centre - arc.centre) < _CONCENTRIC]
        if sum(a.angle for a in level) >= _WHOLE_TURN:
            circles.append(arc)
    return circles


def _outline(faces: Sequence[_Face], rim: _Arc) -> Array:
    """The segments (h0, r0, h1, r1) of the seams of the faces that are turned about the axis."""
    segments = [np.empty((0, 4))]
    for face in faces:
        if not any(rim.coaxial(arc) for arc in face.arcs):
            continue
        for edge in face.edges:
            h = (edge - rim.centre) @ rim.axis
            radial = edge - rim.centre - np.outer(h, rim.axis)
            r = np.linalg.norm(radial, axis=1)
            in_one_plane = np.abs(radial @ unit(radial[r.argmax()] + 1e-12) - r).max() < 1e-3
            if in_one_plane and np.ptp(h) > 1e-3:
                line = np.column_stack([h, r])
                if np.abs(np.diff(line, n=2, axis=0)).max() < 1e-4:
                    line = line[[0, -1]]
                segments.append(np.hstack([line[:-1], line[1:]]))
    return np.vstack(segments)


def _fills(pieces: Sequence[Piece], rim: _Arc, radius: float) -> bool:
    """Whether the circle is the outside of one of the parts, rather than a hole or a boss."""
    for piece in pieces:
        shape = local_shape(piece.leaf.source)
        if shape.isNull():
            continue
        offsets = moved(piece.leaf.matrix, points(v.Point for v in shape.Vertexes)) - rim.centre
        extent = max(array(length(across(offset, rim.axis)) for offset in offsets), default=0.0)
        if 0.8 * radius <= extent <= 1.2 * radius and _is_main(piece, pieces):
            return True
    return False


def _is_main(piece: Piece, pieces: Sequence[Piece]) -> bool:
    """A screw in a block is round too, but a small share of it."""
    return piece.bulk.volume >= 0.05 * sum(other.bulk.volume for other in pieces)
