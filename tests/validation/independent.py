"""A second calculation of an axis, from the published methods. It shares no code with LinearWB.

It reads axis mappings in bare units, works phase by phase, and leaves the sharing to scipy.
"""

import math
from typing import NamedTuple

import numpy as np
from scipy.optimize import nnls

X, Y, Z = np.eye(3)
A1 = {0.9: 1, 0.95: 0.62, 0.99: 0.21}
WHIRL = {
    "fixed-fixed": 27.4,
    "fixed-supported": 18.9,
    "supported-supported": 12.1,
    "fixed-free": 4.3,
}
# With a floating nut, and with a guided one.
BUCKLE = dict(zip(WHIRL, [(20.4, 40.6), (20.4, 40.6), (10.2, 20.4), (2.6, 2.6)], strict=True))
# A support's own moment is a couple on a lever so short that it serves only as a last resort.
LEVER = 1e-6


class UnheldError(Exception):
    """No set of support loads is in equilibrium."""


class Phase(NamedTuple):
    move: str
    time: float
    distance: float
    acceleration: float
    top_speed: float


def phases_of(cycle):
    for move in cycle["moves"]:
        name, s, v = move["name"], abs(move["distance"]) / 1e3, move["speed"]
        sign = math.copysign(1, move["distance"])
        if "acceleration" in move:
            a, d = move["acceleration"], move["deceleration"]
            v = min(v, math.sqrt(2 * s * a * d / (a + d)))
            yield Phase(name, v / a, sign * v * v / (2 * a), sign * a, v)
            yield Phase(name, v / d, sign * v * v / (2 * d), -sign * d, v)
            s -= v * v / (2 * a) + v * v / (2 * d)
        if s > 1e-9:
            yield Phase(name, s / v, sign * s, 0, v)
        if move.get("dwell"):
            yield Phase(name, move["dwell"], 0, 0, 0)


def line(at, force):
    return np.array([*force, *np.cross(np.array(at) / 1e3, force)])


def wrench_of(axis, phase):
    """All loads on the carriage but the drive's."""
    total = np.zeros(6)
    for load in axis["masses"] + axis["forces"]:
        if phase.move not in load.get("during", [phase.move]):
            continue
        if "mass" in load:
            total += line(load["at"], load["mass"] * (axis["gravity"] - phase.acceleration * X))
        else:
            total += line(load["at"], load["force"]) + np.array([0, 0, 0, *load["moment"]])
    return total


def needed_in(axis, phase):
    """What the supports must exert, once the drive has taken the force along x."""
    wrench = wrench_of(axis, phase)
    return line(axis["drive"]["at"], wrench[0] * X) - wrench


def least(columns, needed, lower=None):
    """The least sum of squares with columns @ loads = needed, and loads >= lower."""
    matrix = np.array(columns).reshape(-1, len(needed)).T
    if lower is None:
        loads = np.linalg.pinv(matrix, rcond=1e-12) @ needed
    else:
        loads = bounded(matrix, needed, np.array(lower, dtype=float))
    if np.abs(matrix @ loads - needed).max() > 1e-6 * max(np.abs(needed).max(), 1):
        raise UnheldError
    return np.where(np.abs(loads) < 1e-7 * np.abs(needed).max(), 0, loads)


def bounded(matrix, needed, lower):
    """A penalty on imbalance finds the loads that sit on their bounds; the rest are then exact."""
    count, unbounded = len(lower), np.isinf(lower)
    # Each load is its floor plus a part that is not negative; an unbounded one has two parts.
    floor = np.where(unbounded, 0, lower)
    parts = np.hstack([np.eye(count), -np.eye(count)[:, unbounded]])
    system = np.vstack([1e5 * matrix @ parts, parts])
    target = np.concatenate([1e5 * (needed - matrix @ floor), -floor])
    free = unbounded | (nnls(system, target, maxiter=1000)[0][:count] > 0)
    loads = np.where(free, 0, floor)
    loads[free] = np.linalg.pinv(matrix[:, free], rcond=1e-12) @ (needed - matrix @ loads)
    return np.maximum(loads, lower)


def side_of(guide, support):
    """+1 or -1: the way along y in which the rail pushes a roller or a side bearing."""
    return math.copysign(1, support["at"][1]) * (1 if guide["rails"] == "inside" else -1)


def rollers(guide, needed):
    r, supports = guide["ratings"], guide["supports"]
    sides = [side_of(guide, each) for each in supports]
    points = [each["at"] - s * r["De"] / 2 * Y for each, s in zip(supports, sides, strict=True)]
    grooved = [i for i, each in enumerate(supports) if "ratings" not in each]
    Pa = np.zeros(len(supports))
    Pa[grooved] = np.abs(least([line(points[i], Z)[2:5] for i in grooved], needed[2:5]))
    tan = math.tan(math.radians(r["alpha"]))
    radial = [line(point, s * Y)[[1, 5]] for point, s in zip(points, sides, strict=True)]
    for index, (a, p) in enumerate(zip(Pa, least(radial, needed[[1, 5]], Pa * tan), strict=True)):
        load = r["X"] * p + r["Y"] * a if index in grooved else p
        used = a / r["Fa"] + (p - a * tan) / r["Fr"]
        yield math.hypot(a, p), used, [(load, r["Cw"], exponent(r), 100)]


def shoes(guide, needed):
    r, supports = guide["ratings"], guide["supports"]
    columns = [line(each["at"], each["direction"])[1:] for each in supports]
    C = r["C"] / 1.23 if r["basis"] == 50 else r["C"]
    for load in least(columns, needed[1:], [0] * len(supports)):
        yield load, load / r["C0"], [(load, C, 10 / 3, 100)]


def blocks(guide, needed):
    r, supports = guide["ratings"], guide["supports"]
    columns = [line(each["at"], d)[1:] for each in supports for d in (Z, side_of(guide, each) * Y)]
    for up, side in least(columns, needed[1:], [-np.inf, 0] * len(supports)).reshape(-1, 2):
        bearings = [(max(up, 0), r["upper"], 3.3), (max(-up, 0), r["lower"], 3)]
        bearings.append((side, r["side"], 3))
        used = max(load / rating for load, rating, _ in bearings)
        yield math.hypot(up, side), used, [(*each, 1000) for each in bearings]


def captive(guide, needed, roll=True):
    """Each support's normal and lateral load, and its own roll, pitch and yaw moments."""
    columns = []
    for each in guide["supports"]:
        normal = np.array(each["direction"])
        lateral = np.cross(normal, X)
        columns += [line(each["at"], normal)[1:], line(each["at"], lateral)[1:]]
        columns += [LEVER * np.array([0, 0, *about]) for about in (roll * X, lateral, normal)]
    loads = least(columns, needed[1:]).reshape(-1, 5)
    loads[:, 2:] = np.abs(loads[:, 2:]) * LEVER
    return loads


def rails(guide, needed):
    r = guide["ratings"]
    for Fz, Fy, *moments in captive(guide, needed):
        own = r["C0"] * sum(np.divide(moments, [r["M_roll"], r["M_pitch"], r["M_yaw"]]))
        dynamic, static = (
            (
                abs(Fz) / (r[f"{kind}reverse_ratio"] if Fz < 0 else 1) + own,
                abs(Fy) / r[f"{kind}lateral_ratio"],
            )
            for kind in ("", "static_")
        )
        load = max(dynamic) + r["minor_factor"] * min(dynamic)
        if load < 3 * r["preload"]:
            load = r["preload"] + 2 / 3 * load
        yield math.hypot(Fy, Fz), sum(static) / r["C0"], [(load, r["C"], exponent(r), r["basis"])]


def bushings(guide, needed):
    r = guide["ratings"]
    for Fz, Fy, _, pitch, yaw in captive(guide, needed, roll=False):
        load = math.hypot(Fy, Fz) + r["K"] * 1e3 * math.hypot(pitch, yaw)
        yield math.hypot(Fy, Fz), load / r["C0"], [(load, r["C"], 3, 50)]


def slides(guide, needed):
    r = guide["ratings"]
    limits = [r[key] for key in ("C0rad", "C0ax", "M_roll", "M_pitch", "M_yaw")]
    for loads in captive(guide, needed):
        used = sum(np.abs(loads) / limits)
        yield math.hypot(*loads[:2]), used, [(used * r["C0rad"], r["X"] * r["C0rad"], 3, 100)]


def exponent(ratings):
    return 3 if ratings["bearing"] == "ball" else 10 / 3


# Each yields, per support: its force, its share of the static limit, and for each of its raceways
# the load, the rating, the exponent and the basis in km.
FAMILIES = {
    "guide-roller": rollers,
    "roller-shoe": shoes,
    "bearing-block": blocks,
    "profile-rail": rails,
    "ball-bushing": bushings,
    "telescopic-slide": slides,
}


def calculate(axis):
    """Each support's life and safety, and the screw's figures, under the result's keys."""
    guide, drive = axis["guide"], axis["drive"]
    phases = list(phases_of(axis["cycle"]))
    rows, thrusts = [], []
    for phase in phases:
        rows.append(list(FAMILIES[guide["family"]](guide, needed_in(axis, phase))))
        resistance = drive["drag"] + drive["friction"] * sum(row[0] for row in rows[-1])
        thrusts.append(np.sign(phase.distance) * resistance - wrench_of(axis, phase)[0])
    supports = [support_of(axis, phases, column) for column in zip(*rows, strict=True)]
    return supports, screw_of(axis, phases, np.array(thrusts))


def support_of(axis, phases, rows):
    guide = axis["guide"]
    by_time = axis["cycle"]["weighting"] == "time"
    weights = [
        each.time * (each.distance != 0) if by_time else abs(each.distance) for each in phases
    ]
    f = math.prod(guide.get(f"{name}_factor", 1) for name in ("contact", "hardness", "temperature"))
    lives = [math.inf]
    for raceway in zip(*(row[2] for row in rows), strict=True):
        _, C, p, basis = raceway[0]
        if mean := np.average([each[0] ** p for each in raceway], weights=weights) ** (1 / p):
            lives.append(basis * (f * C / (guide["load_factor"] * mean)) ** p)
    used = max(row[1] for row in rows)
    return {
        **lives_of(axis, phases, A1[axis["require"]["reliability"]] * min(lives)),
        "static_safety": f / used if used else math.inf,
    }


def lives_of(axis, phases, km):
    cycles = km * 1e3 / sum(abs(each.distance) for each in phases)
    hours = cycles * sum(each.time for each in phases) / 3600
    machine = hours / axis["usage"]["duty"]
    years = machine / axis["usage"]["hours_per_week"] / 52
    return {"life_km": km, "life_h": hours, "machine_hours": machine, "life_years": years}


def screw_of(axis, phases, thrusts):
    screw = axis["drive"]["screw"]
    r, length = screw["ratings"], screw["length"]
    _, times, distances, accelerations, speeds = map(np.array, zip(*phases, strict=True))
    Fpr, lead, peak = r["preload"], r["lead"], np.abs(thrusts).max()
    loads = [F if 2.8 * Fpr <= F else (F / 2.8 / Fpr + 1) ** 1.5 * Fpr for F in np.abs(thrusts)]
    mean = np.average(np.power(loads, 3), weights=np.abs(distances)) ** (1 / 3)
    million = (screw["tolerance_factor"] * r["C"] / (screw["load_factor"] * mean)) ** 3
    life = A1[axis["require"]["reliability"]] * million * lead
    inertia = 7850 * math.pi * (r["diameter"] / 1e3) ** 4 * length / 1e3 / 32
    torques = thrusts * lead / (2000 * math.pi * 0.9)
    torques += inertia * accelerations * 2000 * math.pi / lead
    buckle = BUCKLE[screw["ends"]][screw["nut"] == "guided"]
    return {
        **lives_of(axis, phases, life),
        "static_safety": r["C0"] / peak,
        "mean_load_N": mean,
        "mean_speed_rpm": np.abs(distances).sum() / times.sum() * 6e4 / lead,
        "peak_speed_rpm": speeds.max() * 6e4 / lead,
        "required_C_N": r["C"] * (axis["require"]["life_km"] / life) ** (1 / 3),
        "peak_torque_Nm": np.abs(torques).max(),
        "rms_torque_Nm": np.average(torques**2, weights=times) ** 0.5,
        "backdrive_torque_Nm": peak * lead * 0.8 / (2000 * math.pi),
        "peak_power_kW": np.abs(torques * speeds).max() * 2 * math.pi / lead,
        "allowed_speed_rpm": 0.8 * WHIRL[screw["ends"]] * r["root_diameter"] / length**2 * 1e7,
        "allowed_load_N": buckle * r["root_diameter"] ** 4 / length**2 * 1e4 / 2,
    }
