"""From a model and its settings to an axis file, and through the core to a result.

The mapping that is exported is the one that gives `cad.result`, so the two cannot differ. A long
mass table is summed up for the figures of a recompute, and spelt out only on request.
"""

import copy
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from linearwb.cad import attached, listed_masses, masses, options, screw, turning, walk
from linearwb.cad.drive import drive_mapping
from linearwb.cad.frame import Frame
from linearwb.cad.guide import Pick, Scene, read_guide
from linearwb.cad.inputs import Inputs, located
from linearwb.cad.notes import Notes
from linearwb.cad.refs import Ref, unique_labels
from linearwb.cad.shapes import Piece, Pieces
from linearwb.cad.survey import Survey, surveys
from linearwb.cad.vectors import plain
from linearwb.core.evaluate import evaluate
from linearwb.errors import InputError
from linearwb.files.axis import read_axis
from linearwb.files.result import to_mapping

_GRAVITY = 9.81  # m/s^2, as in an axis file
_LONGEST_TABLE = 50  # More rows than this are summed up.
_WITNESSES = 4  # How many rails, and how many moving parts, the frame is remembered against.


@dataclass(frozen=True, eq=False)
class Reading:
    """An axis as read from the model. `supports` are in the order of the result's.

    `mapping` and `result` may have a long mass table summed up: see `whole`.
    """

    mapping: dict[str, Any]
    result: dict[str, Any]
    supports: list[Ref]
    frame: Frame
    memory: turning.Memory
    table: masses.Table | None = None
    spell_out: Callable[[], tuple[dict[str, Any], dict[str, Any]]] | None = None

    def whole(self) -> "Reading":
        """The same with every row of the mass table, and every part's assumption."""
        if self.spell_out is None:
            return self
        mapping, result = self.spell_out()
        return replace(self, mapping=mapping, result=result, spell_out=None)


@dataclass(frozen=True, eq=False)
class _Parts:
    moving: Survey
    carriage: Pieces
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
    return _loaded(Reading(mapping, {}, supports, frame, memory), inputs, parts, notes)


def mass_rows(inputs: Inputs) -> list[masses.Row]:
    """The mass table with each row's reference. It needs no guide and evaluates nothing."""
    inputs = located(inputs)
    (moving,) = surveys([inputs.carriage])
    return _weighed(moving, inputs, support_refs(inputs.supports), Notes()).rows()


def require_moving(carriage: Sequence[Ref], parts: Sequence[Ref], axis_name: str) -> None:
    """Refuse a part that is not in the carriage."""
    (moving,) = surveys([carriage])
    for ref in parts:
        if not masses.reach(ref, moving):
            raise InputError(f"part: '{ref.label()}' is not in the carriage of '{axis_name}'")


def require_listed(inputs: Inputs, ref: Ref) -> None:
    """Refuse a part for which the catalogue has no mass."""
    listed_masses.asked_for(ref, located(inputs), support_refs(inputs.supports))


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
    return _loaded(Reading(mapping, {}, [], frame, memory), inputs, parts, notes)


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
    moving, *guiding = surveys(groups)
    for each in guiding:
        each.require_whole()
    rails, drive, *seats = (list(each.pieces()) for each in guiding)
    for role, picks, pieces in (("rails", inputs.rails, rails), ("drive", inputs.drive, drive)):
        if picks and not pieces:
            raise InputError(f"{role}: '{picks[0].label()}' has no shape with faces.")
    rail_keys = _keys(rails)
    for ref, pieces in zip(supports, seats, strict=True):
        if rail_keys & _keys(pieces):
            raise InputError(f"'{ref.label()}' is among both the supports and the rails.")
    return _Parts(moving, moving.pieces(), seats, rails, drive)


def _keys(pieces: Sequence[Piece]) -> set[tuple[str, ...]]:
    return {piece.leaf.ref.key for piece in pieces}


def _scene(
    inputs: Inputs, parts: _Parts, supports: Sequence[Ref], own: Sequence[dict[str, Any]]
) -> Scene:
    guide = _keys(parts.rails).union(*map(_keys, parts.supports))
    body = parts.moving.pieces(without=guide)
    witnesses = [
        *parts.rails[:_WITNESSES],
        *body.largest(_WITNESSES),
        *(pieces[0] for pieces in parts.supports if pieces),
    ]
    named = zip(unique_labels(supports), supports, parts.supports, own, strict=True)
    carried, folder = parts.moving.rows, inputs.settings.get("catalogue")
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


def _loaded(bare: Reading, inputs: Inputs, parts: _Parts, notes: Notes) -> Reading:
    """Add gravity, the masses and the drive to a reading that has only its guide, and evaluate."""
    mapping, frame = bare.mapping, bare.frame
    if mapping.get("gravity") is None:
        mapping["gravity"] = plain(_GRAVITY * inputs.gravity @ frame.axes)
    else:
        notes.assume("Gravity is set in the axis frame, so it does not follow the document's.")
    table = _weighed(parts.moving, inputs, bare.supports, notes) if inputs.carriage else None
    attached.place(mapping, inputs.anchors, parts.moving, frame)
    during = attached.take_carried(
        mapping, inputs.anchors, parts.moving, table and table.plan, notes
    )
    if parts.drive:
        mapping["drive"] = drive_mapping(mapping, parts.drive, parts.moving, frame, notes)

    def evaluated(rows: list[Any], guesses: list[str]) -> tuple[dict[str, Any], dict[str, Any]]:
        # The user's own come first, so that an error names the index that the user wrote.
        full = {**mapping, "masses": options.items(mapping, "masses") + rows}
        said = {"assumptions": notes.assumptions + guesses, "warnings": notes.warnings}
        full |= {key: options.items(mapping, key) + new for key, new in said.items() if new}
        return full, to_mapping(evaluate(read_axis(full, inputs.folder)))

    if table is None:
        full, result = evaluated([], [])
        return replace(bare, mapping=full, result=result)
    at, guesses = frame.point(table.centres), table.plan.guesses

    def spell_out() -> tuple[dict[str, Any], dict[str, Any]]:
        return evaluated(masses.entries(table, at, during), guesses)

    if len(at) <= _LONGEST_TABLE:
        return replace(bare, table=table, spell_out=spell_out).whole()
    guess = f"{len(guesses)} parts have no density of their own: the fallback density is assumed."
    full, result = evaluated(masses.lumped(table, at, during), [guess] if guesses[1:] else guesses)
    return replace(bare, mapping=full, result=result, table=table, spell_out=spell_out)


def _listed(ref: Ref, inputs: Inputs, supports: Sequence[Ref], notes: Notes) -> list[masses.Given]:
    try:
        return listed_masses.asked_for(ref, inputs, supports)
    except InputError:
        notes.warn(f"The catalogue has no mass for '{ref.label()}': it is weighed by volume.")
        return []


def _weighed(moving: Survey, inputs: Inputs, supports: Sequence[Ref], notes: Notes) -> masses.Table:
    chosen = [g for ref in inputs.catalogue_masses for g in _listed(ref, inputs, supports, notes)]
    spare = listed_masses.of_supports(inputs, supports) if inputs.density is None else []
    table = masses.weigh(moving, inputs, chosen, spare)
    notes.assumptions += table.plan.notes.assumptions
    notes.warnings += table.plan.notes.warnings
    return table
