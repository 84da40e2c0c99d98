"""Updating a three-axis gantry with its envelopes, over updating three axes in one pose."""

from __future__ import annotations

import sys
from functools import partial
from typing import Any

from timing import ROOT, fastest, in_freecad, report

TARGET = 3.0


def measure() -> bool:
    """Run inside FreeCAD, and return whether the target is met."""
    sys.path.insert(0, str(ROOT / "tests" / "support"))
    import FreeCAD

    from cad_gantry import gantry
    from cad_models import move

    def update(*machines: Any) -> None:
        for machine in machines:
            move(machine.spindle, x=0.1)
            machine.top.Document.recompute()

    def built(order: str) -> Any:
        return gantry(FreeCAD.newDocument(), nested=True, cycles=True, order=order)

    # An axis that is alone in its document has one pose. Y stands in for Z, whose rails move.
    alone = [built(name) for name in "XYY"]
    times = fastest(
        {"alone": partial(update, *alone), "stacked": partial(update, built("XYZ"))}, 30
    )
    return report("three stacked axes", times["stacked"], times["alone"], TARGET)


if __name__ == "__main__":
    sys.exit(in_freecad("machine", "measure"))
