"""Load factors and required safeties from the makers' tables of operating conditions.

Where a table gives a band, its safe end is taken.
"""

from __future__ import annotations

from collections.abc import Sequence

from linearwb.core.fields import Condition
from linearwb.core.findings import Findings


def load_factor(given: float | None, conditions: Sequence[Condition], findings: Findings) -> float:
    """Return the user's fw, or else the upper end of the highest band among the conditions."""
    bands = [(each.load_factor, each.name) for each in conditions if each.load_factor]
    if not bands:
        if given is None:
            findings.assume("No load factor is given and the maker has no table of them: fw = 1.")
        return given or 1.0
    (low, high), name = max(bands)
    if given is None:
        findings.assume(
            f"Load factor fw = {high:g}: the upper end of the maker's band for '{name}', "
            f"{low:g} to {high:g}."
        )
        return high
    if given < low:
        findings.warn(
            f"The load factor {given:g} is below the maker's band for '{name}', "
            f"{low:g} to {high:g}."
        )
    return given


def required_safety(
    given: float | None, conditions: Sequence[Condition], least: float, findings: Findings
) -> float:
    """Return the user's requirement, else the conditions', else the least that the maker allows.

    Nobody can require less than 1, where the part is damaged.
    """
    bands = [(each.static_safety, each.name) for each in conditions if each.static_safety]
    if given is not None:
        low = max((band[0] for band, _ in bands), default=least)
        if given < low:
            findings.warn(f"The required static safety {given:g} is below the maker's {low:g}.")
        return max(given, 1.0)
    if not bands:
        findings.assume("No static safety is required, so only the maker's least is checked.")
        return least
    (low, high), name = max(bands, key=lambda entry: entry[0][::-1])
    band = f"{low:g} to {high:g}" if low < high else f"{low:g} or more"
    findings.assume(f"Required static safety {high:g}: for '{name}' the maker asks for {band}.")
    return high
