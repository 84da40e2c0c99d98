"""A drawing as Coin nodes. Every dark stroke lies on a wider light one."""

import math
from collections.abc import Callable
from typing import Any

from pivy import coin

from linearwb.gui.scene import nodes
from linearwb.gui.scene.drawing import Arrow, Dimension, Drawing, Point
from linearwb.gui.scene.painting import paint_centroid
from linearwb.gui.scene.palette import MARKS, PAPER

_HEAD, _HEAD_RADIUS, _SHAFT_RADIUS, _RIM = 13.0, 5.0, 1.6, 1.0


class Glyphs:
    """The nodes of a drawing. Those that are measured in pixels wait for `resize`."""

    def __init__(self, drawing: Drawing, scale: float) -> None:
        self._sized: list[tuple[Point, Any]] = []
        self.node = nodes.separator(
            [
                *(self._dimension(each, scale) for each in drawing.dimensions),
                *map(self._arrow, drawing.arrows),
                *([_centroid(drawing.centroid, scale)] if drawing.centroid else []),
            ]
        )

    def resize(self, pixel_at: Callable[[Point], float]) -> None:
        """Follow the zoom. ``pixel_at`` gives the size of a pixel at a point, in mm."""
        for at, transform in self._sized:
            transform.scaleFactor.setValue(*[pixel_at(at)] * 3)

    def _pinned(self, at: Point, direction: Point, children: list[Any]) -> Any:
        """Put shapes that are drawn in pixels along +y at a point."""
        transform = coin.SoTransform()
        transform.translation.setValue(*at)
        transform.rotation.setValue(
            coin.SbRotation(coin.SbVec3f(0, 1, 0), coin.SbVec3f(*direction))
        )
        self._sized.append((at, transform))
        return nodes.separator([transform, *children])

    def _arrow(self, arrow: Arrow) -> Any:
        length = math.hypot(*arrow.vector)
        heads = 2 if arrow.is_moment else 1
        head = min(_HEAD, length / heads)
        radius = max(_HEAD_RADIUS * head / _HEAD, 2.0)
        shapes = []
        for colour, rim in ((PAPER, _RIM), (MARKS[arrow.kind], 0.0)):
            shapes += [nodes.material(colour), _shaft(length - head, _SHAFT_RADIUS + rim)]
            shapes += [_cone(length - n * head, head, radius, rim) for n in range(heads)]
        return self._pinned(arrow.at, arrow.vector, shapes)

    def _dimension(self, dimension: Dimension, scale: float) -> Any:
        (foot, other_foot), (first, last) = dimension
        lines = coin.SoLineSet()
        lines.numVertices.setValue(4)
        children = [nodes.coordinates([foot, first, last, other_foot])]
        for colour, width, rim in ((PAPER, 3.0, 0.8), (MARKS["dimension"], 1.2, 0.0)):
            style = coin.SoDrawStyle()
            style.lineWidth = width * scale
            children += [nodes.material(colour), style, lines]
            for tip, tail in ((first, last), (last, first)):
                outward = (tip[0] - tail[0], tip[1] - tail[1], tip[2] - tail[2])
                children.append(self._pinned(tip, outward, [_cone(0.0, 9.0, 2.6, rim)]))
        return nodes.separator(children)


def _shaft(length: float, radius: float) -> Any:
    cylinder = coin.SoCylinder()
    cylinder.height, cylinder.radius = length, radius
    return _moved((0.0, length / 2, 0.0), cylinder)


def _cone(tip: float, length: float, radius: float, rim: float) -> Any:
    cone = coin.SoCone()
    cone.height, cone.bottomRadius = length + 3 * rim, radius + 1.5 * rim
    return _moved((0.0, tip - length / 2 + rim / 2, 0.0), cone)


def _centroid(at: Point, scale: float) -> Any:
    image = coin.SoImage()
    image.horAlignment, image.vertAlignment = coin.SoImage.CENTER, coin.SoImage.HALF
    nodes.set_image(image, paint_centroid(scale))
    return _moved(at, image)


def _moved(by: Point, shape: Any) -> Any:
    translation = coin.SoTranslation()
    translation.translation.setValue(*by)
    return nodes.separator([translation, shape])
