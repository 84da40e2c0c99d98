"""FreeCAD runs this file at every start. LinearWB has nothing to set up without the GUI."""
