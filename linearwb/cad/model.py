"""From a model and its settings to an axis file, and through the core to a result.

The mapping that is evaluated is the one that is exported, so the two cannot differ.
"""

import copy
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from linearwb.cad import options, screw, turning, walk
from linearwb.cad.drive import drive_mapping
from linearwb.cad.frame import Frame
from linearwb.cad.guide import Pick, Scene, read_guide
from linearwb.cad.inputs import Inputs, located
from linearwb.cad.masses import weigh
from linearwb.cad.notes import Notes
from linearwb.cad.refs import Ref, unique_labels
from linearwb.cad.shapes import Integrals, Piece
from linearwb.cad.vectors import plain
from linearwb.core.evaluate import evaluate
from linearwb.errors import InputError
from linearwb.files.axis import read_axis
from linearwb.files.result import to_mapping

_GRAVITY = 9.81  # m/s^2, as in an axis file
_WITNESSES = 4  # How many rails, and how many moving parts, the frame is remembered against.


@dataclass(frozen=True, eq=False)
class Reading:
    """An axis as read from the model. `supports` are in the order of the result's."""

    mapping: dict[str, Any]
    result: dict[str, Any]
    supports: list[Ref]
    frame: Frame
    memory: turning.Memory


@dataclass(frozen=True, eq=False)
class _Parts:
    carriage: list[Piece]
    supports: list[list[Piece]]
    rails: list[Piece]
    drive: list[Piece]


def support_refs(picks: Sequence[Ref]) -> list[Ref]:
    """The single supports among the picks, each once."""
    return list({ref.key: ref for pick in picks for ref in walk.members(pick)}.values())


def read(inputs: Inputs) -> Reading:
    """Measure the model and evaluate it. Nothing in the document is changed."""
    inputs = located(inputs)
    notes = Notes(warnings=list(inputs.warnings))
    if screw.stands_alone(inputs):
        return _read_screw(inputs, notes)
    supports = support_refs(inputs.supports)
    parts = _parts(inputs, supports)
    settings, written = options.split(inputs.settings, supports)
    keys = options.guide_keys(settings)
    by_key = {entry.ref.key: entry.value for entry in (*inputs.support_settings, *written)}
    own = [by_key.get(ref.key, {}) for ref in supports]
    guide, frame, memory = read_guide(_scene(inputs, parts, supports, own), keys, notes)
    mapping = {"format": 1, "name": inputs.name, **settings}
    mapping["guide"] = guide
    _add_loads(mapping, inputs, parts, frame, notes)
    return Reading(mapping, _evaluated(mapping, inputs, notes), supports, frame, memory)


def _read_screw(inputs: Inputs, notes: Notes) -> Reading:
    """A screw with no guide. Under a spectrum it needs no carriage either."""
    if not inputs.drive and inputs.travel is None:
        raise InputError("drive: pick the screw's shaft or its nut, or give the travel.")
    if not inputs.carriage and not inputs.drive:
        raise InputError("carriage: pick the parts that move.")
    parts = _measured(inputs, [])
    frame, memory = screw.own_frame(parts.drive, parts.carriage, inputs)
    mapping = {"format": 1, "name": inputs.name, **copy.deepcopy(inputs.settings)}
    mapping.pop("guide", None)
    _add_loads(mapping, inputs, parts, frame, notes)
    return Reading(mapping, _evaluated(mapping, inputs, notes), [], frame, memory)


def _evaluated(mapping: dict[str, Any], inputs: Inputs, notes: Notes) -> dict[str, Any]:
    """Add the notes to the mapping, and return its result."""
    for key, sentences in (("assumptions", notes.assumptions), ("warnings", notes.warnings)):
        if sentences:
            mapping[key] = [*options.items(mapping, key), *sentences]
    return to_mapping(evaluate(read_axis(mapping, inputs.folder)))


def _parts(inputs: Inputs, supports: Sequence[Ref]) -> _Parts:
    for pick in inputs.supports:
        _require_filled(pick)
    if not supports:
        raise InputError("supports: pick the rollers, blocks or bushings that carry the carriage.")
    if not inputs.carriage:
        raise InputError("carriage: pick the parts that move.")
    return _measured(inputs, supports)


def _require_filled(pick: Ref) -> None:
    """An empty folder would else leave the axis a support short without a word."""
    if not walk.members(pick):
        raise InputError(f"supports: '{pick.label()}' is empty, so it is no support.")


def _measured(inputs: Inputs, supports: Sequence[Ref]) -> _Parts:
    groups = [inputs.carriage, inputs.rails, inputs.drive, *([ref] for ref in supports)]
    found = [walk.leaves(group) for group in groups]
    walk.require_computed(leaf for group in found for leaf in group)
    integrals = Integrals()
    carriage, rails, drive, *seats = (integrals.pieces(group) for group in found)
    for role, picks, pieces in (("rails", inputs.rails, rails), ("drive", inputs.drive, drive)):
        if picks and not pieces:
            raise InputError(f"{role}: '{picks[0].label()}' has no shape with faces.")
    rail_keys = _keys(rails)
    for ref, pieces in zip(supports, seats, strict=True):
        if rail_keys & _keys(pieces):
            raise InputError(f"'{ref.label()}' is among both the supports and the rails.")
    return _Parts(carriage, seats, rails, drive)


def _keys(pieces: Sequence[Piece]) -> set[tuple[str, ...]]:
    return {piece.leaf.ref.key for piece in pieces}


def _scene(
    inputs: Inputs, parts: _Parts, supports: Sequence[Ref], own: Sequence[dict[str, Any]]
) -> Scene:
    guide = _keys(parts.rails).union(*map(_keys, parts.supports))
    body = [piece for piece in parts.carriage if piece.leaf.ref.key not in guide]
    largest = sorted(body, key=lambda piece: -piece.bulk.volume)[:_WITNESSES]
    witnesses = [
        *parts.rails[:_WITNESSES],
        *largest,
        *(pieces[0] for pieces in parts.supports if pieces),
    ]
    named = zip(unique_labels(supports), supports, parts.supports, own, strict=True)
    carried, folder = _keys(parts.carriage), inputs.settings.get("catalogue")
    return Scene(
        supports=[Pick(name, ref.text, pieces, keys) for name, ref, pieces, keys in named],
        rails=parts.rails,
        body=body,
        witnesses={piece.leaf.ref.text: piece.leaf.matrix for piece in witnesses},
        rails_carried=any(walk.within(key, carried) for key in _keys(parts.rails)),
        travel=inputs.travel,
        gravity=inputs.gravity,
        memory=inputs.memory,
        catalogue=(inputs.folder or Path()) / folder if isinstance(folder, str) else None,
    )


def _add_loads(
    mapping: dict[str, Any], inputs: Inputs, parts: _Parts, frame: Frame, notes: Notes
) -> None:
    if mapping.get("gravity") is None:
        mapping["gravity"] = plain(_GRAVITY * inputs.gravity @ frame.axes)
    else:
        notes.assume("Gravity is set in the axis frame, so it does not follow the document's.")
    # The user's own come first, so that an error names the index that the user wrote.
    mapping["masses"] = options.items(mapping, "masses") + [
        {"name": w.name, "mass": w.mass, "at": plain(frame.point(w.centre)), "source": w.source}
        for w in (weigh(parts.carriage, inputs, notes) if inputs.carriage else [])
    ]
    if parts.drive:
        mapping["drive"] = drive_mapping(mapping, parts.drive, parts.carriage, frame, notes)
