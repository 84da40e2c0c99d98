"""An independent load sharing for the tests: every set of lifted contacts is simply tried."""

from itertools import combinations

import numpy as np


def column(point, direction):
    """Fy, Fz, Mx, My, Mz of a unit force."""
    return np.r_[direction, np.cross(point, direction)][1:]


def least_squares(matrix, needed, lower):
    """Minimise sum(P^2) with matrix @ P = needed and P >= lower; None if there is no such P."""
    lower = np.asarray(lower, dtype=float)
    bounded = np.flatnonzero(np.isfinite(lower))
    slack = 1e-8 * max(np.abs(needed).max(), np.abs(lower[bounded]).max(initial=0), 1e-9)
    best = None
    for count in range(len(bounded) + 1):
        for held in map(list, combinations(bounded, count)):
            free = np.setdiff1d(np.arange(len(lower)), held)
            loads = np.zeros(len(lower))
            loads[held] = lower[held]
            loads[free] = np.linalg.lstsq(matrix[:, free], needed - matrix @ loads, rcond=1e-10)[0]
            fits = np.abs(matrix @ loads - needed).max() <= slack and (loads >= lower - slack).all()
            if fits and (best is None or loads @ loads < best @ best):
                best = loads
    return best


def applied(axis):
    """Fy, Fz, Mx, My, Mz, in N and m, of an axis mapping's forces and its drive's reaction."""
    total = np.zeros(6)
    for entry in axis["forces"]:
        force = np.array(entry["force"], dtype=float)
        total += np.r_[force, np.cross(np.array(entry["at"]) / 1e3, force)]
        total[3:] += entry.get("moment", 0)
    drive = np.array(axis.get("drive", {}).get("at", (0, 0, 0))) / 1e3
    total[3:] += np.cross(drive, (-total[0], 0, 0))
    return total[1:]


def reactions(result, phase=0):
    """The same five sums, of what the supports of a result exert on the carriage."""
    total = np.zeros(6)
    for support in result["guide"]["supports"]:
        force = support["forces_N"][phase]
        total += np.r_[force, np.cross(np.array(support["contact_mm"]) / 1e3, force)]
        total[3:] += support["moments_Nm"][phase]
    return total[1:]
