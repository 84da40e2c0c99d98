"""Reading models from outside FreeCAD, by starting it without a window. Private."""
