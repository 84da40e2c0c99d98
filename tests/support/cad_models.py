"""Small FreeCAD models whose figures can be worked out by hand."""

import math
from dataclasses import dataclass
from typing import Any

import Part
from FreeCAD import Placement, Rotation, Vector

from linearwb import cad

X, Y, Z = Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1)
TAN_40 = math.tan(math.radians(40))
CORNERS = {"A": (150, 76), "B": (150, -76), "C": (-150, 76), "D": (-150, -76)}
RKY_52 = {"guide": {"part": "RKY 52", "load_factor": 1.0}}
ASKEW = Placement(Vector(310, -45, 77), Rotation(Vector(1, 2, 3), 137))

PLATE_KG = 0.4 * 0.2 * 0.01 * 8000
PLATE_N = PLATE_KG * 9.81


def turned(outline):
    """The solid that an outline of (radius, height) makes about z."""
    corners = [Vector(r, 0, h) for r, h in [*outline, outline[0]]]
    return Part.Face(Part.makePolygon(corners)).revolve(Vector(), Z, 360)


def v_wheel(stud=0):
    """A groove at z = 0 with alpha 40 and 52 mm at mid-flank; its stud has a neck and a nut."""
    mouth = 10 * TAN_40
    wheel = [(0, -10), (31, -10), (31, -mouth), (21, 0), (31, mouth), (31, 14)]
    top = [(6, 14), (6, stud), (18, stud), (18, stud + 9), (0, stud + 9)] if stud else [(0, 14)]
    return turned(wheel + top)


def solid(doc, name, shape, at=(0, 0, 0)):
    obj = doc.addObject("Part::Feature", name)
    obj.Shape = shape
    obj.Placement = Placement(Vector(*at), Rotation()).multiply(obj.Placement)
    return obj


def box(doc, name, size, centre):
    obj = doc.addObject("Part::Box", name)
    obj.Length, obj.Width, obj.Height = size
    obj.Placement.Base = Vector(*centre) - Vector(*size) / 2
    return obj


def link(doc, name, target, at=(0, 0, 0)):
    obj = doc.addObject("App::Link", name)
    obj.LinkedObject = target
    obj.Placement.Base = Vector(*at)
    return obj


def group(doc, name, children, kind="App::Part"):
    obj = doc.addObject(kind, name)
    obj.addObjects(list(children))
    return obj


def move(obj, x=0, y=0, z=0):
    obj.Placement = Placement(Vector(x, y, z), Rotation()).multiply(obj.Placement)


@dataclass
class Table:
    """Four V rollers (lx 300, ly 152, lc 100) beside one rail, under a 6.4 kg plate at z = 25."""

    doc: Any
    rollers: list
    plate: Any
    rail: Any
    top: Any = None

    def axis(self, **changes):
        arguments = {
            "carriage": [self.plate],
            "supports": self.rollers,
            "rails": [self.rail],
            "density": 8000,
            "settings": RKY_52,
        }
        axis = cad.create_axis(self.doc, **arguments | changes)
        self.doc.recompute()
        return axis

    def turn(self, placement):
        """Move the whole machine: its container, or else every part by itself."""
        for obj in [self.top] if self.top else [*self.rollers, self.plate, self.rail]:
            obj.Placement = placement.multiply(obj.Placement)
        self.doc.recompute()


def table(doc, *, nested=False, corners=CORNERS, wheel=v_wheel):
    rollers = [solid(doc, name, wheel(), (x, y, 0)) for name, (x, y) in corners.items()]
    plate = box(doc, "Plate", (400, 200, 10), (0, 0, 25))
    rail = box(doc, "Rail", (1000, 100, 8), (0, 0, 0))
    model = Table(doc, rollers, plate, rail)
    if nested:
        model.top = group(doc, "Machine", [group(doc, "Slide", [*rollers, plate]), rail])
    doc.recompute()
    return model


def supports(axis, key):
    """One key of every support in the result, by the support's name."""
    return {each["name"]: each[key] for each in cad.result(axis)["guide"]["supports"]}


def exported(axis, key):
    """One key of every support in the exported axis file, by the support's name."""
    return {each["name"]: each.get(key) for each in cad.export(axis)["guide"]["supports"]}


def frame_axis(axis, direction):
    return tuple(axis.Frame.Rotation.multVec(direction))
