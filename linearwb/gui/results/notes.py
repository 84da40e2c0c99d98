"""The sentences that go with an axis's figures."""

from html import escape
from typing import Any

from linearwb.gui.results import wording
from linearwb.gui.results.current import current_result
from linearwb.gui.text import sentence, translate
from linearwb.report import tables


def as_html(axis: Any) -> str:
    """Return the reason for the verdict, then what is missing, odd or assumed."""
    parts = [f"<p><b>{escape(axis.Label)}</b>: {escape(wording.reason(axis))}</p>"]
    result = current_result(axis)
    if result is None:
        return parts[0]
    lives = tables.lives(result, result["life_rated"]).split("; ")
    sections = {
        translate("LinearWB", "Missing inputs"): result["missing"],
        translate("LinearWB", "Warnings"): result["warnings"],
        translate("LinearWB", "Life"): lives if lives[1:] else [],
        translate("LinearWB", "Assumptions"): result["assumptions"],
        translate("LinearWB", "Ratings"): tables.credits_of(result),
    }
    for title, lines in sections.items():
        if lines:
            items = "".join(f"<br>• {escape(sentence(line))}" for line in lines)
            parts.append(f"<p><b>{escape(title)}</b>{items}</p>")
    return "".join(parts)
