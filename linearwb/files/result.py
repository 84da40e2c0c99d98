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
from linearwb.core.model import Array, Axis, Carried, PartSource, Ratings, Vector
from linearwb.core.result import (
    Envelope,
    Figure,
    GuideResult,
    Pose,
    Result,
    ScrewResult,
    SupportResult,
)
from linearwb.core.screw import tables as screw_tables
from linearwb.core.wrench import heaviest, on_board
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
    mass, centroid = heaviest(result.on_board)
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
            "mass_kg": shown(mass, "mass"),
            "centroid_mm": _mm(centroid),
            "gravity_m_s2": list(axis.gravity),
            "drive_at_mm": _mm(axis.drive.at),
            "range_mm": _range(axis),
        },
        "masses": [
            {"name": name, "mass_kg": kg, "at_mm": _mm(at), "during": [*during], "source": source}
            for name, kg, at, during, source, _ in axis.masses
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
        "cycle": _cycle(result),
        "guide": guide and _guide(guide, axis),
        "drive": _drive(result.thrust, result.cycle),
        "screw": result.screw and _screw(result.screw, result.cycle),
        "envelope": result.envelope and _envelope(result.envelope, axis),
        "carries": [_carried(*pair) for pair in zip(axis.carries, result.carried, strict=True)],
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


def overall(of: Result | GuideResult | Envelope | SupportResult | ScrewResult) -> dict[str, Any]:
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


def _worst(values: Array | None, cycle: Cycle) -> list[Any] | None:
    """The largest value in each phase that is shown, with its sign."""
    return None if values is None else _series(values[cycle.worst_rows(values)])


def _range(axis: Axis) -> list[float | None] | None:
    return [shown(end, "length") for end in axis.range] if axis.range else None


def _carried(carried: Carried, result: Result | None) -> dict[str, Any]:
    mass, centroid = heaviest(on_board(carried.axis))
    return {
        "name": carried.axis.name,
        "at_mm": _mm(carried.at),
        "travel": list(carried.x),
        "up": list(carried.z),
        "range_mm": _range(carried.axis),
        "mass_kg": shown(mass, "mass"),
        "centroid_mm": _mm(centroid),
        "result": result and to_mapping(result),
    }


def _envelope(envelope: Envelope, axis: Axis) -> dict[str, Any]:
    def pose(of: Pose) -> dict[str, float | None]:
        return {name: shown(at, "length") for name, at in of.items()}

    return {
        **overall(envelope),
        "pose": pose(envelope.pose),
        "static_pose": pose(envelope.static_pose),
        "guide": _guide(envelope.worst, axis),
        "supports": [
            {
                "name": each.support.name,
                "peak_load_N": shown(each.peak_load, "force"),
                **_figures(each.figures),
                **overall(each),
                **_judged(each),
            }
            for each in envelope.supports
        ],
    }


def _drive(thrust: Array | None, cycle: Cycle) -> dict[str, Any]:
    peak = None if thrust is None else float(np.abs(thrust).max())
    return {"peak_thrust_N": shown(peak, "force"), "thrusts_N": _worst(thrust, cycle)}


def _screw(result: ScrewResult, cycle: Cycle) -> dict[str, Any]:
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
        "torques_Nm": _worst(result.torque, cycle),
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


def _on_board(result: Result, phases: Cycle, index: int) -> dict[str, Any]:
    """What the masses exert in a phase, under the axis's own acceleration."""
    if not result.on_board:
        return dict.fromkeys(("mass_kg", "centroid_mm", "weight_N", "inertia_N"))
    moving = result.on_board[phases.move[index]]
    forces = [moving.force(result.axis.gravity), moving.force((-phases.acceleration[index], 0, 0))]
    weight, inertia = _series(np.array(forces)) or ()
    return {
        "mass_kg": shown(moving.mass, "mass"),
        "centroid_mm": _mm(moving.centroid),
        "weight_N": weight,
        "inertia_N": inertia,
    }


def _cycle(result: Result) -> dict[str, Any]:
    cycle = result.cycle

    def timed(value: float, kind: str) -> float | None:
        return shown(value, kind) if (cycle.timed if kind == "speed" else cycle.periodic) else None

    phases, total_time = cycle.shown, cycle.duration.sum()
    shares = phases.shares(cycle.by_time)
    return {
        "time_s": shown(cycle.time, "time"),
        "travel_mm": timed(cycle.travel, "length"),
        "top_speed_m_s": shown(cycle.top_speed, "speed"),
        "weighting": "time" if cycle.by_time else "distance",
        "phases": [
            {
                "name": phases.name_of(index),
                "duration_s": timed(phases.duration[index], "time"),
                "distance_mm": timed(phases.distance[index], "length"),
                "start_speed_m_s": timed(phases.start_speed[index], "speed"),
                "end_speed_m_s": timed(phases.end_speed[index], "speed"),
                "acceleration_m_s2": shown(phases.acceleration[index], "acceleration"),
                "time_share": shown(phases.duration[index] / total_time, "number"),
                "share": shown(shares[index], "number"),
                **_on_board(result, phases, index),
            }
            for index in range(len(shares))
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
        "governing": guide.governing and _support(guide.governing, guide.cycle, family.ratings),
        "supports": [_support(each, guide.cycle, family.ratings) for each in guide.supports],
    }


def _support(result: SupportResult, cycle: Cycle, fields: Iterable[Field]) -> dict[str, Any]:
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
        **_by_phase(result, cycle),
        "part": _part(support.part),
        "ratings": ratings_mapping(support.ratings, fields),
        "own_ratings": list(support.own),
    }


def _by_phase(result: SupportResult, cycle: Cycle) -> dict[str, Any]:
    """A support's equivalent load, and what it exerts on the carriage, phase by phase."""
    if result.load is None:
        return {"peak_phase": None, "loads_N": None, "forces_N": None, "moments_Nm": None}
    rows = cycle.worst_rows(result.load)
    forces, moments = result.reaction(rows)
    return {
        "peak_phase": cycle.name_of(int(result.load.argmax())),
        "loads_N": _series(result.load[rows]),
        "forces_N": _series(forces),
        "moments_Nm": _series(moments),
    }
