"""What the frame needs to know of a support, whatever its family."""

from dataclasses import dataclass, field

from linearwb.cad.vectors import Array


@dataclass(frozen=True, eq=False)
class Seat:
    """A support as modelled, in global coordinates and mm."""

    name: str
    centre: Array
    """The reference point: for a roller, on its axis and in its groove plane."""
    normal: Array | None
    """The line of the frame's z, either way, if the support's shape shows it."""
    reach: float
    """How far from the centre the rail may be and still touch."""
    sizes: dict[str, float] = field(default_factory=dict)
    """Ratings that were measured on the solid, in the axis file's units."""
