"""Values for single parts, each stored as two properties: ``SetMass1`` and ``SetMass1Part``.

The link follows the part through renaming and copying, which a name in JSON would not, and the
value can take an expression. Two parallel lists would not do: FreeCAD regroups a list of links,
and drops a deleted object from it.
"""

import re
from dataclasses import dataclass
from itertools import count
from typing import Any

from linearwb.cad import refs
from linearwb.cad.refs import Ref
from linearwb.errors import InputError

_GROUP = "Single parts"


@dataclass(frozen=True)
class Kind:
    """One sort of value: how its properties are named, typed and explained."""

    prefix: str
    type: str
    doc: str


MASS = Kind("SetMass", "App::PropertyFloat", "The part's mass, in kg")
CATALOGUE = Kind("SetCatalogueMass", "App::PropertyBool", "Whether the part has its catalogue mass")
DENSITY = Kind("SetDensity", "App::PropertyFloat", "The part's density, in kg/m^3")
SUPPORT = Kind("SetSupport", "App::PropertyString", "The support's own axis-file keys, as JSON")


def read(axis: Any, kind: Kind) -> list[tuple[Ref, Any]]:
    """Each part that still exists, with its value."""
    return [(ref, getattr(axis, name)) for name in _names(axis, kind) for ref in _parts(axis, name)]


def write(axis: Any, kind: Kind, ref: Ref, value: Any) -> None:
    """Set the value for one part; None removes it."""
    for name in _names(axis, kind):
        parts = _parts(axis, name)
        others = [part for part in parts if part.key != ref.key]
        if len(others) == len(parts):
            continue
        if others:
            setattr(axis, f"{name}Part", refs.to_links(others))
            continue
        axis.setExpression(name, None)
        if value is not None:
            setattr(axis, name, value)
            return
        _remove(axis, name)
    if value is not None:
        taken = set(axis.PropertiesList)
        name = next(name for n in count(1) if (name := f"{kind.prefix}{n}") not in taken)
        axis.addProperty(kind.type, name, _GROUP, kind.doc)
        axis.addProperty("App::PropertyXLinkSubList", f"{name}Part", _GROUP, f"What {name} is for")
        setattr(axis, f"{name}Part", refs.to_links([ref]))
        setattr(axis, name, value)


def clear(axis: Any, kind: Kind) -> None:
    """Remove every value of one kind."""
    for name in _names(axis, kind):
        _remove(axis, name)


def _remove(axis: Any, name: str) -> None:
    setattr(axis, f"{name}Part", [])
    axis.removeProperty(f"{name}Part")
    axis.removeProperty(name)
    axis.touch()


def _names(axis: Any, kind: Kind) -> list[str]:
    names = [name for name in axis.PropertiesList if re.fullmatch(rf"{kind.prefix}\d+", name)]
    return sorted((n for n in names if hasattr(axis, f"{n}Part")), key=lambda n: (len(n), n))


def _parts(axis: Any, name: str) -> list[Ref]:
    linked = refs.from_links(getattr(axis, f"{name}Part"))
    return [part for ref in linked if (part := _located(ref)) is not None]


def _located(ref: Ref) -> Ref | None:
    """Where the part is now. A value goes along with a part that changes its container."""
    try:
        return refs.resolve(ref, "part")
    except InputError:
        obj = ref.root.Document.getObject(ref.path[-1]) if ref.path else None
        return None if obj is None else refs.anchored(Ref(obj))
