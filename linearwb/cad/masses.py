"""The mass of each moving part, and where that figure came from."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

import FreeCAD

from linearwb.cad.inputs import Inputs, Override
from linearwb.cad.notes import Notes
from linearwb.cad.refs import Key, Ref, unique_labels
from linearwb.cad.shapes import Piece, centre_of, is_mesh
from linearwb.cad.vectors import Array
from linearwb.cad.walk import Leaf, leaves
from linearwb.errors import InputError

_M3_PER_MM3 = 1e-9
_PLACEHOLDER_DENSITY = 1.001  # kg/m^3. FreeCAD's default material has 1, and means "none".


@dataclass(frozen=True, eq=False)
class Weight:
    """A row of the mass table: kg (None if unknown) at a global point."""

    name: str
    mass: float | None
    centre: Array
    source: str


@dataclass(eq=False)
class _Claim:
    """The parts that one override reaches."""

    ref: Ref
    value: float
    parts: list[Leaf]


def weigh(pieces: Sequence[Piece], inputs: Inputs, notes: Notes) -> list[Weight]:
    """Weigh by, in order: a set mass, a set density, the material, the fallback density."""
    masses = _claims(inputs.masses, pieces, "mass", notes)
    densities = _claims(inputs.densities, pieces, "density", notes)
    rows: dict[Key, tuple[Ref, list[Piece]]] = {}
    for piece in pieces:
        claim = masses.get(piece.leaf.ref.key)
        ref = claim.ref if claim else piece.leaf.ref
        rows.setdefault(ref.key, (ref, []))[1].append(piece)
    weights = []
    material_of = cache(material_density)
    names = unique_labels(ref for ref, _ in rows.values())
    for name, (_, group) in zip(names, rows.values(), strict=True):
        key = group[0].leaf.ref.key
        if key in masses:
            weights.append(
                Weight(name, masses[key].value, centre_of(group), "mass set on the axis")
            )
        elif group[0].bulk.volume > 0:
            given = densities[key].value if key in densities else None
            material = material_of(group[0].leaf.source)
            weights.append(_by_density(name, group[0], given, material, inputs.density, notes))
        elif is_mesh(group[0].leaf.source):
            weights.append(Weight(name, None, centre_of(group), "a mesh: set its mass"))
        else:
            notes.warn(f"'{name}' is a surface with no volume and is not weighed: set its mass.")
    if not weights:
        raise InputError("carriage: there is no solid in it, so there is no mass to carry.")
    return weights


def reach(ref: Ref, parts: Sequence[Leaf]) -> list[tuple[Ref, list[Leaf]]]:
    """The instances in the carriage that an override on `ref` means, each with its parts.

    An original that is in the carriage only through links stands for each of those links.
    """
    inside = {leaf.ref.key for leaf in leaves([ref])}
    if direct := [leaf for leaf in parts if leaf.ref.key in inside]:
        return [(ref, direct)]
    target = ref.find()
    return [(leaf.ref, [leaf]) for leaf in parts if leaf.source is target]


def material_density(source: Any) -> tuple[str, float] | None:
    """The name and density in kg/m^3 of the object's material, if it has a real one."""
    for name, text in _material_cards(source):
        try:
            density = float(FreeCAD.Units.Quantity(text).getValueAs("kg/m^3"))
        except (ValueError, TypeError, FreeCAD.Base.FreeCADError):
            continue
        if density > _PLACEHOLDER_DENSITY:
            return name, density
    return None


def _material_cards(source: Any) -> list[tuple[str, Any]]:
    cards = []
    tip: Any = getattr(source, "Tip", None)
    for owner in (source, tip):
        if not hasattr(owner, "ShapeMaterial"):
            continue
        # Taken as an attribute, a material writes itself back on any call, and touches the part.
        material = owner.getPropertyByName("ShapeMaterial")
        if material.hasPhysicalProperty("Density"):
            cards.append((material.Name, material.getPhysicalValue("Density")))
    linked = getattr(source, "Material", None)  # Arch and BIM parts link to a material object.
    if isinstance(card := getattr(linked, "Material", None), dict) and "Density" in card:
        cards.append((getattr(linked, "Label", ""), card["Density"]))
    return [card for card in cards if card[1] is not None]


def _by_density(
    name: str,
    piece: Piece,
    given: float | None,
    material: tuple[str, float] | None,
    fallback: float | None,
    notes: Notes,
) -> Weight:
    if given is not None:
        density, source = given, "density set on the axis"
    elif material is not None:
        density, source = material[1], f"material {material[0]}"
    elif fallback is not None:
        density, source = fallback, "fallback density"
        notes.assume(f"'{name}' has no density of its own: {density:g} kg/m^3 is assumed.")
    else:
        return Weight(name, None, piece.bulk.centre, "no material, density or mass")
    mass = density * piece.bulk.volume * _M3_PER_MM3
    return Weight(name, mass, piece.bulk.centre, f"{source}, {density:g} kg/m^3")


def _claims(
    overrides: Sequence[Override[float]], pieces: Sequence[Piece], what: str, notes: Notes
) -> dict[Key, _Claim]:
    """The override that holds for each part: of several, the one set nearest to the part."""
    claims = []
    for override in overrides:
        reached = reach(override.ref, [piece.leaf for piece in pieces])
        if not reached:
            label = override.ref.label()
            notes.warn(f"The {what} set for '{label}' is not used: it is not in the carriage.")
        claims += [_Claim(ref, override.value, group) for ref, group in reached]
    claims.sort(key=lambda claim: (-len(claim.parts), len(claim.ref.path)))
    return {leaf.ref.key: claim for claim in claims for leaf in claim.parts}
