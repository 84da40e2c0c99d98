"""Rebuild the example models, and then the pictures in docs/images.

usage: python3 tools/rebuild_examples.py

The models are saved by the oldest supported FreeCAD, so that every version opens them, and from
its window, which is what stores the colours.
"""

import runpy
import sys

import in_window
import screenshots
from freecad_launch import CHECKOUT, RELEASES


def build_models(pattern: str = "build_*.py") -> None:
    """In FreeCAD: run the build scripts."""
    for script in sorted((CHECKOUT / "examples").glob(pattern)):
        runpy.run_path(str(script))


if __name__ == "__main__":
    sys.exit(in_window.call(RELEASES[0], "rebuild_examples", "build_models") or screenshots.main())
