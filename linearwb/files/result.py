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
from linearwb.core.model import Array, Axis, PartSource, Ratings, Vector
from linearwb.core.result import Figure, GuideResult, Result, ScrewResult, SupportResult
from linearwb.core.screw import tables as screw_tables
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
        "governing": result.governing,
        **overall(result),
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
            for name, mass, at, during, source, _ in axis.masses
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
        "drive": _drive(result.thrust),
        "screw": result.screw and _screw(result.screw),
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


def overall(of: Result | GuideResult | SupportResult | ScrewResult) -> dict[str, Any]:
    """The life and the static safety, which every level of a result has."""
    life = of.life
    return {
        "life_km": shown(life.distance, "distance"),
        "life_h": shown(life.time, "hours"),
        "machine_hours": shown(life.machine_time, "hours"),
        "life_years": shown(life.years, "years"),
        "static_safety": shown(of.static_safety, "safety"),
        "rated": of.life_rated and of.safety_rated,
        "life_rated": of.life_rated,
        "safety_rated": of.safety_rated,
    }


def _judged(element: SupportResult | ScrewResult) -> dict[str, Any]:
    margins = [check.margin for check in element.checks if check.margin is not None]
    return {"outcome": element.outcome, "margin": shown(min(margins, default=None), "number")}


def _series(values: Array | None) -> list[Any] | None:
    """One value, or one vector, for each phase."""
    return None if values is None else list((values.round(9) + 0.0).tolist())


def _drive(thrust: Array | None) -> dict[str, Any]:
    peak = None if thrust is None else float(np.abs(thrust).max())
    return {"peak_thrust_N": shown(peak, "force"), "thrusts_N": _series(thrust)}


def _screw(result: ScrewResult) -> dict[str, Any]:
    screw = result.screw
    return {
        "name": "screw",
        **_judged(result),
        **overall(result),
        **_figures(result.figures),
        "load_factor": result.load_factor,
        "tolerance_factor": result.tolerance_factor,
        "length_mm": shown(screw.length, "length"),
        "ends": screw.ends,
        "torques_Nm": _series(result.torque),
        "part": _part(screw.part),
        "ratings": ratings_mapping(screw.ratings, screw_tables.RATINGS),
        "own_ratings": list(screw.own),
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
        return shown(value, kind) if (cycle.timed if kind == "speed" else cycle.periodic) else None

    shares, total_time = cycle.shares(cycle.by_time), cycle.duration.sum()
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
                "time_share": shown(cycle.duration[index] / total_time, "number"),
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
        **overall(guide),
        "load_factor": guide.load_factor,
        **_figures(guide.figures),
        "governing": guide.governing and _support(guide.governing, axis, family.ratings),
        "supports": [_support(each, axis, family.ratings) for each in guide.supports],
    }


def _support(result: SupportResult, axis: Axis, fields: Iterable[Field]) -> dict[str, Any]:
    support, contact = result.support, result.contact
    return {
        "name": support.name,
        "at_mm": _mm(support.at),
        "contact_mm": _mm(contact.point),
        "direction": list(contact.normal),
        **_judged(result),
        "peak_load_N": shown(result.peak_load, "force"),
        "mean_load_N": shown(result.mean_load, "force"),
        **_figures(result.figures),
        **overall(result),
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
        "loads_N": _series(result.load),
        "forces_N": _series(forces),
        "moments_Nm": _series(moments),
    }
