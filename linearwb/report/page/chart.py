"""Line charts in SVG."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from linearwb.report.page.markup import Markup, tag

# Okabe and Ito's colours, which colour-blind readers can tell apart; the dashes serve in print.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")
_DASHES = (None, "7 3", "2 3", "9 3 2 3")
_LEFT, _RIGHT, _TOP, _BOTTOM = 62, 22, 22, 34


class Line(NamedTuple):
    """Points to join, and their name in the legend."""

    name: str
    points: Sequence[tuple[float, float]]


class Scale(NamedTuple):
    """An axis of a chart, from its first tick to its last."""

    title: str
    ticks: list[float]
    log: bool = False

    def share(self, value: float) -> float:
        """How far along the axis a value lies, clipped to it."""
        low, high = self.ticks[0], self.ticks[-1]
        value = min(max(value, low), high)
        return math.log(value / low, high / low) if self.log else (value - low) / (high - low)


def linear(title: str, values: Sequence[float], exact: bool = False) -> Scale:
    """Return a scale from zero with round ticks; an ``exact`` one ends at the largest value."""
    low, high = min(0.0, *values), max(0.0, *values)
    rough = (high - low or 1.0) / 5
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    ticks = [index * step for index in range(first, max(last, first + 1) + 1)]
    if exact and high:
        ticks = [tick for tick in ticks if tick < high - step / 2] + [high]
    return Scale(title, ticks)


def logarithmic(title: str, values: Sequence[float]) -> Scale:
    """Return a scale of at most six decades, which ends above the largest value."""
    last = math.ceil(math.log10(max(values)))
    first = max(min(math.floor(math.log10(min(values))), last - 1), last - 6)
    return Scale(title, [10.0**power for power in range(first, last + 1)], log=True)


class Chart:
    """A frame with a grid, to which lines and marks are added."""

    def __init__(self, x: Scale, y: Scale, width: int, height: int) -> None:
        self.x, self.y, self.width, self.height = x, y, width, height
        self._parts = [tag("text", y.title, x=2, y=12, class_="title")]
        self._legend: list[Markup] = []
        for tick in x.ticks:
            left, bottom = self.place(tick, y.ticks[0])
            self._parts += [
                tag("path", d=f"M{left:.1f} {_TOP}V{bottom:.1f}", class_="grid"),
                tag("text", _label(tick), x=left, y=bottom + 14, text_anchor="middle"),
            ]
        for tick in y.ticks:
            left, up = self.place(x.ticks[0], tick)
            self._parts += [
                tag(
                    "path",
                    d=f"M{left:.1f} {up:.1f}H{width - _RIGHT}",
                    class_="grid" if tick else "zero",
                ),
                tag("text", _label(tick), x=left - 5, y=up + 3.5, text_anchor="end"),
            ]
        middle = (width + _LEFT - _RIGHT) / 2
        self._parts.append(tag("text", x.title, x=middle, y=height - 4, text_anchor="middle"))

    def place(self, x: float, y: float) -> tuple[float, float]:
        """Return where a point of the data is drawn."""
        across, up = self.width - _LEFT - _RIGHT, self.height - _TOP - _BOTTOM
        return _LEFT + across * self.x.share(x), _TOP + up * (1 - self.y.share(y))

    def draw(self, *lines: Line) -> Chart:
        """Add lines, each in its own colour and dashes."""
        for index, (name, points) in enumerate(lines):
            style = {
                "stroke": COLOURS[index % len(COLOURS)],
                "stroke_dasharray": _DASHES[index % len(_DASHES)],
            }
            path = " ".join("{:.1f},{:.1f}".format(*self.place(*point)) for point in points)
            self._parts.append(tag("polyline", points=path, class_="line", **style))
            if name:
                sample = tag(
                    "svg", tag("path", d="M0 5H26", class_="line", **style), viewBox="0 0 26 10"
                )
                self._legend.append(tag("span", sample, name))
        return self

    def rule(self, label: str, *, x: float | None = None, y: float | None = None) -> None:
        """Add a labelled line across the chart, at one value of x or of y."""
        start = self.place(self.x.ticks[0] if x is None else x, self.y.ticks[0] if y is None else y)
        end = self.place(self.x.ticks[-1] if x is None else x, self.y.ticks[-1] if y is None else y)
        self._parts.append(
            tag("path", d="M{:.1f} {:.1f}L{:.1f} {:.1f}".format(*start, *end), class_="rule")
        )
        left, up = start if y is not None else (start[0], start[1] - 2)
        flipped = left > self.width - 60
        anchor = "end" if flipped else "start"
        self._parts.append(
            tag(
                "text",
                label,
                x=left + (-4 if flipped else 4),
                y=up - 4,
                text_anchor=anchor,
                class_="halo",
            )
        )

    def dot(self, x: float, y: float) -> None:
        """Mark a point."""
        left, up = self.place(x, y)
        self._parts.append(tag("circle", cx=left, cy=up, r=4, class_="dot"))

    def figure(self) -> Markup:
        """Return the chart with its legend."""
        image = tag(
            "svg",
            self._parts,
            viewBox=f"0 0 {self.width} {self.height}",
            role="img",
            aria_label=self.y.title,
        )
        return tag("figure", image, tag("figcaption", self._legend))


def _label(tick: float) -> str:
    return f"{float(f'{tick:.4g}'):,.10g}".replace("-", "−")
