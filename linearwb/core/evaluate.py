"""The whole calculation: phases, wrenches, sharing, mean loads, lives and checks."""

from __future__ import annotations

from linearwb.core.drive import thrust
from linearwb.core.figures import listed
from linearwb.core.findings import Findings
from linearwb.core.guide import evaluate_guide
from linearwb.core.life import review_service
from linearwb.core.model import Array, Axis
from linearwb.core.result import Result
from linearwb.core.screw.evaluate import evaluate_screw
from linearwb.core.wrench import heaviest, wrenches


def evaluate(axis: Axis, *, explain: bool = False) -> Result:
    """Calculate an axis. With ``explain``, each element keeps the steps that led to its figures."""
    cycle = axis.cycle
    findings = Findings(axis.assumptions + cycle.assumptions, axis.warnings + cycle.warnings)
    unknown = [mass.name for mass in axis.masses if mass.mass is None]
    mass, centroid = (None, None) if unknown else heaviest(axis)
    wrench = _loading(axis, unknown, findings)
    guide = evaluate_guide(axis, axis.guide, wrench, findings, explain) if axis.guide else None
    pushed = thrust(axis, wrench, guide)
    screw = None
    if axis.drive.screw:
        screw = evaluate_screw(axis, axis.drive.screw, pushed, findings, explain)
        if cycle.thrust is None and not axis.drive.friction and not axis.drive.drag:
            findings.assume("No friction or drag is given: the screw's thrust has none.")
    if cycle.thrust is not None and (axis.masses or axis.forces):
        findings.assume(
            "The spectrum is the whole thrust, and acts on the screw's line. Only the masses and "
            "forces load the guide."
        )
    review_service(axis, findings)
    return Result(
        axis=axis,
        mass=mass,
        centroid=centroid,
        wrench=wrench,
        thrust=pushed,
        guide=guide,
        screw=screw,
        checks=tuple(findings.checks),
        missing=tuple(findings.missing),
        warnings=tuple(findings.warnings),
        assumptions=tuple(findings.assumptions),
    )


def _loading(axis: Axis, unknown: list[str], findings: Findings) -> Array | None:
    """The wrenches, unless a mass is unknown: figures from part of the load would mislead."""
    if axis.guide is None and axis.cycle.thrust is not None:
        return None
    if unknown:
        findings.lack(f"No mass or density is known for {listed(unknown)}.")
        return None
    if not axis.masses and not axis.forces:
        findings.lack("Nothing loads the axis: it has no masses and no forces.")
        return None
    wrench = wrenches(axis)
    if axis.guide and axis.drive.at is None and wrench[:, 0].any():
        findings.assume("The drive's position is not given: it acts at the middle of the supports.")
    return wrench
