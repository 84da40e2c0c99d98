"""A gantry of plain boxes: X carries Y, and Y carries Z, whose rails move."""

from types import SimpleNamespace

from FreeCAD import Placement, Vector

from cad_models import box, group
from linearwb import cad

GUIDE = {"part": "HGH15CA", "load_factor": 1}
RANGES = {"X": [-400, 400], "Y": [-230, 130], "Z": [-70, 110]}


def shuttle(acceleration):
    move = {"speed": 0.3, "acceleration": acceleration}
    return {"moves": [{"distance": way * 150, **move} for way in (1, -1)]}


def gantry(doc, *, nested, turn=None, cycles=False, order="XYZ"):
    """With `nested`, each carriage is inside the one that carries it; else all are side by side."""

    def boxes(name, size, centres):
        return [box(doc, name, size, centre) for centre in centres]

    x_rails = boxes("XRail", (1060, 15, 15), [(0, y, 0) for y in (-300, 300)])
    x_blocks = boxes("XBlock", (60, 34, 24), [(x, y, 8) for x in (-100, 100) for y in (-300, 300)])
    beam = box(doc, "Beam", (60, 700, 200), (-40, 0, 120))
    y_rails = boxes("YRail", (15, 520, 15), [(-2.5, 0, z) for z in (70, 170)])
    y_blocks = boxes("YBlock", (24, 60, 34), [(5.5, y, z) for y in (0, 100) for z in (70, 170)])
    saddle = box(doc, "Saddle", (10, 180, 160), (22.5, 50, 120))
    z_blocks = boxes("ZBlock", (24, 34, 60), [(39.5, y, z) for y in (10, 90) for z in (80, 160)])
    z_rails = boxes("ZRail", (15, 15, 320), [(47.5, y, 100) for y in (10, 90)])
    spindle = box(doc, "Spindle", (90, 100, 250), (100, 50, 40))

    z = group(doc, "ZCarriage", [*z_rails, spindle])
    y = group(doc, "YCarriage", [*y_blocks, saddle, *z_blocks, *[z] * nested])
    x = group(doc, "XCarriage", [*x_blocks, beam, *y_rails, *[y] * nested])
    top = group(doc, "Machine", [*x_rails, x, *([] if nested else [y, z])])
    top.Placement = turn or Placement()
    doc.recompute()
    picks = {
        "X": (x, x_blocks, x_rails, (1, 0, 0), 2),
        "Y": (y, y_blocks, y_rails, (0, 1, 0), 3),
        "Z": (z, z_blocks, z_rails, (0, 0, 1), 1),
    }
    axes = {}
    for name in order:
        carriage, supports, rails, travel, acceleration = picks[name]
        settings = {"name": name, "guide": GUIDE} | (
            {"cycle": shuttle(acceleration)} if cycles else {}
        )
        turned = top.Placement.Rotation.multVec(Vector(*travel))
        axes[name] = cad.create_axis(
            doc, [carriage], supports, rails, turned, density=8000, settings=settings
        )
        axes[name].Gravity = top.Placement.Rotation.multVec(Vector(0, 0, -1))
    doc.recompute()
    return SimpleNamespace(**axes, x=x, y=y, z=z, top=top, spindle=spindle, beam=beam, picks=picks)
