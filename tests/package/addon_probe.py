"""A script for FreeCAD: write what it knows of the addon to the file $SEEN, and leave."""

import importlib.util
import json
import os
import sys
import traceback
from pathlib import Path


def look(app):
    seen = {"profile": app.getUserAppDataDir(), "package": None}
    if importlib.util.find_spec("linearwb") is None:
        return seen
    package = Path(importlib.import_module("linearwb.cad").__file__).parents[1]
    metadata = app.Metadata(str(package.parent / "package.xml"))
    seen["package"] = str(package)
    seen["metadata"] = {
        "name": metadata.Name,
        "version": metadata.Version,
        "maintainer": metadata.Maintainer[0]["name"],
        "classname": metadata.Content["workbench"][0].Classname,
    }
    if app.GuiUp:
        app.Gui.activateWorkbench(seen["metadata"]["classname"])
        seen["workbench"] = app.Gui.activeWorkbench().name()
    return seen


def report():
    try:
        Path(os.environ["SEEN"]).write_text(json.dumps(look(sys.modules["FreeCAD"])))
    except Exception:  # noqa: BLE001 - the test shows it
        os.write(2, traceback.format_exc().encode())
    os._exit(0)


if "SEEN" in os.environ and "FreeCAD" in sys.modules:  # pytest imports this file too
    if sys.modules["FreeCAD"].GuiUp:
        from PySide import QtCore

        QtCore.QTimer.singleShot(0, report)
    else:
        report()
