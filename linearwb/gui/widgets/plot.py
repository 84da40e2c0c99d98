"""A small line plot in the theme's colours."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from linearwb.gui.qt import QtCore, QtGui, QtWidgets
from linearwb.gui.widgets.unit_style import current_style

# Okabe and Ito's colours, which colour-blind users can tell apart, for light and dark paper.
_ON_LIGHT = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#8a6d00")
_ON_DARK = ("#56b4e9", "#e69f00", "#2fc79b", "#e08fbd", "#f0e442")
# Equal loads are the rule, so a line must show through the one drawn over it.
_DASHES = (QtCore.Qt.SolidLine, QtCore.Qt.DashLine, QtCore.Qt.DotLine, QtCore.Qt.DashDotLine)
_MOST_NAMED = 8
_SAMPLE = 20


class Series(NamedTuple):
    """A line through points. One with no name has no entry in the legend."""

    name: str
    points: Sequence[tuple[float, float]]


class Scale(NamedTuple):
    """An axis of a plot."""

    low: float
    high: float
    ticks: list[float]
    log: bool = False

    def share(self, value: float) -> float:
        """Return how far along the axis a value lies, from 0 to 1."""
        if self.log:
            return math.log(value / self.low) / math.log(self.high / self.low)
        return (value - self.low) / (self.high - self.low)


def linear_scale(low: float, high: float, *, tight: bool = False) -> Scale:
    """Return an axis with round ticks, which ends on ticks unless it is ``tight``."""
    high = high if high > low else low + 1
    power = 10 ** math.floor(math.log10((high - low) / 4))
    step = next(power * each for each in (1, 2, 5, 10) if (high - low) / (power * each) <= 5)
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    ticks = [count * step for count in range(first, last + 1)]
    if tight:
        return Scale(low, high, [t for t in ticks if low - step / 1e6 <= t <= high + step / 1e6])
    return Scale(ticks[0], ticks[-1], ticks)


def log_scale(low: float, high: float) -> Scale:
    """Return an axis of whole decades."""
    first = math.floor(math.log10(low))
    last = max(math.ceil(math.log10(high)), first + 1)
    powers = range(first, last + 1, math.ceil((last - first) / 5))
    return Scale(10.0**first, 10.0**last, [10.0**power for power in powers], log=True)


class Plot(QtWidgets.QLabel):
    """It is a label because that is what every theme gives a colour of text."""

    def __init__(self, lines_high: int = 6) -> None:
        super().__init__()
        self.series: list[Series] = []
        self._titles, self._log, self._lines_high = ("", ""), False, lines_high
        self.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)

    def show_series(
        self, series: Sequence[Series], x_title: str, y_title: str, *, log: bool = False
    ) -> None:
        """Draw lines, or disappear if there are none. ``log`` is for the upright axis."""
        drawable = (
            Series(name, [(x, y) for x, y in points if math.isfinite(x + y) and (y > 0 or not log)])
            for name, points in series
        )
        self.series = [each for each in drawable if each.points]
        self._titles, self._log = (x_title, y_title), log
        self.setAccessibleName(y_title)
        lines = self._lines_high + 3.5 + self._legend_rows()
        self.setFixedHeight(round(lines * self.fontMetrics().height()))
        self.setVisible(bool(self.series))
        self.update()

    def paintEvent(self, _event: Any) -> None:
        """Draw the plot."""
        if not self.series:
            return
        xs, ys = zip(*(point for each in self.series for point in each.points), strict=True)
        across = linear_scale(min(xs), max(xs), tight=True)
        up = log_scale(min(ys), max(ys)) if self._log else linear_scale(min(0, *ys), max(0, *ys))
        metrics, number = self.fontMetrics(), current_style().number
        line = metrics.height()
        left = max(metrics.horizontalAdvance(t) for t in ("00000", *map(number, up.ticks))) + 6
        area = QtCore.QRectF(left, 1.5 * line, self.width() - left - line, self._lines_high * line)
        painter = QtGui.QPainter(self)
        try:
            self._draw_axes(painter, area, across, up)
            painter.setRenderHint(QtGui.QPainter.Antialiasing)
            for index, each in enumerate(self.series):
                painter.setPen(self._pen(index))
                points = [_place(area, across.share(x), up.share(y)) for x, y in each.points]
                painter.drawPolyline(QtGui.QPolygonF(points))
            self._draw_legend(painter, area.bottom() + 2 * line)
        finally:
            painter.end()

    def _ink(self) -> Any:
        return self.palette().color(QtGui.QPalette.WindowText)

    def _pen(self, index: int) -> Any:
        colours = _ON_DARK if self._ink().lightness() > 127 else _ON_LIGHT
        pen = QtGui.QPen(QtGui.QColor(colours[index % len(colours)]))
        pen.setWidthF(2.0)
        pen.setStyle(_DASHES[index % len(_DASHES)])
        return pen

    def _legend_rows(self) -> int:
        named = sum(bool(each.name) for each in self.series)
        return math.ceil(min(named, _MOST_NAMED) / 2)

    def _text(self, painter: Any, x: float, y: float, text: str, anchor: float = 0.0) -> None:
        """Write with the text's top at y, and the share ``anchor`` of its width left of x."""
        metrics = self.fontMetrics()
        painter.setPen(self._ink())
        start = QtCore.QPointF(x - anchor * metrics.horizontalAdvance(text), y + metrics.ascent())
        painter.drawText(start, text)

    def _draw_axes(self, painter: Any, area: Any, across: Scale, up: Scale) -> None:
        line, number, faint = self.fontMetrics().height(), current_style().number, self._ink()
        faint.setAlpha(50)
        for tick in up.ticks:
            start = _place(area, 0, up.share(tick))
            painter.setPen(faint if tick else self._ink())
            painter.drawLine(start, _place(area, 1, up.share(tick)))
            self._text(painter, start.x() - 4, start.y() - line / 2, number(tick), 1)
        for tick in across.ticks:
            start = _place(area, across.share(tick), 0)
            painter.setPen(faint)
            painter.drawLine(start, _place(area, across.share(tick), 1))
            self._text(painter, start.x(), start.y() + 2, number(tick), 0.5)
        self._text(painter, 0, 0, self._titles[1])
        self._text(painter, area.center().x(), area.bottom() + line, self._titles[0], 0.5)

    def _draw_legend(self, painter: Any, top: float) -> None:
        metrics, half = self.fontMetrics(), self.width() // 2
        named = [(index, each.name) for index, each in enumerate(self.series) if each.name]
        for place, (index, name) in enumerate(named[:_MOST_NAMED]):
            x, y = place % 2 * half + 2, top + place // 2 * metrics.height()
            middle = y + metrics.height() / 2
            painter.setPen(self._pen(index))
            painter.drawLine(QtCore.QPointF(x, middle), QtCore.QPointF(x + _SAMPLE, middle))
            short = metrics.elidedText(name, QtCore.Qt.ElideMiddle, half - _SAMPLE - 10)
            self._text(painter, x + _SAMPLE + 4, y, short)


def _place(area: Any, across: float, up: float) -> Any:
    return QtCore.QPointF(area.left() + across * area.width(), area.bottom() - up * area.height())
