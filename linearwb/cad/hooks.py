"""Where the GUI listens to the document objects, which never import it."""

from collections.abc import Callable
from typing import Any

on_attach: list[Callable[[Any], None]] = []
"""Called with each Axis or Support object once it has been created or restored."""


def attached(obj: Any) -> None:
    """Tell every listener that `obj` has its proxy and all its properties."""
    for listener in tuple(on_attach):
        listener(obj)
