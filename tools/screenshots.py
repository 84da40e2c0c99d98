"""Regenerate the pictures in docs/images from the examples, in a real FreeCAD window.

usage: python3 tools/screenshots.py [0.20|1.0|1.1|local]
"""

import os
import sys
import time
from typing import Any

import in_window
from freecad_launch import CHECKOUT

WIDTH, HEIGHT = 1280, 820


def settle(seconds: float = 0.8) -> None:
    """Let the window catch up."""
    from linearwb.gui.qt import QtCore

    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        QtCore.QCoreApplication.processEvents()
        time.sleep(0.01)


def set_preferences() -> None:
    """Choose a light background and smooth edges."""
    import FreeCAD

    view = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/View")
    view.SetBool("Gradient", True)
    view.SetUnsigned("BackgroundColor2", 0xD5DEE9FF)
    view.SetUnsigned("BackgroundColor3", 0xFBFCFDFF)
    view.SetInt("AntiAliasing", 3)


def tidy_window() -> None:
    """Fill the screen, and keep only the tree and the properties beside the 3D view."""
    import FreeCADGui

    from linearwb.gui.qt import QtCore, QtWidgets

    window = FreeCADGui.getMainWindow()
    window.statusBar().hide()
    for toolbar in window.findChildren(QtWidgets.QToolBar):
        toolbar.setVisible(toolbar.objectName() in ("File", "Workbench", "View", "LinearWB"))
        window.removeToolBarBreak(toolbar)
    for dock in window.findChildren(QtWidgets.QDockWidget):
        is_model = dock.objectName() in ("Model", "Combo View")
        dock.setVisible(is_model)
        if is_model:
            window.resizeDocks([dock], [420], QtCore.Qt.Horizontal)
            dock.findChild(QtWidgets.QSplitter).setSizes([190, 600])
    window.setGeometry(0, 0, WIDTH, HEIGHT)


def take(model: str, axis_label: str, image: str, zoom: float) -> None:
    """Take a picture of an example with its tree, properties and labels."""
    import FreeCAD
    import FreeCADGui

    set_preferences()
    FreeCADGui.activateWorkbench("LinearWBWorkbench")
    document = FreeCAD.openDocument(str(CHECKOUT / "examples" / model))
    document.recompute()
    (axis,) = document.getObjectsByLabel(axis_label)
    settle()
    tidy_window()
    FreeCADGui.ActiveDocument.toggleTreeItem(axis, 2)  # 2 expands
    FreeCADGui.Selection.addSelection(axis)
    settle()
    fit(zoom)
    save(image)
    FreeCAD.closeDocument(document.Name)


def fit(zoom: float) -> None:
    """Fit the model into the 3D view; a `zoom` under 1 comes closer."""
    import FreeCADGui

    settle()
    view = FreeCADGui.ActiveDocument.ActiveView
    view.setAnimationEnabled(False)
    view.fitAll()
    camera = view.getCameraNode()
    camera.height = zoom * camera.height.getValue()


def save(image: str) -> None:
    """Write the screen to docs/images."""
    from linearwb.gui.qt import QtGui

    settle()
    picture = QtGui.QGuiApplication.primaryScreen().grabWindow(0)
    if not picture.save(str(CHECKOUT / "docs" / "images" / image)):
        raise OSError(f"could not write docs/images/{image}")


def show_tasks(*, shown: bool) -> None:
    """Give the task panel the tree's place, or give that back."""
    import FreeCADGui

    from linearwb.gui.qt import QtCore, QtWidgets

    window = FreeCADGui.getMainWindow()
    tasks, model = (window.findChild(QtWidgets.QDockWidget, name) for name in ("Tasks", "Model"))
    if tasks and model:  # FreeCAD 0.20 has both in one dock.
        tasks.setVisible(shown)
        model.setVisible(not shown)
        window.resizeDocks([tasks if shown else model], [400], QtCore.Qt.Horizontal)


def take_tutorial() -> None:
    """Follow docs/tutorial.md, with a picture of each step."""
    import FreeCAD
    import FreeCADGui

    from linearwb import cad
    from linearwb.gui.panels.editor import open_editor
    from linearwb.gui.panels.task import shown_panel
    from linearwb.gui.results.current import axes_of

    FreeCADGui.runCommand("LinearWB_ExampleScrewTable")
    document = FreeCAD.ActiveDocument
    (example,) = axes_of(document)
    duty = {key: value for key, value in cad.settings(example).items() if key != "name"}
    document.removeObject(example.Name)
    FreeCADGui.runCommand("LinearWB_NewAxis")
    panel: Any = shown_panel()
    panel.fields.show_part(duty["guide"]["part"])
    show_tasks(shown=True)
    fit(0.85)
    save("tutorial-new-axis.png")
    if not panel.accept():
        raise RuntimeError("New axis refused the detected axis")
    (axis,) = axes_of(document)
    editor: Any = open_editor(axis, "motion")
    if refusal := editor.session.set_settings(duty):
        raise refusal
    show_tasks(shown=True)
    save("tutorial-motion.png")
    editor.accept()
    show_tasks(shown=False)
    fit(0.8)
    save("tutorial-results.png")
    FreeCAD.closeDocument(document.Name)


def take_router() -> None:
    """Take the README's picture: the whole machine over the table of results."""
    import FreeCAD
    import FreeCADGui

    from linearwb.gui.qt import QtWidgets

    set_preferences()
    FreeCADGui.activateWorkbench("LinearWBWorkbench")
    settle()
    tidy_window()
    FreeCADGui.runCommand("LinearWB_ExampleRouter")
    settle()
    for dock in FreeCADGui.getMainWindow().findChildren(QtWidgets.QDockWidget):
        if dock.objectName() in ("Model", "Combo View", "Tasks"):
            dock.hide()
    x, z = (FreeCAD.ActiveDocument.getObjectsByLabel(f"{name} axis")[0] for name in "XZ")
    # With every layer of all three axes, little of the machine would be seen.
    for layer in ("ShowDimensions", "ShowForces", "ShowCentroid"):
        setattr(x.ViewObject, layer, False)
    z.ViewObject.ShowLabels = False
    FreeCADGui.Selection.addSelection(x)
    fit(0.78)
    save("router.png")
    FreeCAD.closeDocument(FreeCAD.ActiveDocument.Name)


def take_all() -> None:
    """In FreeCAD: take every picture."""
    take("screw-table.FCStd", "Table axis", "screw-table.png", 0.8)
    take_tutorial()
    take_router()


def main(release: str = "1.0") -> int:
    """Start FreeCAD, have it take the pictures, and return an exit code."""
    os.environ["LINEARWB_TEST_SCREEN"] = f"{WIDTH}x{HEIGHT}"
    return in_window.call(release, "screenshots", "take_all")


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:2]))
