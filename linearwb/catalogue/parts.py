"""A catalogue file, and the parts in it."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from linearwb.core.fields import Field
from linearwb.core.guides import FAMILIES
from linearwb.core.model import PartSource, Ratings
from linearwb.errors import KeyPath
from linearwb.reading.document import Document, load_document
from linearwb.reading.values import Reader

RATINGS: dict[str, tuple[Field, ...]] = {name: family.ratings for name, family in FAMILIES.items()}

# These may stand at the top of a file, for all its parts, or with one part.
_SHARED = (
    Field("family", "choice", "The kind of part", choices=tuple(RATINGS)),
    Field("maker", "text", "Who makes it"),
    Field("document", "text", "Where its ratings are printed"),
    Field("edition", "text", "That document's edition, or 'undated'"),
    Field("note", "text", "What a buyer should know about these figures"),
    Field("suffixes", "text", "Endings of the name that change no rating, parted by spaces"),
    Field("ratings", "ratings", "The family's ratings"),
)
_PART = (
    Field("part", "text", "The part's name", required=True),
    Field("aliases", "text", "Other names with the same ratings, parted by |"),
    *_SHARED,
)
_FILE = (
    Field("format", "number", "The version of this format", within=(1, 1)),
    Field("parts", "mapping", "The parts", shape="list", fields=_PART, required=True),
    *_SHARED,
)
_CREDITS = ("family", "maker", "document", "edition")


@dataclass(frozen=True, eq=False)
class Part:
    """A catalogue part. Its ratings are converted on first use, as most runs need only one."""

    name: str
    family: str
    maker: str
    document: str
    edition: str
    note: str
    aliases: tuple[str, ...]
    suffixes: tuple[str, ...]
    _origin: Document = field(repr=False)
    _raw_ratings: tuple[tuple[KeyPath, Any], ...] = field(repr=False)

    @property
    def source(self) -> PartSource:
        """The name and the credit that go wherever the ratings are shown."""
        return PartSource(self.name, self.maker, self.document, self.edition, self.note)

    @cached_property
    def ratings(self) -> Ratings:
        """The ratings in SI."""
        reader = Reader(self._origin)
        ratings = self.read_ratings(reader)
        reader.finish()
        return ratings

    def read_ratings(self, reader: Reader) -> Ratings:
        """Convert the ratings, leaving any faults with the reader."""
        ratings: dict[str, Any] = {}
        for path, raw in self._raw_ratings:
            ratings |= reader.mapping(raw, RATINGS[self.family], path)
        return ratings


def load_parts(path: Path) -> list[Part]:
    """Read the parts of one catalogue file."""
    document = load_document(path)
    reader = Reader(document)
    top = reader.mapping(document.data, _FILE, ())
    parts = []
    for index, own in enumerate(top.get("parts", ())):
        at, entry = ("parts", index), {**top, **own}
        for key in _CREDITS:
            if not entry.get(key) and reader.sound(key) and reader.sound(*at, key):
                reader.fault((*at, key), "is missing: every part says where its ratings are from")
        if not all(entry.get(key) for key in ("part", *_CREDITS)):
            continue
        layers = ((("ratings",), top), ((*at, "ratings"), own))
        parts.append(
            Part(
                entry["part"],
                entry["family"],
                entry["maker"],
                entry["document"],
                entry["edition"],
                entry.get("note", ""),
                tuple(filter(None, map(str.strip, entry.get("aliases", "").split("|")))),
                tuple(entry.get("suffixes", "").upper().split()),
                document,
                tuple((where, keys["ratings"]) for where, keys in layers if "ratings" in keys),
            )
        )
    reader.finish()
    return parts
