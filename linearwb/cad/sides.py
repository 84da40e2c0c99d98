"""Which way the rail pushes each roller, from where the rails lie."""

import math
from collections.abc import Sequence

from linearwb.cad.frame import Frame
from linearwb.cad.notes import Notes
from linearwb.cad.rails import Section
from linearwb.cad.seats import Seat
from linearwb.cad.shapes import Piece
from linearwb.cad.vectors import ON_LINE

_SAME_GAP = 0.02  # mm


def roller_sides(
    seats: Sequence[Seat], rails: Sequence[Piece], frame: Frame, notes: Notes
) -> list[int | None]:
    """For each roller +1 if it is pushed toward +y, -1 toward -y, None if the rails don't say."""
    section = Section(rails, frame.inverse)
    ys = [float(frame.point(seat.centre)[1]) for seat in seats]
    sides: list[int | None] = []
    for seat, y in zip(seats, ys, strict=True):
        below, above = section.gaps(frame.point(seat.centre), seat.reach)
        gap, side = min((below, 1), (above, -1))
        if math.isinf(gap) or abs(below - above) < _SAME_GAP:
            sides.append(None)
        elif any(seat.reach < (y - other) * side < gap for other in ys):
            # The rail lies beyond the other row, so this row runs on one that was not picked.
            notes.assume(f"'{seat.name}' has no rail beside it: one is assumed on its outer side.")
            sides.append(-side)
        else:
            if gap > seat.reach + ON_LINE:
                notes.warn(f"'{seat.name}' is {gap - seat.reach:.1f} mm clear of its rail.")
            sides.append(side)
    return sides
