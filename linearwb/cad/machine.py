"""An axis among those that it carries and that carry it, as one axis file."""

from typing import Any

from linearwb.cad import options, riding
from linearwb.cad.drive import drive_mapping
from linearwb.cad.inputs import Inputs, read_inputs
from linearwb.cad.loads import read_loads
from linearwb.cad.masses import Row
from linearwb.cad.notes import Notes
from linearwb.cad.placing import Placed, place, range_of
from linearwb.cad.refs import Ref
from linearwb.cad.stack import Member, Stack
from linearwb.cad.vectors import Array, array, plain
from linearwb.errors import InputError

_GRAVITY = 9.81  # m/s^2, as in an axis file


class Machine:
    """The axis that is being read is the first of `placed`."""

    def __init__(self, inputs: Inputs) -> None:
        self.own = place(inputs)
        others = riding.others_in(inputs.document, inputs.axis) if inputs.document else []
        self._placed = [
            self.own,
            *map(_partner, riding.connected(self.own.lists, others) if others else ()),
        ]
        self._names: list[str] = []
        for each in self._placed:
            name = str(each.mapping["name"])
            self._names.append(f"{name} ({len(self._names) + 1})" if name in self._names else name)
        self._stack = Stack(
            [
                Member(n, p.lists, p.frame.axes[:, 0])
                for n, p in zip(self._names, self._placed, strict=True)
            ]
        )
        self._loads = {
            index: read_loads(
                self._placed[index],
                {
                    key
                    for above in self._above(index)
                    for key in self._placed[above].parts.moving.rows
                },
                self.own.inputs if index else None,
            )
            for index in (0, *self._above(0))
        }
        self.is_long = any(loads.is_long for loads in self._loads.values())
        self._notes = self.own.notes
        self._own_keys = self._with_surroundings()

    def mapping(self, short: bool) -> dict[str, Any]:
        """The axis file. A `short` one has long mass tables summed up."""
        notes = Notes(assumptions=[*self._notes.assumptions], warnings=[*self._notes.warnings])
        full = self._own_keys | self._carriage(0, short, notes)
        said = {"assumptions": notes.assumptions, "warnings": notes.warnings}
        return full | {key: options.items(full, key) + new for key, new in said.items() if new}

    def shifts(self, pose: dict[str, float]) -> list[tuple[tuple[Ref, ...], Array]]:
        """Each carriage's picks, and its global shift in mm in a pose; the upper ones come last."""
        found = []
        for index in (0, *self._above(0)):
            movers = [each for each in (index, *self._stack.under(index)) if each in self._loads]
            ways = array(self._placed[i].frame.axes[:, 0] for i in movers)
            shift = array(pose.get(self._names[i], 0.0) for i in movers) @ ways
            found.append((self._placed[index].inputs.carriage, shift))
        return found

    def mass_rows(self) -> list[tuple[str | None, list[Row]]]:
        """The parts that each carriage weighs, under its axis's name; None for the axis's own."""
        return [
            (self._names[index] if index else None, loads.table.rows())
            for index, loads in self._loads.items()
            if loads.table is not None
        ]

    def _above(self, lower: int) -> list[int]:
        return [i for upper in self._stack.directly_on(lower) for i in (upper, *self._above(upper))]

    def _with_surroundings(self) -> dict[str, Any]:
        """The axis's own keys, with gravity, the drive and the axes under it."""
        own, notes = self.own, self._notes
        mapping, frame = dict(own.mapping), own.frame
        if mapping.get("gravity") is None:
            mapping["gravity"] = plain(_GRAVITY * own.inputs.gravity @ frame.axes)
        else:
            notes.assume("Gravity is set in the axis frame, so it does not follow the document's.")
        if own.parts.drive:
            mapping["drive"] = drive_mapping(
                mapping, own.parts.drive, own.parts.moving, frame, notes
            )
        carriers = [
            {
                "name": self._names[i],
                "direction": plain(self._placed[i].frame.axes[:, 0] @ frame.axes),
                "cycle": cycle,
            }
            for i in self._stack.under(0)
            if (cycle := _motion(self._placed[i]))
        ]
        if carriers:
            mapping["carried_by"] = options.items(mapping, "carried_by") + carriers[::-1]
        return mapping

    def _carriage(self, index: int, short: bool, notes: Notes) -> dict[str, Any]:
        """The keys that say what one carriage bears, how far it moves and what it carries."""
        placed, loads = self._placed[index], self._loads[index]
        keys, guesses = loads.keys(short)
        notes.assumptions += loads.notes.assumptions + guesses
        notes.warnings += loads.notes.warnings
        if placed.mapping.get("range") is not None:
            keys["range"] = placed.mapping["range"]
        elif reach := range_of(placed):
            keys["range"] = [reach.low, reach.high]
            if index or placed.rails_move:
                notes.assume(
                    f"The range of '{self._names[index]}', {reach.low:.6g} to {reach.high:.6g} mm, "
                    f"is taken from {reach.source}."
                )
        carried = [
            self._carried(each, placed, short, notes) for each in self._stack.directly_on(index)
        ]
        if carries := options.items(placed.mapping, "carries") + carried:
            keys["carries"] = carries
        if not index:
            _mark_supports(keys["masses"], placed)
        return keys

    def _carried(self, index: int, lower: Placed, short: bool, notes: Notes) -> dict[str, Any]:
        """A carried axis as a load only: it has a result and a verdict of its own."""
        placed = self._placed[index]
        x, _, z = placed.frame.axes.T @ lower.frame.axes
        at = plain(lower.frame.point(placed.frame.origin))
        keys: dict[str, Any] = {
            "name": self._names[index],
            "at": at,
            "travel": plain(x),
            "up": plain(z),
        }
        keys |= self._carriage(index, short, notes)
        if cycle := _motion(placed):
            return keys | {"cycle": cycle}
        for group in keys.keys() & {"masses", "forces"}:
            keys[group] = [{k: v for k, v in each.items() if k != "during"} for each in keys[group]]
        return keys


def _partner(axis: Any) -> Placed:
    try:
        return place(read_inputs(axis))
    except InputError as error:
        raise InputError(f"It is stacked with '{axis.Label}', which is broken: {error}") from None


def _motion(placed: Placed) -> Any:
    """An axis's cycle. A spectrum has no accelerations, and says nothing to the other axes."""
    cycle = placed.mapping.get("cycle")
    return None if isinstance(cycle, dict) and "spectrum" in cycle else cycle


def _mark_supports(rows: list[Any], placed: Placed) -> None:
    """Let a support's catalogue mass change with its part, when selection tries others."""
    names = {each["name"] for each in placed.mapping.get("guide", {}).get("supports", ())}
    for row in rows:
        if (
            isinstance(row, dict)
            and row.get("name") in names
            and str(row.get("source")).startswith("catalogue")
        ):
            row["support"] = row["name"]
