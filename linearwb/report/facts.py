"""The headline figures of a result mapping, as labels and their texts."""

from __future__ import annotations

import re
from collections import defaultdict

from linearwb.core.guides import FAMILIES
from linearwb.report import figures, tables
from linearwb.report.figures import figure
from linearwb.report.tables import Data

Facts = list[tuple[str, str]]

_MOST_ALIKE = 3


def axis_facts(result: Data) -> Facts:
    """The guide, its layout, the moving mass and the cycle."""
    guide, facts = result["guide"], []
    if guide:
        parts = dict.fromkeys(each["part"]["name"] for each in guide["supports"] if each["part"])
        kind = ", ".join([FAMILIES[guide["family"]].title, *parts])
        facts.append(("Guide", f"{kind}; load factor {guide['load_factor']:g}"))
        # With an envelope, the figures of the given pose are not the ones to buy parts on.
        facts += _overall(guide) if guide["governing"] and not result["envelope"] else []
        facts += _figures(guide)
    return facts + _geometry(result)


def envelope_facts(envelope: Data) -> Facts:
    """The worst pose, and the guide's life and static safety over all poses."""
    facts = [("Worst pose", tables.pose_text(envelope["pose"]))]
    if envelope["guide"]["governing"]:
        life, (label, safety) = _overall(envelope)
        facts += [life, (label, f"{safety}, with {tables.pose_text(envelope['static_pose'])}")]
    return facts


def screw_facts(screw: Data) -> Facts:
    """The screw, and every figure of it that is known."""
    name = screw["part"]["name"] if screw["part"] else "own ratings"
    factors = f"load factor {screw['load_factor']:g}, fac {screw['tolerance_factor']:g}"
    loaded = _overall(screw) if screw["peak_load_N"] is not None else []
    return [("Screw", f"{name}; {factors}"), *loaded, *_figures(screw)]


def shortened(sentences: list[str]) -> list[str]:
    """Cut down runs of sentences that differ only in a quoted name, as a large model has.

    >>> shortened([f"'{name}' is steel." for name in "abcde"])
    ["'a' is steel. So it is for 4 more."]
    """
    alike: dict[str, list[str]] = defaultdict(list)
    for sentence in sentences:
        alike[re.sub(r"^'.*'", "", sentence)].append(sentence)
    return [
        sentence
        for run in alike.values()
        for sentence in (
            run if len(run) <= _MOST_ALIKE else [f"{run[0]} So it is for {len(run) - 1} more."]
        )
    ]


def _overall(entry: Data) -> Facts:
    return [
        ("Life", tables.lives(entry, entry["life_rated"])),
        ("Static safety", figures.safety(entry["static_safety"], entry["safety_rated"])),
    ]


def _figures(entry: Data) -> Facts:
    named = tables.unit_figures(entry).items()
    return [((key[0].upper() + key[1:]).replace("Rms", "RMS"), text) for key, text in named]


def _geometry(result: Data) -> Facts:
    geometry, cycle, facts = result["geometry"], result["cycle"], []
    if result["guide"]:
        spans = ["lx", "ly", *(["lc"] if geometry["lc_mm"] != geometry["ly_mm"] else [])]
        facts.append(
            ("Layout", ", ".join(f"{k} {figure(geometry[k + '_mm'], 'length')}" for k in spans))
        )
    if geometry["centroid_mm"]:
        at = ", ".join(f"{round(each, 1) + 0.0:g}" for each in geometry["centroid_mm"])
        facts.append(("Moving mass", f"{figure(geometry['mass_kg'], 'mass')} at [{at}] mm"))
    if cycle["time_s"] is not None:
        travel, speed = (
            figure(cycle["travel_mm"], "length"),
            figure(cycle["top_speed_m_s"], "speed"),
        )
        facts.append(("Cycle", f"{travel} in {figure(cycle['time_s'], 'time')}, up to {speed}"))
    if result["drive"]["peak_thrust_N"] and not result["screw"]:
        facts.append(("Peak thrust", figures.force(result["drive"]["peak_thrust_N"])))
    return facts
