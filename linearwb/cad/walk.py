"""From picked objects down to the parts in them: each instance once, with its own matrix.

``Part.getShape(container)`` cannot serve: it leaves out hidden parts, and counts a part in a
folder twice. Nothing here integrates a shape; that cost is in `shapes`.
"""

from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import FreeCAD
import numpy as np
import Part

from linearwb.cad.refs import Key, Ref, is_folder, resolve
from linearwb.cad.vectors import Array
from linearwb.errors import InputError

_CONSTRUCTION = (
    "Part::Datum",
    "Part::Part2DObject",
    "PartDesign::ShapeBinder",
    "PartDesign::SubShapeBinder",
)
# The properties in which a feature names the shapes that it is made from.
_INPUTS = ("Base", "BaseFeature", "Tool", "Tools", "Shapes", "Links", "Source", "Objects", "Faces")


@dataclass(frozen=True, eq=False)
class Leaf:
    """One instance of a part."""

    ref: Ref
    source: Any
    """The object that holds the shape, at the end of any links."""
    matrix: Array
    """4 x 4, from the source's shape without its placement to global coordinates in mm."""


@dataclass(frozen=True)
class OneSolid:
    """Stands in for an object as a leaf's source, with one of its solids for a shape."""

    whole: Any
    index: int

    @property
    def Shape(self) -> Any:
        """The solid where it lies in the object's shape, without the object's placement."""
        shape = Part.Shape(self.whole.Shape)
        shape.Placement = FreeCAD.Placement()
        return Part.makeCompound(shape.Solids[self.index : self.index + 1])

    def __getattr__(self, name: str) -> Any:
        """All else, such as the material, is the object's."""
        return getattr(self.whole, name)


def leaves(refs: Iterable[Ref]) -> list[Leaf]:
    """Every part in or among `refs`, hidden or not, less those that went into another."""
    refs = list(refs)
    found = {leaf.ref.key: leaf for ref in refs for leaf in _descend(ref)}
    picked = {ref.key for ref in refs}
    used = {key for leaf in found.values() for key in _used_up(leaf, picked)}
    return [
        leaf
        for key, leaf in found.items()
        if not any(key[:end] in used for end in range(2, len(key) + 1))
        and not within(key[:-1], found)
    ]


def within(key: Key, parts: Container[Key]) -> bool:
    """Whether a key is that of one of some parts, or of a solid or array element in one."""
    return any(key[:end] in parts for end in range(2, len(key) + 1))


def members(ref: Ref) -> list[Ref]:
    """The things that a pick stands for: a folder or an array is several, all else one."""
    obj = ref.find()
    if ref.element:
        return [ref]
    if copies := _draft_copies(ref, obj):
        return copies
    elements: int = getattr(obj.getLinkedObject(True), "ElementCount", 0)
    if elements or is_folder(obj):
        return [member for child in _children(ref, obj) for member in members(child)]
    return [ref]


def _draft_copies(ref: Ref, obj: Any) -> list[Ref]:
    """The elements of a Draft array. One that is not made of links has only its solids."""
    source = obj.getLinkedObject(True)
    module = type(getattr(source, "Proxy", None)).__module__
    if not (module.startswith("draftobjects.") and module.endswith("array")):
        return []
    if links := _children(ref, obj):
        return links
    count = len(source.Shape.Solids)
    if count < 2 or source.Base is None or len(Part.getShape(source.Base).Solids) != 1:
        return []
    return [Ref(ref.root, ref.path, f"Solid{number}") for number in range(1, count + 1)]


def require_computed(parts: Iterable[Leaf]) -> None:
    """Refuse parts that FreeCAD failed to recompute: they still have their earlier shape."""
    sources = {s.whole if isinstance(s := leaf.source, OneSolid) else s for leaf in parts}
    for document in {source.Document for source in sources}:
        for obj in document.Objects:
            if not obj.isValid() and not sources.isdisjoint([obj, *obj.InListRecursive]):
                raise InputError(f"'{obj.Label}' failed to recompute, so its shape is out of date.")


def _descend(ref: Ref) -> Iterator[Leaf]:
    obj = ref.find()
    if obj is None:
        raise InputError(f"'{ref.label(1)}' cannot be found: a link on the way to it is broken.")
    source = obj.getLinkedObject(True)
    if source.isDerivedFrom("Part::Feature") or source.isDerivedFrom("Mesh::Feature"):
        if ref.element:
            index = int(ref.element.removeprefix("Solid")) - 1
            yield Leaf(ref, OneSolid(source, index), _matrix(ref.whole(), obj))
        elif not any(source.isDerivedFrom(kind) for kind in _CONSTRUCTION):
            yield Leaf(ref, source, _matrix(ref, obj))
    elif hasattr(source, "LinkedObject") and _is_broken_link(source):
        raise InputError(f"The link '{ref.label()}' is broken: what it shows cannot be found.")
    else:
        for child in _children(ref, obj):
            yield from _descend(child)


def _is_broken_link(obj: Any) -> bool:
    return obj.LinkedObject is None and not obj.isDerivedFrom("App::Part")


def _children(ref: Ref, obj: Any) -> list[Ref]:
    names = [sub.rstrip(".") for sub in obj.getSubObjects()]
    if is_folder(obj):
        return [resolve(ref.child(name), "parts") for name in names]
    return [ref.child(name) for name in names]


def _matrix(ref: Ref, obj: Any) -> Array:
    placed = ref.root.getSubObject(ref.sub, retType=4)
    _, linked = obj.getLinkedObject(True, FreeCAD.Matrix(), False)
    return np.array(placed.multiply(linked).A, dtype=float).reshape(4, 4)


def _used_up(leaf: Leaf, picked: set[Key]) -> Iterator[Key]:
    """The keys of the neighbours that this part was made from."""
    if leaf.ref.key[-1] != leaf.source.Name:  # A link copies the result and uses nothing up.
        return
    beside = leaf.ref.key[:-1]
    pending, seen = [leaf.source], set()
    while pending:
        feature = pending.pop()
        for obj in _inputs(feature):
            key = (*beside, obj.Name)
            # A real part can also cut its own pocket; picking it says that it is real.
            is_tool = feature.isDerivedFrom("Part::Cut") and obj is feature.Tool
            if obj not in seen and not (is_tool and key in picked):
                seen.add(obj)
                pending.append(obj)
                yield key


def _inputs(feature: Any) -> Iterator[Any]:
    if not feature.isDerivedFrom("Part::Feature") or not feature.OutList or _is_copy(feature):
        return
    for name in _INPUTS:
        value = getattr(feature, name, None)
        for item in value if isinstance(value, list | tuple) else [value]:
            if isinstance(item, FreeCAD.DocumentObject):
                yield item


def _is_copy(feature: Any) -> bool:
    """A mirror image or a clone stands beside its original."""
    is_clone = getattr(getattr(feature, "Proxy", None), "Type", "") == "Clone"
    return is_clone or bool(feature.isDerivedFrom("Part::Mirroring"))
