"""The speed and the loads over a result's cycle."""

from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise
from typing import Any

from linearwb.gui.results.poses import judged_guide
from linearwb.gui.text import translate
from linearwb.gui.widgets.layout import Box
from linearwb.gui.widgets.plot import Plot, Series
from linearwb.gui.widgets.unit_style import current_style, in_unit


class CyclePlots(Box):
    """Two plots over the same time. Neither shows without a current result and a cycle."""

    def __init__(self) -> None:
        super().__init__()
        self.speed, self.load = Plot(4), Plot(5)
        self.add(self.speed, self.load)

    def show_result(self, result: Mapping[str, Any] | None) -> None:
        """Draw the speed, and each support's load; where there are none, the thrust."""
        phases = result["cycle"]["phases"] if result else []
        if result is None or (len(phases) == 1 and phases[0]["start_speed_m_s"] is None):
            self.speed.show_series([], "", "")
            self.load.show_series([], "", "")
            return
        timed = phases[0]["duration_s"] is not None
        lengths = [p["duration_s"] if timed else 100 * p["time_share"] for p in phases]
        spans = list(pairwise(accumulate(lengths, initial=0.0)))
        across = translate("LinearWB", "Time, s") if timed else translate("LinearWB", "Time, %")
        style = current_style()

        speeds = [(p["start_speed_m_s"], p["end_speed_m_s"]) for p in phases]
        title = translate("LinearWB", "Speed, {0}").format(style.unit("speed"))
        self.speed.show_series([_series("", spans, speeds, "speed")], across, title)

        guide = judged_guide(result)
        supports = guide["supports"] if guide else []
        loads = [(each["name"], each["loads_N"]) for each in supports if each["loads_N"]]
        title = translate("LinearWB", "Equivalent load, {0}")
        if result.get("envelope"):
            title = translate("LinearWB", "Load in the worst pose, {0}")
        if not loads:
            loads = [("", result["drive"]["thrusts_N"])] if result["drive"]["thrusts_N"] else []
            title = translate("LinearWB", "Thrust, {0}")
        lines = [_series(name, spans, [(v, v) for v in values], "force") for name, values in loads]
        self.load.show_series(lines, across, title.format(style.unit("force")))


def _series(
    name: str, spans: Sequence[tuple[float, float]], ends: Sequence[tuple[Any, Any]], kind: str
) -> Series:
    size = in_unit(1.0, current_style().unit(kind), kind)
    points = [
        (time, value * size)
        for span, pair in zip(spans, ends, strict=True)
        for time, value in zip(span, pair, strict=True)
        if value is not None
    ]
    return Series(name, points)
