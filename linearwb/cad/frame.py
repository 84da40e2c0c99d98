"""The axis frame: x the travel, z toward the carriage, the origin amid the supports."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from linearwb.cad import rails as rail_shapes
from linearwb.cad import rows, turning
from linearwb.cad.notes import Notes
from linearwb.cad.seats import Seat
from linearwb.cad.shapes import Piece, centre_of
from linearwb.cad.vectors import (
    ON_LINE,
    SKEW,
    Array,
    across,
    array,
    cross,
    length,
    parallel,
    positive,
    unit,
)
from linearwb.errors import InputError


@dataclass(frozen=True, eq=False)
class Frame:
    """The origin, and x, y and z as columns, in global coordinates and mm."""

    origin: Array
    axes: Array

    def point(self, where: Array) -> Array:
        """A global point in the frame."""
        return (where - self.origin) @ self.axes

    @property
    def matrix(self) -> Array:
        """4 x 4, from the frame to global coordinates."""
        return np.vstack([np.column_stack([self.axes, self.origin]), [0.0, 0.0, 0.0, 1.0]])

    @property
    def inverse(self) -> Array:
        """4 x 4, from global coordinates to the frame."""
        return array(np.linalg.inv(self.matrix))


@dataclass(frozen=True, eq=False)
class Scene:
    """What a frame is found from."""

    seats: Sequence[Seat]
    rails: Sequence[Piece]
    body: Sequence[Piece]
    """The moving parts, less supports and rails."""
    pose: turning.Pose


def find_frame(
    scene: Scene, travel: Array | None, memory: turning.Memory | None, notes: Notes
) -> tuple[Frame, turning.Memory]:
    """The frame, and the memory that keeps its signs at the next recompute."""
    before = turning.recall(memory, scene.pose) if memory else None
    normal = _normal(scene.seats)
    if travel is not None:
        basis, x = "given", unit(travel)
        unchanged = memory and memory.basis == basis and length(x - memory.axes[:, 0]) < 1e-9
        if unchanged and before is not None:
            x = before[:, 0]
        _compare_with_rails(x, scene.rails, notes)
    else:
        if scene.rails:
            basis, x = "rails", rail_shapes.run_direction(scene.rails)
        else:
            settled = before if memory and memory.basis == "layout" else None
            basis, x = "layout", _from_layout(scene.seats, normal, settled, notes)
        x = _signed(x, None if before is None else before[:, 0])
    if abs(x @ normal) > SKEW:
        angle = math.degrees(math.asin(min(abs(float(x @ normal)), 1.0)))
        raise InputError(
            f"{'rails' if basis == 'rails' else 'travel'}: the direction of travel is "
            f"{angle:.0f} degrees out of the plane in which the supports run."
        )
    z = _toward_carriage(unit(across(normal, x)), x, scene, before)
    axes = np.column_stack([x, cross(z, x), z])
    centres = array(seat.centre for seat in scene.seats) @ axes
    origin = axes @ (centres.min(axis=0) + centres.max(axis=0)) / 2
    return Frame(origin, axes), turning.remember(basis, axes, scene.pose)


def _normal(seats: Sequence[Seat]) -> Array:
    """The line of z: the one that most supports show, else square to the plane they are in."""
    shown = [(seat.name, seat.normal) for seat in seats if seat.normal is not None]
    if not shown:
        centres = array(seat.centre for seat in seats)
        _, spread, ways = np.linalg.svd(centres - centres.mean(axis=0))
        if len(seats) < 3 or spread[1] < ON_LINE:
            raise InputError("supports: neither their shapes nor their layout show which way is z.")
        return array(ways[2])
    leader, normal = max(shown, key=lambda s: sum(parallel(s[1], n, 1e-6) for _, n in shown))
    for name, other in shown:
        if not parallel(normal, other):
            raise InputError(
                f"supports: the axis of '{name}' is not parallel to that of '{leader}'."
            )
    return normal


def _from_layout(seats: Sequence[Seat], normal: Array, before: Array | None, notes: Notes) -> Array:
    """Keep the earlier choice while a row bears it out, so that a resize never swaps x and y."""
    centres = [seat.centre for seat in seats]
    pairs = rows.pair_directions(centres, normal)
    if before is not None and any(parallel(before[:, 0], way) for way in pairs):
        x = unit(across(before[:, 0], normal))
    else:
        x = rows.row_direction(centres, normal)
    shown = ", ".join(f"{round(value, 3) + 0.0:g}" for value in positive(x))
    notes.assume(
        f"The travel is taken along the rows of supports, ({shown}) in the document. "
        "If that is wrong, pick the rails or give the travel."
    )
    return x


def _compare_with_rails(x: Array, rails: Sequence[Piece], notes: Notes) -> None:
    try:
        agrees = not rails or parallel(x, rail_shapes.run_direction(rails))
    except InputError:  # Rails that show no direction are a reason to give the travel.
        return
    if not agrees:
        notes.warn("The given travel is not along the rails' length.")


def _signed(line: Array, before: Array | None) -> Array:
    if before is None or abs(line @ before) < 0.5:
        return positive(line)
    return line if line @ before > 0 else -line


def _toward_carriage(line: Array, x: Array, scene: Scene, before: Array | None) -> Array:
    """Point z to the parts that the supports are mounted on.

    Once chosen it changes only if the whole carriage goes to the other side, since the user's
    forces are written in this frame.
    """
    z = _signed(line, None if before is None else before[:, 2])
    level = float(np.mean([seat.centre @ z for seat in scene.seats]))
    if not scene.body:
        return z
    if before is not None and abs(z @ before[:, 2]) >= 0.5:
        return -z if all(piece.bulk.centre @ z < level - ON_LINE for piece in scene.body) else z
    plane = np.column_stack([x, cross(z, x)])
    spans = [_seats_under(piece, scene.seats, plane) for piece in scene.body]
    mounts = [piece for piece, span in zip(scene.body, spans, strict=True) if span == max(spans)]
    return -z if centre_of(mounts) @ z < level - 1e-6 else z


def _seats_under(piece: Piece, seats: Sequence[Seat], plane: Array) -> int:
    corners = piece.bulk.corners @ plane
    centres = array(seat.centre for seat in seats) @ plane
    inside = (centres >= corners.min(axis=0) - 1e-6) & (centres <= corners.max(axis=0) + 1e-6)
    return int(inside.all(axis=1).sum())
