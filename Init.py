"""FreeCAD runs this file at every start. The import watches for axes, and loads no numpy."""

import linearwb.cad  # noqa: F401
