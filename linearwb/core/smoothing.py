"""Speed and acceleration from a logged position or speed, without amplifying its noise.

Differences are taken over a window that is as short as the noise allows. Every step averages the
true signal with positive weights, so a ramp is reproduced exactly and nothing overshoots.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from linearwb.core.model import Array, Indices

# The most that noise may add to an acceleration: a share of the peak, or this many m/s².
_NOISE_SHARE = 0.1
_NOISE_FLOOR = 0.02
# Steps within this share of each other count as even, which spares a search for each window.
_EVEN = 0.2


class Motion(NamedTuple):
    """Speed and acceleration at each sample, and the time over which they were smoothed, or 0."""

    speed: Array
    acceleration: Array
    window: float


class _Windows:
    """The samples that lie at least a given time before and after others."""

    def __init__(self, time: Array) -> None:
        self.time = time
        steps = np.diff(time)
        self.step = float(time[-1] - time[0]) / len(steps)
        self.even = float(np.ptp(steps)) <= _EVEN * self.step

    def around(
        self, half: float, stride: int = 1
    ) -> tuple[slice | Indices, slice, slice | Indices]:
        """Return before, middle and after, for the samples that have a whole window."""
        time, count = self.time, len(self.time)
        if self.even or not half:
            k = min(max(round(half / self.step), 1), (count - 1) // 2)
            return (
                slice(0, count - 2 * k, stride),
                slice(k, count - k, stride),
                slice(2 * k, count, stride),
            )
        first = min(max(int(np.searchsorted(time, time[0] + half)), 1), (count - 1) // 2)
        last = max(int(np.searchsorted(time, time[-1] - half, "right")), first + 1)
        middle = slice(first, min(last, count - 1), stride)
        before = np.maximum(np.searchsorted(time, time[middle] - half, "right") - 1, 0)
        return before, middle, np.minimum(np.searchsorted(time, time[middle] + half), count - 1)

    def derivative(
        self, values: Array, order: int, half: float, stride: int = 1
    ) -> tuple[Array, slice]:
        """The first or second divided difference, and the samples for which it holds."""
        before, middle, after = self.around(half, stride)
        t, y = self.time, values
        if order == 1:
            return (y[after] - y[before]) / (t[after] - t[before]), middle
        ahead = (y[after] - y[middle]) / (t[after] - t[middle])
        ahead -= (y[middle] - y[before]) / (t[middle] - t[before])
        return 2 * ahead / (t[after] - t[before]), middle

    def whole(self, values: Array, middle: slice) -> Array:
        """Continue values to the ends of the trace, where no window fits."""
        return np.pad(values, (middle.start, len(self.time) - middle.stop), "edge")

    def average(self, values: Array, half: float) -> Array:
        """The mean over a window."""
        area = np.zeros(len(values))
        np.cumsum((values[1:] + values[:-1]) * np.diff(self.time) / 2, out=area[1:])
        return self.whole(*self.derivative(area, 1, half))


def motion(time: Array, values: Array, order: int) -> Motion:
    """Differentiate a position (``order`` 2) or a speed (1) of at least three samples.

    >>> time = np.linspace(0, 1, 2001)
    >>> counted = np.round(time**2, 5)  # 2 m/s², through an encoder with steps of 10 µm
    >>> round(float(motion(time, counted, 2).acceleration.max()), 1)
    2.0
    """
    windows = _Windows(time)
    raw, middle = windows.derivative(values, order, 0.0)
    noise = _noise(windows, values, raw, order)
    half = _half_window(windows, values, order, noise, raw)
    if half:
        acceleration = windows.whole(*windows.derivative(values, order, half))
        acceleration = windows.average(acceleration, half / 2)
    else:
        acceleration = windows.whole(raw, middle)
    if order == 1:
        speed = windows.average(values, half) if half else values
        still = noise / 8
    else:
        speed, middle = windows.derivative(values, 1, half)
        speed = windows.whole(speed, middle)
        # The ends have no whole window, and go on from the nearest that has.
        for ends, nearest in (
            (slice(middle.start), middle.start),
            (slice(middle.stop, None), middle.stop - 1),
        ):
            speed[ends] += acceleration[ends] * (time[ends] - time[nearest])
        still = noise / 4 / max(half, windows.step)
    # Jitter at a standstill is not travel.
    return Motion(np.where(np.abs(speed) > still, speed, 0.0), acceleration, (order + 1) * half)


def _noise(windows: _Windows, values: Array, raw: Array, order: int) -> float:
    """The most that noise adds to a difference of this order, in the signal's unit.

    Noise and encoder steps make the next higher difference change its sign at every sample. The
    corners of a real motion do not, and so a clean signal is not smoothed at all.
    """
    steps = np.diff(windows.time)
    if order == 1:
        raw = np.diff(values) / steps
    jump = np.diff(raw)
    if windows.even:
        jump *= windows.step**order
    else:
        spans = steps if order == 1 else steps[1:] * steps[:-1]
        jump *= np.minimum(spans[1:], spans[:-1])
    rising, size = jump > 0, np.abs(jump)
    turns = rising[1:] != rising[:-1]
    least = np.minimum(np.minimum(size[2:], size[1:-1]), size[:-2])
    return float((least * (turns[1:] & turns[:-1])).max(initial=0.0))


def _half_window(windows: _Windows, values: Array, order: int, noise: float, raw: Array) -> float:
    """The shortest half window at which noise is a small share of the true peak; 0 for none."""

    def error(half: float) -> float:
        return noise / half**2 if order == 2 else noise / (2 * half)

    time = windows.time
    shortest = windows.step if windows.even else float(np.diff(time).min())
    if error(shortest) <= _NOISE_FLOOR:
        return 0.0
    # From long windows to short: what stands out above the noise is real acceleration.
    peak = float(np.abs(raw).max()) - 2 * error(shortest)
    longest = half = float(time[-1] - time[0]) / 4
    while half > windows.step and error(half) < max(2 * peak, 100.0):
        found, _ = windows.derivative(values, order, half, max(int(half / windows.step) // 2, 1))
        peak = max(peak, float(np.abs(found).max()) - error(half))
        half /= 2
        if 0 < peak < error(half):
            break
    allowed = max(_NOISE_SHARE * peak, _NOISE_FLOOR)
    half = (noise / allowed) ** 0.5 if order == 2 else noise / (2 * allowed)
    return 0.0 if half <= shortest else min(half, longest)
