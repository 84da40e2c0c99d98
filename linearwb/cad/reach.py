"""How far a carriage can move from where it is modelled: by a slider joint, or by its rails."""

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from linearwb.cad import refs, walk
from linearwb.cad.forms import Forms
from linearwb.cad.frame import Frame
from linearwb.cad.riding import Held
from linearwb.cad.shapes import Piece
from linearwb.cad.vectors import Array, array, parallel
from linearwb.errors import InputError

_ONE_LINE = 5.0  # mm. Pieces this much further from a support than the nearest are another rail.


class Reach(NamedTuple):
    """The ends in mm along x, and what they were taken from."""

    low: float
    high: float
    source: str


def find_reach(by_rails: Reach | None, document: Any, carriage: Held, x: Array) -> Reach | None:
    """A joint's limits where it has them, and else the rails' ends."""
    low, high = -math.inf, math.inf
    for start, end in _joint_limits(document, carriage, x):
        low, high = max(low, start), min(high, end)
    sources = ["a slider joint's limits"] if math.isfinite(low) or math.isfinite(high) else []
    if by_rails and not math.isfinite(high - low):
        low = low if math.isfinite(low) else by_rails.low
        high = high if math.isfinite(high) else by_rails.high
        sources.append(by_rails.source)
    if not math.isfinite(high - low) or low > high:
        return None
    # The modelled position counts, even if it is past an end.
    return Reach(
        round(min(low, 0.0), 6) + 0.0, round(max(high, 0.0), 6) + 0.0, " and ".join(sources)
    )


def along_rails(
    supports: Sequence[Sequence[Piece]],
    rails: Sequence[Piece],
    frame: Frame,
    rails_move: bool,
    rolling: bool,
) -> Reach | None:
    """Until the first support comes to an end of its rail: all of a block, or a wheel's axle."""
    forms = Forms()

    def boxes(pieces: Sequence[Piece]) -> Array:
        points = (frame.point(form.points.reshape(-1, 3)) for form in forms.of(pieces))
        return array([each.min(axis=0), each.max(axis=0)] for each in points)

    tracks = boxes(rails)
    if not len(tracks) or not supports:
        return None
    low, high = -math.inf, math.inf
    for solids in map(boxes, supports):
        start, end = solids[:, 0].min(axis=0), solids[:, 1].max(axis=0)
        middle = (start + end) / 2
        gaps = np.linalg.norm(
            np.clip(middle, tracks[:, 0], tracks[:, 1])[:, 1:] - middle[1:], axis=1
        )
        own = tracks[gaps <= gaps.min() + _ONE_LINE, :, 0]
        rear, front = (middle[0], middle[0]) if rolling else (start[0], end[0])
        low, high = max(low, float(own.min() - rear)), min(high, float(own.max() - front))
    if low >= high:
        return None
    return Reach(*((-high, -low) if rails_move else (low, high)), "the rails' length")


def _joint_limits(document: Any, carriage: Held, x: Array) -> Iterator[tuple[float, float]]:
    """Those of the Assembly workbench's sliders along x, between the carriage and the rest."""
    for joint in document.findObjects("App::FeaturePython"):
        if getattr(joint, "JointType", None) not in ("Slider", "Cylindrical"):
            continue
        if getattr(joint, "Suppressed", False) or not getattr(joint, "Activated", True):
            continue
        try:
            (first, one), (second, two) = (_end(joint, number) for number in (1, 2))
        except (InputError, TypeError, AttributeError):  # A joint whose part is gone says nothing.
            continue
        line = one[:3, 2]
        if carriage.has(first.key) == carriage.has(second.key) or not parallel(line, x):
            continue
        now = float((two[:3, 3] - one[:3, 3]) @ line)
        sense = math.copysign(1.0, line @ x) * (1 if carriage.has(second.key) else -1)
        ends = [
            float(getattr(joint, f"Length{end}"))
            if getattr(joint, f"EnableLength{end}", False)
            else free
            for end, free in (("Min", -math.inf), ("Max", math.inf))
        ]
        low, high = sorted(sense * (end - now) for end in ends)
        yield low, high


def _end(joint: Any, number: int) -> tuple[refs.Ref, Array]:
    """The part at one end of a joint, and the global matrix of the joint's frame on it."""
    obj, subs = getattr(joint, f"Reference{number}")
    ref = refs.from_argument((obj, next(iter(subs), "")), "joint")
    local = array(getattr(joint, f"Placement{number}").toMatrix().A).reshape(4, 4)
    return ref, walk.matrix_of(ref) @ local
