"""The keys that single supports have of their own. Their ratings are properties too."""

import copy
import json
from collections.abc import Sequence
from typing import Any

from linearwb.cad import bound, declared, overrides
from linearwb.cad.refs import Ref

Own = tuple[Ref, dict[str, Any]]


def read(axis: Any, *, strict: bool = True) -> list[Own]:
    """Each support that has keys of its own, with those."""
    return [
        (ref, bound.fill(axis, _tree(axis, name, ref), {}, strict=strict))
        for ref, name in overrides.named(axis, overrides.SUPPORT)
    ]


def require_free(axis: Any, own: Sequence[Own]) -> None:
    """Refuse a new value for a rating that an expression drives."""
    names = {ref.key: name for ref, name in overrides.named(axis, overrides.SUPPORT)}
    for index, (ref, keys) in enumerate(own):
        if ref.key in names:
            _plan(axis, names[ref.key], keys, index)


def write(axis: Any, own: Sequence[Own]) -> None:
    """Replace the keys of all single supports. One that stays keeps its properties."""
    wanted = {ref.key for ref, _ in own}
    kept = {name for ref, name in overrides.named(axis, overrides.SUPPORT) if ref.key in wanted}
    for name in overrides.names(axis, overrides.SUPPORT):
        if name not in kept:
            bound.write(axis, bound.Plan({}), name)
            overrides.remove(axis, name)
    for index, (ref, keys) in enumerate(own):
        name = _holder(axis, ref)
        bound.write(axis, _plan(axis, name, keys, index), name)


def _holder(axis: Any, ref: Ref) -> str:
    """The property that holds this support's keys, and no other's."""
    held = overrides.named(axis, overrides.SUPPORT)
    name = next((name for part, name in held if part.key == ref.key), "")
    if name and sum(each == name for _, each in held) == 1:
        return name
    overrides.write(axis, overrides.SUPPORT, [ref], json.dumps({}))
    return _holder(axis, ref)


def _plan(axis: Any, name: str, keys: dict[str, Any], index: int) -> bound.Plan:
    plan = bound.Plan(copy.deepcopy(keys))
    serial = name.removeprefix(overrides.SUPPORT.prefix)
    section = declared.Section(
        ("guide", "supports", index, "ratings"),
        f"Support{serial}Rating",
        "Single parts",
        declared.guide_ratings(),
    )
    bound.bind(axis, plan, declared.at(plan.tree, ("ratings",)), section)
    return plan


def _tree(axis: Any, name: str, ref: Ref) -> dict[str, Any]:
    return bound.json_mapping(getattr(axis, name), f"The settings of '{ref.label()}'")
