"""What the GUI tests do to FreeCAD's window, and read from it."""

import shutil
from pathlib import Path

import FreeCAD
import FreeCADGui

from linearwb.gui.qt import QtCore, QtGui, QtWidgets
from linearwb.gui.resources import loaded_icon

EXAMPLE = Path(__file__).resolve().parents[2] / "examples" / "forklift-mast.FCStd"
ROLLERS = ("UpperLeft", "UpperRight", "LowerLeft", "LowerRight")


def open_forklift(folder):
    """Open a copy of the example."""
    document = FreeCAD.openDocument(str(shutil.copy(EXAMPLE, folder)))
    document.UndoMode = 1
    view().setAnimationEnabled(False)
    return document


def view():
    return FreeCADGui.ActiveDocument.ActiveView


def tagged(document, kind):
    return [obj for obj in document.Objects if getattr(obj, "LinearWBType", "") == kind]


def labels(axis):
    """The axis's labels by title."""
    return {label.caption.card.title: label for label in axis.ViewObject.Proxy.scene.cards}


def figures(axis):
    return {title: dict(label.caption.card.rows) for title, label in labels(axis).items()}


def select(root, *subnames):
    FreeCADGui.Selection.clearSelection()
    for subname in subnames or [""]:
        FreeCADGui.Selection.addSelection(root.Document.Name, root.Name, subname)


def delete(obj):
    """Delete as a user does."""
    select(obj)
    FreeCADGui.runCommand("Std_Delete")


def press(name):
    """Press OK or Cancel above the task panel."""
    which = getattr(QtWidgets.QDialogButtonBox, name)
    boxes = FreeCADGui.getMainWindow().findChildren(QtWidgets.QDialogButtonBox)
    (button,) = [box.button(which) for box in boxes if box.button(which)]
    button.click()


def tree_icon_is(obj, name):
    """Whether FreeCAD really draws this icon for the object."""
    shown, wanted = (each.pixmap(64).toImage() for each in (obj.ViewObject.Icon, loaded_icon(name)))
    return shown.pixelColor(45, 58).name() == wanted.pixelColor(45, 58).name()  # in the badge


def green_pixels():
    """How much of the 3D view has the colour of a passing label's title bar."""
    import numpy as np

    if QtCore.qVersion().startswith("5"):  # Qt 5 leaves OpenGL out of a widget's picture.
        image = QtGui.QGuiApplication.primaryScreen().grabWindow(0).toImage()
    else:  # Not the screen, since FreeCAD 1.1 floats its task panel over the view.
        area = FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea)
        image = area.currentSubWindow().grab().toImage()
    image = image.convertToFormat(QtGui.QImage.Format_RGBA8888)
    pixels = np.frombuffer(bytes(image.constBits()), np.uint8).reshape(-1, 4)[:, :3]
    return int((np.abs(pixels.astype(int) - (0x00, 0x69, 0x4D)).max(axis=1) <= 2).sum())
