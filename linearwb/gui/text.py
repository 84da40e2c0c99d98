"""Translation. Calls spell out the context, since only literals can be found in the source."""

from functools import cache
from pathlib import Path

import FreeCAD
import FreeCADGui

TRANSLATIONS = Path(__file__).with_name("translations")


def translate(context: str, text: str) -> str:
    """Return ``text`` in the user's language."""
    _load()
    return str(FreeCAD.Qt.translate(context, text))


def QT_TRANSLATE_NOOP(_context: str, text: str) -> str:
    """Mark a string that is translated later, by FreeCAD or by `translate`."""
    return text


def sentence(text: str) -> str:
    """Return text from outside the GUI package in the user's language, or else as it is."""
    return text


@cache
def _load() -> None:
    if FreeCAD.GuiUp:
        FreeCADGui.addLanguagePath(str(TRANSLATIONS))
        FreeCADGui.updateLocale()
