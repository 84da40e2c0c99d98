"""FreeCAD runs this file when its window opens, with no ``__file__`` and odd scoping."""

from linearwb.gui.workbench import register

register()
