"""What acts on the carriage in one phase, from a result. All is in the axis frame."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from linearwb.cad.figures import supports

Result = Mapping[str, Any]


class Load(NamedTuple):
    """A force in N or a moment in N m, at a point in mm. ``kind`` is a key of `palette.MARKS`."""

    kind: str
    at: Sequence[float]
    vector: Sequence[float]
    is_moment: bool = False
    name: str = ""

    @property
    def size(self) -> float:
        """The magnitude."""
        return float(np.linalg.norm(self.vector))


def phase_names(result: Result) -> list[str]:
    """Return the names of the cycle's phases, in order."""
    return [phase["name"] for phase in result["cycle"]["phases"]]


def worst_phase(result: Result) -> int:
    """Return the phase that loads the governing support most or, with no guide, the drive."""
    governing = result["guide"] and result["guide"]["governing"]
    series = governing["loads_N"] if governing else result["drive"]["thrusts_N"]
    return int(np.argmax(np.abs(series))) if series else 0


def reactions(result: Result, phase: int) -> Iterator[Load]:
    """Yield what each support exerts on the carriage."""
    for each in supports(dict(result)):
        if each["forces_N"]:
            yield Load("support", each["contact_mm"], each["forces_N"][phase])
            yield Load("support", each["contact_mm"], each["moments_Nm"][phase], is_moment=True)


def actions(result: Result, phase: int) -> Iterator[Load]:
    """Yield all that the reactions balance: weight, inertia, the drive and applied forces."""
    geometry, now = result["geometry"], result["cycle"]["phases"][phase]
    if body := moving_mass(result, phase):
        kg, centroid = body
        yield Load("weight", centroid, [kg * each for each in geometry["gravity_m_s2"]])
        yield Load("inertia", centroid, [-kg * now["acceleration_m_s2"], 0.0, 0.0])
    if thrusts := result["drive"]["thrusts_N"]:
        yield Load("drive", geometry["drive_at_mm"] or [0.0] * 3, [thrusts[phase], 0.0, 0.0])
    for each in result["forces"]:
        if _acts(each, now["name"]):
            yield Load("applied", each["at_mm"], each["force_N"], name=each["name"])
            yield Load("applied", each["at_mm"], each["moment_Nm"], True, each["name"])


def moving_mass(result: Result, phase: int) -> tuple[float, list[float]] | None:
    """Return the mass on board in a phase, and its centroid: a payload may ride one way only."""
    name = result["cycle"]["phases"][phase]["name"]
    rows = [row for row in result["masses"] if row["mass_kg"] and _acts(row, name)]
    if not rows:
        return None
    masses = [row["mass_kg"] for row in rows]
    return sum(masses), list(np.average([row["at_mm"] for row in rows], axis=0, weights=masses))


def _acts(entry: Mapping[str, Any], phase: str) -> bool:
    """A phase has its move's name, alone or before a colon."""
    return not entry["during"] or bool({phase, phase.rpartition(": ")[0]} & set(entry["during"]))
