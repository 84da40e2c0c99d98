"""The key to the tints and the arrows, in the lower left corner of the view."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from pivy import coin

from linearwb.gui.qt import QtCore, QtGui
from linearwb.gui.scene import nodes
from linearwb.gui.scene.drawing import ScaleBar
from linearwb.gui.scene.painting import canvas, font, write
from linearwb.gui.scene.palette import AMPLE, FAINT_INK, INK, MARKS, PAPER, TINTS
from linearwb.gui.text import sentence, translate

_MARGIN, _PAD, _SWATCH, _WIDEST = 8, 7, 12, 280


class Row(NamedTuple):
    """A line of the legend: a heading, or a text after a swatch or a scale bar."""

    text: str
    heading: bool = False
    swatch: str = ""
    bar: ScaleBar | None = None


def tint_rows(with_unknown: bool) -> list[Row]:
    """Return the key to the tints."""
    ample = sentence(str(AMPLE))
    texts = {
        "ample": translate("LinearWB", "{margin} or more").format(margin=ample),
        "tight": translate("LinearWB", "1 to {margin}").format(margin=ample),
        "fail": translate("LinearWB", "under 1: fails"),
    }
    if with_unknown:
        texts["unknown"] = translate("LinearWB", "not fully checked")
    swatches = (Row(text, swatch=TINTS[band]) for band, text in texts.items())
    return [Row(translate("LinearWB", "Margin"), heading=True), *swatches]


class Legend:
    """An image that Coin itself keeps in the corner, by fields that are wired to the camera's.

    A camera of its own would be simpler, but would turn the ray of every pick after it.
    """

    def __init__(self, rows: Sequence[Row], scale: float) -> None:
        picture = _paint(tuple(rows), scale)
        self.size = round(picture.width() / scale), round(picture.height() / scale)
        self._eye, corner, image = coin.SoTransform(), coin.SoTranslation(), coin.SoImage()
        self._corner = coin.SoCalculator()
        self._corner.expression.setValue("oA = vec3f(-a * c, -a * d, -b)")
        corner.translation.connectFrom(self._corner.oA)
        nodes.set_image(image, picture)
        self.node = nodes.separator([self._eye, corner, image])

    def follow(self, camera: Any, window: tuple[int, int]) -> None:
        """Sit a pixel inside the corner of the focal plane. The zoom spans the shorter side."""
        self._eye.translation.connectFrom(camera.position)
        self._eye.rotation.connectFrom(camera.orientation)
        self._corner.b.connectFrom(camera.focalDistance)
        if camera.isOfType(coin.SoOrthographicCamera.getClassTypeId()):
            self._corner.a.connectFrom(camera.height)
            spread = 1.0
        else:
            self._corner.a.connectFrom(camera.focalDistance)
            spread = 2 * math.tan(camera.heightAngle.getValue() / 2)
        for field, pixels in zip((self._corner.c, self._corner.d), window, strict=True):
            field.setValue(spread * (pixels / 2 - 1) / min(window))


@lru_cache(maxsize=16)
def _paint(rows: tuple[Row, ...], scale: float) -> Any:
    metrics = {bold: QtGui.QFontMetrics(font(bold=bold)) for bold in (False, True)}
    texts = [metrics[r.heading].elidedText(r.text, QtCore.Qt.ElideMiddle, _WIDEST) for r in rows]
    lines = list(zip(rows, texts, strict=True))
    line = metrics[False].height() + 2
    inner = max(_indent(row) + metrics[row.heading].horizontalAdvance(t) for row, t in lines)
    width, height = inner + 2 * _PAD, line * len(rows) + 2 * _PAD - 2
    image, painter = canvas(round((width + _MARGIN) * scale), round((height + _MARGIN) * scale))
    painter.scale(scale, scale)
    painter.translate(_MARGIN, 0)
    painter.setPen(QtGui.QColor(FAINT_INK))
    painter.setBrush(QtGui.QColor(PAPER))
    painter.drawRoundedRect(QtCore.QRectF(0.5, 0.5, width - 1, height - 1), 4, 4)
    for number, (row, text) in enumerate(lines):
        top = _PAD + number * line
        if row.swatch:
            painter.setPen(QtGui.QColor(FAINT_INK))
            painter.setBrush(QtGui.QColor(row.swatch))
            painter.drawRect(QtCore.QRectF(_PAD + 0.5, top + 1.5, _SWATCH, _SWATCH - 1))
        if row.bar:
            _paint_bar(painter, row.bar, top + line / 2 - 1)
        at = (_PAD + _indent(row), top + metrics[False].ascent())
        write(painter, at, text, font(bold=row.heading), INK)
    painter.end()
    return image


def _indent(row: Row) -> int:
    return round(row.bar.pixels) + 6 if row.bar else _SWATCH + 6 if row.swatch else 0


def _paint_bar(painter: Any, bar: ScaleBar, y: float) -> None:
    colour = QtGui.QColor(MARKS["support"])
    painter.fillRect(QtCore.QRectF(_PAD, y - 1.5, bar.pixels - 10, 3), colour)
    for head in range(2 if bar.is_moment else 1):
        tip = _PAD + bar.pixels - 11 * head
        path = QtGui.QPainterPath(QtCore.QPointF(tip, y))
        path.lineTo(tip - 11, y - 4.5)
        path.lineTo(tip - 11, y + 4.5)
        painter.fillPath(path, colour)
