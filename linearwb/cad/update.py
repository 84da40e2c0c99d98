"""Brings an Axis object and its entries into line with the model."""

from typing import Any

import FreeCAD

from linearwb.cad import figures, model, objects, picks, properties
from linearwb.cad.inputs import read_inputs
from linearwb.cad.labels import relabel
from linearwb.cad.vectors import array, length
from linearwb.errors import InputError


def recompute(axis: Any) -> None:
    """Read the model, and show the result or the reason why there is none."""
    if properties.is_newer(axis):
        raise InputError(objects.newer_message(axis))
    try:
        picks.refresh(axis)
        publish(axis, model.read(read_inputs(axis)))
    except InputError as error:
        show_broken(axis, str(error))
    except Exception as error:
        # A fault of ours or of the geometry kernel must not leave old figures up either.
        show_broken(axis, f"The axis could not be computed: {error!r}")
        raise


def show_broken(axis: Any, reason: str) -> None:
    """Clear all figures. The entries stay, so that formulas that use them outlive a mishap."""
    figures.show_broken(axis, objects.entries(axis), reason)


def publish(axis: Any, reading: model.Reading) -> None:
    """Store a reading in the axis and its entries."""
    x = reading.frame.axes[:, 0]
    if reading.memory.basis == "given" and length(array(axis.Travel) - x) > 1e-12:
        axis.Travel = FreeCAD.Vector(*x.tolist())
    axis.FrameMemory = reading.memory.to_text()
    frame = reading.frame.matrix.ravel().tolist()
    entries = [*_support_entries(axis, reading), *_screw_entries(axis, reading)]
    figures.show(axis, entries, reading.result, frame)


def _support_entries(axis: Any, reading: model.Reading) -> list[Any]:
    """One entry for each support. An entry stays with its part when the list is edited."""
    spare = objects.support_entries(axis)
    paths = [ref.text for ref in reading.supports]
    kept = [_take(spare, path, exactly=True) for path in paths]
    kept = [e or _take(spare, path, exactly=False) for e, path in zip(kept, paths, strict=True)]
    _remove(spare)
    entries = []
    for index, (found, support) in enumerate(
        zip(kept, figures.supports(reading.result), strict=True)
    ):
        entry = found or objects.add_entry(axis)
        entry.Index, entry.PartPath = index, paths[index]
        label = f"{support['name']} load"
        if entry.Label.rstrip("0123456789") != label:  # FreeCAD numbers a label that is taken.
            relabel(entry, label)
        entries.append(entry)
    return entries


def _screw_entries(axis: Any, reading: model.Reading) -> list[Any]:
    found = objects.screw_entries(axis)
    wanted = 1 if reading.result["screw"] else 0
    _remove(found[wanted:])
    if wanted and not found:
        found = [objects.add_entry(axis, objects.Screw)]
        relabel(found[0], "Screw load")
    return found[:wanted]


def _remove(entries: list[Any]) -> None:
    for entry in entries:
        entry.Axis = None  # During a recompute, FreeCAD puts the removal off until the end.
        entry.Document.removeObject(entry.Name)


def _take(spare: list[Any], path: str, *, exactly: bool) -> Any:
    """Remove and return the entry of a part; not `exactly`, of one since put in a container."""
    for entry in spare:
        if entry.PartPath == path or (not exactly and path.endswith(f".{entry.PartPath}")):
            spare.remove(entry)
            return entry
    return None
