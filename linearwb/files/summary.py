"""A result in a line."""

from __future__ import annotations

from linearwb.core.figures import show_capped
from linearwb.core.result import Result


def summary(result: Result) -> str:
    """Give the reason for a failure, else what is missing, else what governs."""
    tightest = result.tightest
    if result.verdict == "fail" and tightest:
        return tightest.reason
    life, safety = result.life.distance, result.static_safety
    if result.verdict == "incomplete" or life is None or safety is None:
        unmade = [check.reason for check in result.checks if check.outcome == "incomplete"]
        return next(iter([*result.missing, *unmade]), "An element is not rated.")
    support = result.guide.governing if result.guide and result.shortest_lived == "guide" else None
    element = f"The guide governs, at {support.support.name}" if support else "The screw governs"
    return (
        f"{element}: its life is {show_capped(life, 'distance')}. "
        f"The lowest static safety is {show_capped(safety, 'safety')}."
    )
