"""Translation. Calls spell out the context, since only literals can be found in the source."""

from collections.abc import Callable
from functools import cache, lru_cache
from pathlib import Path

import FreeCAD
import FreeCADGui

TRANSLATIONS = Path(__file__).with_name("translations")

_SENTENCES = "LinearWB::Sentence"


def translate(context: str, text: str) -> str:
    """Return ``text`` in the user's language."""
    _load()
    return str(FreeCAD.Qt.translate(context, text))


def QT_TRANSLATE_NOOP(_context: str, text: str) -> str:
    """Mark a string that is translated later, by FreeCAD or by `translate`."""
    return text


def sentence(text: str) -> str:
    """Return text from outside the GUI package in the user's language, or else as it is."""
    style = locale()
    return text if style == ("English", False) else _translator(*style)(text)


def locale() -> tuple[str, bool]:
    """Return FreeCAD's language, and whether numbers take a decimal comma."""
    from linearwb.gui.qt import QtCore

    if not FreeCAD.GuiUp:
        return "English", False
    # A translation sets this to its language's way of writing one half.
    points = translate("LinearWB", "0.5") + QtCore.QLocale().decimalPoint()
    return str(FreeCADGui.getLocale()), "," in points


@cache
def _translator(_language: str, comma: bool) -> Callable[[str], str]:
    """Qt cannot list what it has loaded, so the templates are read from the .ts files."""
    from xml.etree import ElementTree as ET

    from linearwb.gui.phrasebook import Phrasebook, with_decimal_comma

    sources = [
        source.text or ""
        for file in sorted(TRANSLATIONS.glob("*.ts"))
        for source in ET.parse(file).iterfind(f"context[name='{_SENTENCES}']/message/source")
    ]
    phrases = {source: translate(_SENTENCES, source) for source in sources}
    return lru_cache(2048)(Phrasebook(phrases, with_decimal_comma if comma else str).translate)


@cache
def _load() -> None:
    if FreeCAD.GuiUp:
        FreeCADGui.addLanguagePath(str(TRANSLATIONS))
        FreeCADGui.updateLocale()
