"""Translation. Calls spell out the context, since Qt's ``lupdate`` reads only literals."""

import FreeCAD


def translate(context: str, text: str) -> str:
    """Return ``text`` in the user's language."""
    return str(FreeCAD.Qt.translate(context, text))
