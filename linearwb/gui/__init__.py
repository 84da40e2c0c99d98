"""Private: commands, panels and 3D annotations. The only package that imports Qt or Coin.

``workbench``, ``resources`` and ``text`` load when FreeCAD starts, so they import
neither numpy nor the core. Everything else is imported on first use.
"""
