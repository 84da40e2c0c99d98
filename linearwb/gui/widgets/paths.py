"""Reading and writing one key of an axis's settings, however a script has spelt it."""

from typing import Any

from linearwb.errors import KeyPath
from linearwb.reading.document import fold_key

Settings = dict[str, Any]

_MEANINGFUL_WHEN_EMPTY = ("screw",)


def get(settings: Any, path: KeyPath) -> Any:
    """Return the value at a path, or None. A list's entry goes by its index or its name."""
    for step in path:
        if isinstance(settings, dict):
            settings = settings.get(_spelling(settings, step))
        elif isinstance(settings, list):
            entries = enumerate(settings)
            found = (each for index, each in entries if step in (index, get(each, ("name",))))
            settings = next(found, None)
        else:
            return None
    return settings


def put(settings: Settings, path: KeyPath, value: Any) -> None:
    """Set the value at a path. None removes it, and with it what only held it."""
    key, rest = _spelling(settings, path[0]), path[1:]
    if rest and key == "supports":
        value = _with_support(settings.get(key) or [], rest, value) or None
    elif rest:
        inner = settings[key] if isinstance(settings.get(key), dict) else {}
        stays = key in _MEANINGFUL_WHEN_EMPTY and key in settings
        put(inner, rest, value)
        value = inner if inner or stays else None
    if value is None:
        settings.pop(key, None)
    else:
        settings[key] = value


def names_in(value: Any) -> list[str]:
    """Return a key that holds one name or a list of them as a list."""
    return [str(each) for each in (value if isinstance(value, list) else [value]) if each]


def _with_support(entries: list[Settings], path: KeyPath, value: Any) -> list[Settings]:
    if get(entries, path[:1]) is None:
        entries = [*entries, {"name": path[0]}]
    put(get(entries, path[:1]), path[1:], value)
    return [entry for entry in entries if len(entry) > 1]


def _spelling(mapping: Settings, step: str | int) -> str:
    if step in mapping:
        return str(step)
    return next((key for key in mapping if fold_key(key) == fold_key(step)), str(step))
