"""Finding a part by the name that a user writes."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterable
from pathlib import Path

from linearwb.catalogue.parts import Part, load_parts
from linearwb.errors import InputError
from linearwb.reading.values import nearest
from linearwb.units import describe

_DATA = Path(__file__).parent / "data"


class Catalogue:
    """A set of parts."""

    def __init__(self, parts: Iterable[Part]) -> None:
        self.parts = tuple(parts)
        self._by_name = {
            fold_name(name): part for part in self.parts for name in (*part.aliases, part.name)
        }

    def find(self, name: str) -> Part:
        """Return the part of this name, or raise InputError with the nearest names.

        >>> builtin().find("rky52").name
        'RKY 52'
        """
        part = self._by_name.get(fold_name(name))
        if part:
            return part
        close = nearest(fold_name(name), self._by_name, count=8, cutoff=0.5)
        names = list(dict.fromkeys(self._by_name[each].name for each in close))[:4]
        advice = f"the nearest are {', '.join(names)}" if names else "nothing in it is near"
        raise InputError(f"{describe(name)} is not in the catalogue; {advice}")


def fold_name(name: str) -> str:
    """Return a part's name as it is compared: without case, spaces or punctuation."""
    return re.sub(r"[\W_]", "", name.upper().replace("×", "X"))


@functools.cache
def builtin() -> Catalogue:
    """Return the parts that come with LinearWB."""
    return Catalogue(part for path in sorted(_DATA.iterdir()) for part in load_parts(path))
