"""The force and moment on the carriage in each phase."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from linearwb.core.model import ORIGIN, Array, Axis, Mask, Mass, Vector

# What is left of loads that cancel, as a share of their sizes, is rounding and not a load.
_CANCELLED = 1e-12


def wrenches(axis: Axis) -> Array:
    """Return Fx, Fy, Fz, Mx, My, Mz about the origin, one row to a phase.

    Fx is the sum of weights, inertia and forces along the travel. The drive cancels it at its own
    point, and the moments include that reaction.
    """
    cycle, drive = axis.cycle, axis.drive.at or ORIGIN
    # By move: the wrench at rest, and the wrench per unit of acceleration along x.
    rest, size, inertia = np.zeros((3, max(len(cycle.moves), 1), 6))
    for during, (mass, at) in _lumps(axis.masses).items():
        acts = _acts(during, cycle.moves)
        weight = mass * _about_origin(axis.gravity, at, drive)
        rest[acts] += weight
        size[acts] += np.abs(weight)
        inertia[acts] -= mass * _about_origin((1.0, 0.0, 0.0), at, drive)
    for force in axis.forces:
        acts = _acts(force.during, cycle.moves)
        applied = _about_origin(force.force, force.at, drive) + np.array([*ORIGIN, *force.moment])
        rest[acts] += applied
        size[acts] += np.abs(applied)
    rest[np.abs(rest) < _CANCELLED * size] = 0.0
    total: Array = rest.T[:, cycle.move] + inertia.T[:, cycle.move] * cycle.acceleration
    return total.T


def heaviest(axis: Axis) -> tuple[float, Vector | None]:
    """Return the moving mass and its centroid, in the move that carries most."""
    moves = axis.cycle.moves
    totals = np.zeros((max(len(moves), 1), 4))
    for during, (mass, at) in _lumps(axis.masses).items():
        totals[_acts(during, moves)] += mass * np.array([1.0, *at])
    mass, x, y, z = totals[totals[:, 0].argmax()].tolist()
    return mass, (x / mass, y / mass, z / mass) if mass else None


def _lumps(masses: tuple[Mass, ...]) -> dict[tuple[str, ...], tuple[float, Vector]]:
    """Merge the masses that act in the same moves: a model has thousands."""
    sums: dict[tuple[str, ...], list[float]] = defaultdict(lambda: [0.0] * 4)
    for _, mass, (x, y, z), during, *_ in masses:
        if mass:
            total = sums[during]
            total[0] += mass
            total[1] += mass * x
            total[2] += mass * y
            total[3] += mass * z
    return {during: (m, (x / m, y / m, z / m)) for during, (m, x, y, z) in sums.items()}


def _acts(during: tuple[str, ...], moves: tuple[str, ...]) -> Mask:
    return np.array([not during or move in during for move in moves or ("",)])


def _about_origin(force: Vector, at: Vector, drive: Vector) -> Array:
    (fx, fy, fz), (x, y, z) = force, at
    moment = (y * fz - z * fy, (z - drive[2]) * fx - x * fz, x * fy - (y - drive[1]) * fx)
    return np.array([*force, *moment])
