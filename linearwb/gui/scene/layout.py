"""Finds room on the screen for labels. Plain geometry, in pixels, with y upward."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

_REACH = 96  # From a point to its label: enough to leave the support itself in sight.
_GAP = 6
_STEP = 24


@dataclass(frozen=True)
class Box:
    """A rectangle by its lower left corner and its size."""

    x: int
    y: int
    width: int
    height: int

    def meets(self, other: "Box", gap: int = 0) -> bool:
        """Say whether the two overlap or come closer than ``gap``."""
        return (
            self.x < other.x + other.width + gap
            and other.x < self.x + self.width + gap
            and self.y < other.y + other.height + gap
            and other.y < self.y + self.height + gap
        )

    def holds(self, other: "Box") -> bool:
        """Say whether ``other`` lies wholly inside."""
        return (
            self.x <= other.x <= self.x + self.width - other.width
            and self.y <= other.y <= self.y + self.height - other.height
        )


def arrange(
    points: Sequence[tuple[int, int]],
    sizes: Sequence[tuple[int, int]],
    window: tuple[int, int],
    obstacles: Sequence[Box] = (),
    reach: int = _REACH,
) -> list[Box]:
    """Return a box of each size near its point, covering no other box, point or obstacle.

    The left half of the points is labelled to the left and the right half to the right, so that
    the carriage stays in sight. A label whose point is in the window stays inside, if it can.
    """
    screen = Box(0, 0, *window)
    dots = [Box(x, y, 1, 1) for x, y in points]
    from_left = sorted(range(len(points)), key=lambda index: points[index])
    left_half = set(from_left[: len(points) // 2])
    middle = sum(y for _, y in points) / max(len(points), 1)
    placed: dict[int, Box] = {}
    # From the middle outward, so that crowded labels fan out and their leaders do not cross.
    for index in sorted(from_left, key=lambda index: abs(points[index][1] - middle)):
        side = -1 if index in left_half else 1
        up = 1 if points[index][1] >= middle else -1
        taken = [*placed.values(), *dots, *obstacles]
        bounds = screen if screen.holds(dots[index]) else None
        # Where the columns beside the point are full, others are tried before leaving the screen.
        for away in (reach, reach // 2, *range(2 * reach, window[0] // 2, _REACH // 2)):
            box = _first_free(_places(points[index], sizes[index], side, up, away), taken, bounds)
            placed.setdefault(index, box)
            if bounds is None or screen.holds(box):
                placed[index] = box
                break
    return [placed[index] for index in range(len(points))]


def _first_free(places: Iterator[Box], taken: Sequence[Box], screen: Box | None) -> Box:
    """Return the first free place on the screen or, on a full screen, the first free one at all."""
    free = (box for box in places if not any(box.meets(other, _GAP) for other in taken))
    nearest = box = next(free)
    if screen is None:
        return nearest
    while not screen.holds(box):
        box = next(free)
        if abs(box.y - nearest.y) > screen.height:
            return nearest
    return box


def _places(
    point: tuple[int, int], size: tuple[int, int], side: int, up: int, reach: int
) -> Iterator[Box]:
    """Yield places ever further above and below the point, without end."""
    (x, y), (width, height) = point, size
    near, step = 0, min(_STEP, reach // 2)
    while True:
        # A band of heights is tried on the label's own side before it is tried on the other.
        for direction in (side, -side):
            left = x + reach if direction > 0 else x - reach - width
            for rise in range(near, near + 5 * step, step):
                for shift in (up * rise, -up * rise):
                    yield Box(left, y + up * step + shift - height // 2, width, height)
        near += 5 * step
