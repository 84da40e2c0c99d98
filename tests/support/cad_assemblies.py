"""The table in an Assembly, and saved files as other machines leave them."""

import re
import zipfile

import FreeCAD
from FreeCAD import Placement, Rotation, Vector

from cad_models import X, Z, box, table

LOAD_KG = 0.1**3 * 8000


def assembled(doc):
    """The table with a cube on a slider joint, which runs along x over the plate's middle."""
    import JointObject

    model = table(doc)
    cube = box(doc, "Cube", (100, 100, 100), (0, 0, 80))
    assembly = model.top = doc.addObject("Assembly::AssemblyObject", "Assembly")
    assembly.Type = "Assembly"
    joints = assembly.newObject("Assembly::JointGroup", "Joints")
    assembly.addObjects([*model.rollers, model.plate, model.rail, cube])
    doc.recompute()
    ground = joints.newObject("App::FeaturePython", "Ground")
    JointObject.GroundedJoint(ground, model.plate)
    slider = joints.newObject("App::FeaturePython", "Slider")
    JointObject.Joint(slider, JointObject.JointTypes.index("Slider"))
    if FreeCAD.GuiUp:
        JointObject.ViewProviderGroundedJoint(ground.ViewObject)
        JointObject.ViewProviderJoint(slider.ViewObject)
    slider.Detach1 = slider.Detach2 = True
    line = Placement(Vector(0, 0, 30), Rotation(Z, X))
    for number, part in enumerate((model.plate, cube), 1):
        setattr(slider, f"Placement{number}", part.Placement.inverse().multiply(line))
    for number, part in enumerate((model.plate, cube), 1):
        if FreeCAD.Version()[:2] == ["1", "0"]:
            reference = (assembly, [f"{part.Name}.Face1"] * 2)
        else:
            reference = (part, ["Face1"] * 2)
        setattr(slider, f"Reference{number}", reference)
    doc.recompute()
    return model.axis(carriage=[model.plate, cube])


def drop_proxies(path):
    """Leave a file as FreeCAD saves it where the workbench is not installed."""
    with zipfile.ZipFile(path) as source:
        members = {name: source.read(name) for name in source.namelist()}
    ours = rb'<Python value="[^"]*" encoded="yes" module="linearwb[^>]*/>'
    assert re.search(ours, members["Document.xml"])
    with zipfile.ZipFile(path, "w") as target:
        for name, data in members.items():
            none = b'<Python value="bnVsbA==" encoded="yes" json="yes"/>'
            target.writestr(name, re.sub(ours, none, data) if name.endswith(".xml") else data)
