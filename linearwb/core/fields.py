"""Declarations of inputs, from which the file reader, the schema and the panels are made."""

from __future__ import annotations

from typing import Literal, NamedTuple

Band = tuple[float, float]

# Outside these newtons, a rating was probably meant in another unit.
LIKELY_RATING: Band = (70.0, 5e6)


class Field(NamedTuple):
    """One key of an input.

    ``kind`` is a kind of quantity ("length", "force", "number", ...), or one of "text", "choice",
    "direction", "gravity", "curve" (rows of length and factor), "ratings", "axis" and "mapping" (of
    ``fields``). ``within`` and ``likely`` are in SI: outside the first a value is refused, outside
    the second it is legal but gets a warning. A list has at ``most`` so many entries.
    A rating ``of_application`` stays when the part is changed.
    """

    key: str
    kind: str
    doc: str
    sign: Literal["positive", "not negative", "any"] = "positive"
    shape: Literal["one", "pair", "vector", "list"] = "one"
    required: bool = False
    nullable: bool = False
    of_application: bool = False
    most: int = 25_000
    choices: tuple[str, ...] = ()
    fields: tuple[Field, ...] = ()
    within: Band | None = None
    likely: Band | None = None


class Condition(NamedTuple):
    """A row of a maker's table of operating conditions, with the bands that it gives."""

    name: str
    doc: str
    load_factor: Band | None = None
    static_safety: Band | None = None
