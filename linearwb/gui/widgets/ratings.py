"""The lines for a part's own ratings, and the values that hold where they are empty."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from linearwb import units
from linearwb.catalogue.parts import Part
from linearwb.core.fields import Field
from linearwb.errors import InputError, KeyPath
from linearwb.gui.text import translate
from linearwb.gui.widgets import paths, words
from linearwb.gui.widgets.form import Form
from linearwb.gui.widgets.layout import Fold

_FIRST = 6  # A family declares the ratings that matter most first.


def ratings_fold(form: Form, holder: KeyPath, fields: Sequence[Field]) -> Fold:
    """Make the folded lines for the ``ratings`` under a path."""
    lines = [form.line((*holder, "ratings"), f, title=words.rating_title(f)) for f in fields]
    fold = Fold(translate("LinearWB", "Own ratings"), *lines[:_FIRST])
    if lines[_FIRST:]:
        fold.body.add(Fold(translate("LinearWB", "More ratings"), *lines[_FIRST:]))
    return fold


def rating_defaults(
    holder: KeyPath, fields: Sequence[Field], part: Part | None, over: Any = None
) -> dict[KeyPath, Any]:
    """Return a part's ratings by their paths, with stored ones laid ``over`` them."""
    found = dict(part.ratings) if part else {}
    for field in fields:
        stored = paths.get(over, (field.key,))
        if stored is not None and field.kind != "curve":
            with suppress(InputError):
                is_number = field.kind in units.UNITS
                found[field.key] = units.parse(stored, field.kind) if is_number else str(stored)
    return {(*holder, "ratings", key): value for key, value in found.items()}


def measured(element: Mapping[str, Any] | None) -> dict[str, Any]:
    """Return the ratings that a result used for an element and that the user did not give."""
    used = element["ratings"] if element else {}
    return {key: used[key] for key in used if element and key not in element["own_ratings"]}


def dropped_text(dropped: Sequence[str]) -> str:
    """Say what a change of part or family has dropped."""
    text = translate("LinearWB", "Dropped, as it was for the former part: {0}")
    return text.format("; ".join(dropped)) if dropped else ""
