"""What becomes of the other settings when the part or the family changes.

Each function returns the keys that it has dropped, with their values, so that they can be told.
"""

from linearwb.catalogue.lookup import Catalogue
from linearwb.catalogue.parts import Part
from linearwb.core.guides import FAMILIES
from linearwb.errors import KeyPath
from linearwb.files.keys import FAMILY_OPTIONS
from linearwb.gui.widgets import paths
from linearwb.gui.widgets.conditions import known_conditions
from linearwb.gui.widgets.paths import Settings


def set_part(settings: Settings, holder: KeyPath, name: str | None, parts: Catalogue) -> list[str]:
    """Name a part. Own figures that it has itself were of the former part, and would mask it."""
    former, part = parts.get(str(paths.get(settings, (*holder, "part")))), parts.get(name or "")
    paths.put(settings, (*holder, "part"), name)
    if part is None or part is former:
        return []
    heirs = [each for each in _supports(settings) if not paths.get(settings, (*each, "part"))]
    holders = [holder, *(heirs if holder == ("guide",) else ())]
    return [text for each in holders for text in _drop_rated(settings, each, part)]


def set_family(settings: Settings, name: str, former: str | None, parts: Catalogue) -> list[str]:
    """Name the guide's family, and drop what was of another."""
    paths.put(settings, ("guide", "family"), name)
    if name == former:
        return []
    family, dropped = FAMILIES[name], []
    for holder in [("guide",), *_supports(settings)]:
        part = parts.get(str(paths.get(settings, (*holder, "part"))))
        if part and part.family != name:
            dropped += _drop(settings, (*holder, "part"))
        for key in list(paths.get(settings, (*holder, "ratings")) or ()):
            dropped += _drop(settings, (*holder, "ratings", key))
    for key, option in FAMILY_OPTIONS.items():
        if option.key not in [each.key for each in family.options]:
            dropped += _drop(settings, ("guide", key))
    table = {each.name: each for each in family.conditions}
    chosen = paths.names_in(paths.get(settings, ("guide", "condition")))
    paths.put(settings, ("guide", "condition"), known_conditions(chosen, table) or None)
    return dropped + [f"condition = {each}" for each in chosen if not known_conditions(each, table)]


def dropped_between(before: Settings, after: Settings, holder: KeyPath) -> list[str]:
    """Compare the own ratings under a path, and the single supports' own parts and ratings."""
    singles = _supports(before) if holder == ("guide",) else []
    own: list[KeyPath] = [(*each, "part") for each in singles]
    for each in (holder, *singles):
        own += [(*each, "ratings", key) for key in paths.get(before, (*each, "ratings")) or ()]
    return [
        _told(path, value)
        for path in own
        if (value := paths.get(before, path)) is not None and paths.get(after, path) is None
    ]


def _supports(settings: Settings) -> list[KeyPath]:
    entries = paths.get(settings, ("guide", "supports")) or ()
    return [("guide", "supports", entry["name"]) for entry in entries]


def _drop_rated(settings: Settings, holder: KeyPath, part: Part) -> list[str]:
    """A choice, such as that a roller floats, is of the design and stays."""
    figures = [key for key, value in part.ratings.items() if not isinstance(value, str)]
    return [text for key in figures for text in _drop(settings, (*holder, "ratings", key))]


def _drop(settings: Settings, path: KeyPath) -> list[str]:
    value = paths.get(settings, path)
    if value is None:
        return []
    paths.put(settings, path, None)
    return [_told(path, value)]


def _told(path: KeyPath, value: object) -> str:
    owner = f" ({path[2]})" if path[1] == "supports" else ""
    return f"{path[-1]} = {value}{owner}"
