"""What a calculation finds. A figure is None when it is unknown, and infinite when unloaded."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from linearwb.core.contacts import Contact
from linearwb.core.equation import Step
from linearwb.core.findings import Check, Outcome, worst
from linearwb.core.life import Life
from linearwb.core.model import Array, Axis, Support, Vector
from linearwb.core.sharing import Loads


class Figure(NamedTuple):
    """A figure that only some families have, with its kind of quantity."""

    value: float | None
    kind: str


class RacewayResult(NamedTuple):
    """One bearing of a support, with its equivalent load in each phase."""

    name: str
    load: Array
    mean_load: float
    life: float | None
    rating: float | None


@dataclass(frozen=True, eq=False)
class SupportResult:
    """One support. Without ``loads`` the carriage could not be calculated.

    ``life`` and ``static_safety`` count what is rated. If something loaded is not, ``life_rated``
    or ``safety_rated`` is False, and the figure is at best an upper bound.
    """

    support: Support
    contact: Contact
    loads: Loads | None = None
    raceways: tuple[RacewayResult, ...] = ()
    load: Array | None = None
    peak_load: float | None = None
    mean_load: float | None = None
    life: Life = field(default_factory=Life)
    life_rated: bool = False
    static_safety: float | None = None
    safety_rated: bool = False
    figures: Mapping[str, Figure] = field(default_factory=dict)
    checks: tuple[Check, ...] = ()
    steps: tuple[Step, ...] = ()

    @property
    def outcome(self) -> Outcome:
        """The verdict on this support alone."""
        rated: Outcome = "pass" if self.life_rated and self.safety_rated else "incomplete"
        return worst([rated, *(check.outcome for check in self.checks)])


@dataclass(frozen=True, eq=False)
class GuideResult:
    """The supports, the one that governs, and the spans of their centres and contacts."""

    supports: tuple[SupportResult, ...]
    governing: SupportResult | None
    static_safety: float | None
    load_factor: float
    lx: float
    ly: float
    lc: float
    figures: Mapping[str, Figure]

    @property
    def life(self) -> Life:
        """The life of the shortest-lived support."""
        return self.governing.life if self.governing else Life()


@dataclass(frozen=True, eq=False)
class Result:
    """A calculated axis. ``missing`` says what was needed and absent."""

    axis: Axis
    mass: float | None
    centroid: Vector | None
    wrench: Array | None
    guide: GuideResult | None
    checks: tuple[Check, ...]
    missing: tuple[str, ...]
    warnings: tuple[str, ...]
    assumptions: tuple[str, ...]

    @property
    def verdict(self) -> Outcome:
        """Fail if a check fails; else incomplete if one could not be made; else pass."""
        gaps: list[Outcome] = ["incomplete"] if self.missing else []
        return worst([*gaps, *(check.outcome for check in self.checks)])

    @property
    def tightest(self) -> Check | None:
        """The check that fails by most or, if none fails, that comes nearest to failing."""
        judged = [c for c in self.checks if c.margin is not None or c.outcome == "fail"]
        return min(judged, key=lambda c: (c.outcome != "fail", c.margin or 0.0), default=None)
