"""The guide of an axis file, from the modelled supports. This is where a family's shapes enter."""

from collections.abc import Sequence
from typing import Any

from linearwb.cad.frame import Frame
from linearwb.cad.notes import Notes
from linearwb.cad.seats import Seat
from linearwb.cad.shapes import Piece, centre_of
from linearwb.cad.sides import roller_sides
from linearwb.cad.vectors import ON_LINE, length, plain
from linearwb.cad.wheels import read_wheel
from linearwb.errors import InputError

_WHEEL_FAMILY = "guide-roller"


def read_seat(name: str, pieces: Sequence[Piece], keys: dict[str, Any], notes: Notes) -> Seat:
    """Measure one support. `keys` are the guide's, with the support's own on top."""
    if not pieces:
        raise InputError(f"supports: '{name}' has no shape.")
    if seat := read_wheel(name, pieces):
        return seat
    if not _names_a_type(keys):
        raise InputError(
            f"supports: '{name}' does not look like a roller. "
            "Pick the wheel itself, or give guide.part or guide.family."
        )
    notes.assume(f"'{name}' is not shaped like a wheel: its centroid is taken as its centre.")
    centre = centre_of(pieces)
    reach = max(length(corner - centre) for piece in pieces for corner in piece.bulk.corners)
    return Seat(name, centre, None, reach)


def guide_mapping(
    keys: dict[str, Any],
    seats: Sequence[tuple[Seat, dict[str, Any]]],
    rails: Sequence[Piece],
    frame: Frame,
    notes: Notes,
) -> dict[str, Any]:
    """The user's keys, with each support's position, side and measured sizes."""
    guide = dict(keys)
    if not _names_a_type(guide) and not all(_names_a_type(own) for _, own in seats):
        guide["family"] = _WHEEL_FAMILY
    guide["supports"] = [
        {"name": seat.name, "at": plain(frame.point(seat.centre)), **own}
        | ({"modelled": dict(seat.sizes)} if seat.sizes else {})
        for seat, own in seats
    ]
    if rails:
        _add_sides(guide, roller_sides([seat for seat, _ in seats], rails, frame, notes), notes)
    return guide


def _names_a_type(keys: dict[str, Any]) -> bool:
    return keys.get("part") is not None or keys.get("family") is not None


def _add_sides(guide: dict[str, Any], sides: Sequence[int | None], notes: Notes) -> None:
    stated, contradicted = guide.get("rails"), False
    for support, side in zip(guide["supports"], sides, strict=True):
        if "direction" in support:
            continue
        if side is not None:
            support["direction"] = "+y" if side > 0 else "-y"
            outward = side * support["at"][1]
            if abs(outward) > ON_LINE:
                contradicted |= stated == ("outside" if outward > 0 else "inside")
        elif stated is None:
            raise InputError(
                f"rails: they do not show on which side '{support['name']}' runs. Pick the rail "
                "that it touches, or give guide.rails or that support's direction."
            )
    if contradicted:
        notes.warn(f"guide.rails says '{stated}', but the model shows otherwise and is followed.")
