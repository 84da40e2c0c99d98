"""Paints labels with Qt, which has the user's font and every script, unlike Coin's text.

A card brings its own background, and its leader a light rim, so both read in any theme.
"""

from functools import lru_cache
from typing import Any

from linearwb.gui.qt import QtCore, QtGui
from linearwb.gui.scene.captions import Card
from linearwb.gui.scene.layout import Box

# Colour is never the only sign of a status: each has its own mark too.
_STYLES = {
    "pass": ("#00694d", "✓"),
    "fail": ("#c8321e", "✗"),
    "incomplete": ("#8f5f00", "?"),
    "broken": ("#4d4d57", "!"),
    "pending": ("#6f7580", "…"),
}
_PAPER, _INK, _FAINT_INK = "#ffffff", "#16191d", "#555b63"
_FONT_SIZE = 12
_PAD = 6
_WIDEST = 240
_DOT = 4


@lru_cache(maxsize=256)
def paint_card(card: Card, scale: float) -> Any:
    """Return the card as an image with ``scale`` device pixels to the point."""
    plain, bold = _font(bold=False), _font(bold=True)
    metrics, bold_metrics = QtGui.QFontMetrics(plain), QtGui.QFontMetrics(bold)
    colour, mark = _STYLES.get(card.status, _STYLES["incomplete"])
    title = bold_metrics.elidedText(f"{mark} {card.title}", QtCore.Qt.ElideMiddle, _WIDEST)
    wrap = int(QtCore.Qt.TextWordWrap)
    note = metrics.boundingRect(QtCore.QRect(0, 0, _WIDEST, 0), wrap, card.note)
    rows = [bold_metrics.horizontalAdvance(f"{name}  {value}") for name, value in card.rows]
    inner = max(bold_metrics.horizontalAdvance(title), note.width(), *rows)
    line = metrics.height() + 1
    head = line + 4
    body = line * len(card.rows) + (note.height() if card.note else 0)
    width, height = inner + 2 * _PAD, head + body + _PAD + 1

    image, painter = _canvas(round(width * scale), round(height * scale))
    painter.scale(scale, scale)
    _frame(painter, QtCore.QRectF(0.5, 0.5, width - 1, height - 1), head, colour)
    _write(painter, (_PAD, 2 + metrics.ascent()), title, bold, _PAPER)
    for number, (name, value) in enumerate(card.rows):
        baseline = head + 3 + number * line + metrics.ascent()
        _write(painter, (_PAD, baseline), name, plain, _FAINT_INK)
        left = width - _PAD - bold_metrics.horizontalAdvance(value)
        _write(painter, (left, baseline), value, bold, _INK)
    painter.setFont(plain)
    painter.setPen(QtGui.QColor(_INK))
    painter.drawText(note.translated(_PAD, head + 3 + line * len(card.rows)), wrap, card.note)
    painter.end()
    return image


def paint_label(card: Card, box: Box, scale: float) -> Any:
    """Return the card at ``box``, with a leader from the origin of the box's coordinates.

    The origin is in the middle of the image's left or right edge, whichever faces away from the
    card. Coin can pin an image there, so the label keeps its size and place through any zoom.
    """
    width = box.x + box.width if box.x > 0 else -box.x
    half = max(abs(box.y), abs(box.y + box.height))
    image, painter = _canvas(round(width * scale) + 1, 2 * round(half * scale) + 2)
    painter.translate(0 if box.x > 0 else image.width(), image.height() // 2)
    painter.drawImage(
        round(box.x * scale), round(-(box.y + box.height) * scale), paint_card(card, scale)
    )
    painter.scale(scale, scale)
    start = QtCore.QPointF(_DOT + 1 if box.x > 0 else -_DOT - 1, 0)
    end = QtCore.QPointF(box.x - 1 if box.x > 0 else box.x + box.width + 1, -box.y - box.height / 2)
    for colour, thickness in ((_PAPER, 3.2), (_INK, 1.3)):
        painter.setPen(QtGui.QPen(QtGui.QColor(colour), thickness))
        painter.drawLine(start, end)
    painter.setPen(QtGui.QPen(QtGui.QColor(_PAPER), 1.5))
    painter.setBrush(QtGui.QColor(_INK))
    painter.drawEllipse(start, _DOT - 0.5, _DOT - 0.5)
    painter.end()
    return image


def _frame(painter: Any, outline: Any, head: int, colour: str) -> None:
    painter.setPen(QtGui.QColor(colour))
    painter.setBrush(QtGui.QColor(_PAPER))
    painter.drawRoundedRect(outline, 4, 4)
    painter.setClipRect(QtCore.QRectF(0, 0, outline.width() + 1, head))
    painter.setBrush(QtGui.QColor(colour))
    painter.drawRoundedRect(outline, 4, 4)
    painter.setClipping(False)


def _write(painter: Any, at: tuple[int, int], text: str, font: Any, colour: str) -> None:
    painter.setFont(font)
    painter.setPen(QtGui.QColor(colour))
    painter.drawText(QtCore.QPoint(*at), text)


def _font(*, bold: bool) -> Any:
    font = QtGui.QFont()
    font.setPixelSize(_FONT_SIZE)
    font.setBold(bold)
    return font


def _canvas(width: int, height: int) -> tuple[Any, Any]:
    image = QtGui.QImage(width, height, QtGui.QImage.Format_ARGB32_Premultiplied)
    image.fill(0)
    painter = QtGui.QPainter(image)
    painter.setRenderHint(QtGui.QPainter.Antialiasing)
    return image, painter
