"""A core Result as the public mapping: strict JSON, units in the keys, null for the unknown."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from linearwb import units
from linearwb.core.cycle import Cycle
from linearwb.core.fields import Field
from linearwb.core.figures import SHOWN_IN
from linearwb.core.findings import Check
from linearwb.core.life import Life
from linearwb.core.model import Axis, PartSource, Ratings, Vector
from linearwb.core.result import Figure, GuideResult, Result, SupportResult
from linearwb.files.summary import summary

_KEY_UNITS = {"moment": "Nm", "speed": "m_s", "acceleration": "m_s2", "inertia": "kg_m2"}


class Checked:
    """A calculated axis."""

    def __init__(self, result: Result) -> None:
        self._result = result

    @property
    def verdict(self) -> str:
        """One of "pass", "fail" and "incomplete"."""
        return self._result.verdict

    def to_dict(self) -> dict[str, Any]:
        """Return the result mapping, which ``linearwb check --json`` prints."""
        return to_mapping(self._result)

    def __repr__(self) -> str:
        return f"<{self._result.axis.name}: {self.verdict}. {summary(self._result)}>"


def to_mapping(result: Result) -> dict[str, Any]:
    """Return the public form of a result."""
    axis, guide = result.axis, result.guide
    return {
        "name": axis.name,
        "verdict": result.verdict,
        "summary": summary(result),
        "geometry": {
            "lx_mm": guide and shown(guide.lx, "length"),
            "ly_mm": guide and shown(guide.ly, "length"),
            "lc_mm": guide and shown(guide.lc, "length"),
            "mass_kg": shown(result.mass, "mass"),
            "centroid_mm": _mm(result.centroid),
            "gravity_m_s2": list(axis.gravity),
            "drive_at_mm": _mm(axis.drive.at),
        },
        "masses": [
            {"name": name, "mass_kg": mass, "at_mm": _mm(at), "during": [*during], "source": source}
            for name, mass, at, during, source in axis.masses
        ],
        "forces": [
            {
                "name": force.name,
                "force_N": list(force.force),
                "moment_Nm": list(force.moment),
                "at_mm": _mm(force.at),
                "during": list(force.during),
            }
            for force in axis.forces
        ],
        "cycle": _cycle(axis.cycle),
        "guide": guide and _guide(guide, axis),
        "screw": None,
        "envelope": None,
        "checks": [_check(check) for check in result.checks],
        "missing": list(result.missing),
        "warnings": list(result.warnings),
        "assumptions": list(result.assumptions),
    }


def shown(value: float | None, kind: str) -> float | None:
    """Convert from SI to the result's unit, less the last digits, which are only noise."""
    if value is None or not math.isfinite(value):
        return None
    return float(f"{value / SHOWN_IN[kind][1]:.12g}") + 0.0


def ratings_mapping(ratings: Ratings, fields: Iterable[Field]) -> dict[str, Any]:
    """Return ratings as an axis file would give them, in bare units."""
    bare = {}
    for field in fields:
        value = ratings.get(field.key)
        if value is not None and field.kind != "curve":
            bare[field.key] = (
                units.to_bare(value, field.kind) if field.kind in units.UNITS else value
            )
    return bare


def _mm(at: Vector | None) -> list[float] | None:
    if at is None:
        return None
    return [round(at[0] * 1e3, 9) + 0.0, round(at[1] * 1e3, 9) + 0.0, round(at[2] * 1e3, 9) + 0.0]


def _figures(figures: Mapping[str, Figure]) -> dict[str, float | None]:
    """Each figure under its name and unit, as in ``radial_N``."""
    return {
        "_".join(filter(None, (name, _KEY_UNITS.get(kind, SHOWN_IN[kind][0])))): shown(value, kind)
        for name, (value, kind) in figures.items()
    }


def _life(life: Life) -> dict[str, float | None]:
    return {
        "life_km": shown(life.distance, "distance"),
        "life_h": shown(life.time, "hours"),
        "machine_hours": shown(life.machine_time, "hours"),
        "life_years": shown(life.years, "years"),
    }


def _part(part: PartSource | None) -> dict[str, str] | None:
    return part._asdict() if part else None


def _check(check: Check) -> dict[str, Any]:
    return {
        "name": check.name,
        "component": check.component,
        "element": check.element,
        "value": shown(check.value, check.kind),
        "limit": shown(check.limit, check.kind),
        "unit": SHOWN_IN[check.kind][0],
        "bound": "min" if check.at_least else "max",
        "margin": shown(check.margin, "number"),
        "outcome": check.outcome,
        "reason": check.reason,
    }


def _cycle(cycle: Cycle) -> dict[str, Any]:
    def timed(value: float, kind: str) -> float | None:
        return shown(value, kind) if cycle.timed else None

    shares = cycle.shares(cycle.by_time)
    return {
        "time_s": shown(cycle.time, "time"),
        "travel_mm": timed(cycle.travel, "length"),
        "top_speed_m_s": shown(cycle.top_speed, "speed"),
        "weighting": "time" if cycle.by_time else "distance",
        "phases": [
            {
                "name": name,
                "duration_s": timed(cycle.duration[index], "time"),
                "distance_mm": timed(cycle.distance[index], "length"),
                "start_speed_m_s": timed(cycle.start_speed[index], "speed"),
                "end_speed_m_s": timed(cycle.end_speed[index], "speed"),
                "acceleration_m_s2": shown(cycle.acceleration[index], "acceleration"),
                "share": shown(shares[index], "number"),
            }
            for index, name in enumerate(cycle.names)
        ],
    }


def _guide(guide: GuideResult, axis: Axis) -> dict[str, Any]:
    assert axis.guide is not None
    family = axis.guide.family
    return {
        "family": family.name,
        **_life(guide.life),
        "static_safety": shown(guide.static_safety, "safety"),
        "rated": all(each.life_rated and each.safety_rated for each in guide.supports),
        "load_factor": guide.load_factor,
        **_figures(guide.figures),
        "governing": guide.governing and _support(guide.governing, axis, family.ratings),
        "supports": [_support(each, axis, family.ratings) for each in guide.supports],
    }


def _support(result: SupportResult, axis: Axis, fields: Iterable[Field]) -> dict[str, Any]:
    support, contact = result.support, result.contact
    margins = [check.margin for check in result.checks if check.margin is not None]
    return {
        "name": support.name,
        "at_mm": _mm(support.at),
        "contact_mm": _mm(contact.point),
        "direction": list(contact.normal),
        "outcome": result.outcome,
        "margin": shown(min(margins, default=None), "number"),
        "rated": result.life_rated and result.safety_rated,
        "life_rated": result.life_rated,
        "safety_rated": result.safety_rated,
        "peak_load_N": shown(result.peak_load, "force"),
        "mean_load_N": shown(result.mean_load, "force"),
        **_figures(result.figures),
        **_life(result.life),
        "static_safety": shown(result.static_safety, "safety"),
        "raceways": [
            {
                "name": raceway.name,
                "peak_load_N": shown(float(raceway.load.max()), "force"),
                "mean_load_N": shown(raceway.mean_load, "force"),
                "life_km": shown(raceway.life, "distance"),
            }
            for raceway in result.raceways
        ],
        **_by_phase(result, axis.cycle),
        "part": _part(support.part),
        "ratings": ratings_mapping(support.ratings, fields),
        "own_ratings": list(support.own),
    }


def _by_phase(result: SupportResult, cycle: Cycle) -> dict[str, Any]:
    """A support's equivalent load, and what it exerts on the carriage, phase by phase."""
    loads, contact = result.loads, result.contact
    if loads is None or result.load is None:
        return {"peak_phase": None, "loads_N": None, "forces_N": None, "moments_Nm": None}
    frame = np.array([(1.0, 0.0, 0.0), contact.lateral, contact.normal])
    forces = np.array([loads.lateral, loads.normal]).T @ frame[1:]
    moments = np.array([loads.roll, loads.pitch, loads.yaw]).T @ frame
    return {
        "peak_phase": cycle.names[int(result.load.argmax())],
        "loads_N": result.load.round(9).tolist(),
        "forces_N": (forces.round(9) + 0.0).tolist(),
        "moments_Nm": (moments.round(9) + 0.0).tolist(),
    }
