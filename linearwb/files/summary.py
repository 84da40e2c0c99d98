"""A result in one sentence."""

from __future__ import annotations

from linearwb.core.figures import show_capped
from linearwb.core.result import Result


def summary(result: Result) -> str:
    """Give the reason for a failure, else what is missing, else what governs."""
    tightest = result.tightest
    if result.verdict == "fail" and tightest:
        return tightest.reason
    if result.verdict == "incomplete":
        unmade = (check.reason for check in result.checks if check.outcome == "incomplete")
        return next(iter(result.missing), None) or next(unmade)
    guide = result.guide
    if not (guide and guide.governing and guide.life.distance and guide.static_safety):
        return "Every check is met."
    return (
        f"The shortest life is {show_capped(guide.life.distance, 'distance')}, at "
        f"{guide.governing.support.name}; the lowest static safety is "
        f"{show_capped(guide.static_safety, 'safety')}."
    )
