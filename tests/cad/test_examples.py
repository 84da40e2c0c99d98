"""The examples give what they say, and the model is live in every FreeCAD."""

import json
import math
import re
import shutil
import zipfile
from pathlib import Path

import FreeCAD
import pytest

import linearwb
from linearwb import cad

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
MODEL = EXAMPLES / "forklift-mast.FCStd"


@pytest.fixture
def axis(tmp_path):
    document = FreeCAD.openDocument(str(shutil.copy(MODEL, tmp_path)))
    document.recompute()
    (found,) = document.getObjectsByLabel("Lift axis")
    return found


def catalogue_life_km(document):
    """Nadella's diagram c by hand, for the steel in the carriage and the belt at y 170, z -22."""
    solids = [solid for part in document.Carriage.Group for solid in part.Shape.Solids]
    volume = sum(solid.Volume for solid in solids)
    weight = volume * 7850e-9 * 9.81
    dy = abs(sum(solid.Volume * solid.CenterOfMass.y for solid in solids) / volume - 170)
    dz = abs(sum(solid.Volume * solid.CenterOfMass.z for solid in solids) / volume + 22)
    axial = weight * dz / (2 * 300)
    radial = weight / 300 * (dz * math.tan(math.radians(40)) / 2 + dy)
    return 100 * (40750 / (radial + 3.38 * axial)) ** (10 / 3)


def leaves(value, path=""):
    """A nested result as a flat mapping, which pytest can compare with a tolerance."""
    if not isinstance(value, dict | list):
        return {path: value}
    items = value.items() if isinstance(value, dict) else enumerate(value)
    return {k: v for key, item in items for k, v in leaves(item, f"{path}/{key}").items()}


def test_the_axis_file_gives_the_catalogues_life():
    result = linearwb.check(EXAMPLES / "forklift-mast.yaml").to_dict()
    assert result["guide"]["life_km"] == pytest.approx(29_093, rel=1e-3)


def test_the_model_is_read_as_it_was_drawn(axis):
    assert axis.Status == "pass"
    assert (axis.Lx.Value, axis.Ly.Value, axis.Lc.Value) == pytest.approx((300, 144.3, 92.3))
    assert axis.Life == pytest.approx(catalogue_life_km(axis.Document), rel=1e-4)


def test_the_model_opens_live(axis):
    before = axis.Life
    axis.Document.Billet3.Radius = 90
    axis.Document.recompute()
    assert axis.Life < 0.8 * before
    assert axis.Life == pytest.approx(catalogue_life_km(axis.Document), rel=1e-4)


def test_the_model_gives_the_result_of_the_axis_file_that_it_exports(axis, tmp_path):
    exported = tmp_path / "exported.json"
    exported.write_text(json.dumps(cad.export(axis)), encoding="utf-8")
    from_file, from_model = linearwb.check(exported).to_dict(), cad.result(axis)
    for key in ("verdict", "geometry", "cycle", "guide", "checks"):
        assert leaves(from_model[key]) == pytest.approx(leaves(from_file[key]), abs=1e-6)


@pytest.mark.parametrize("model", sorted(EXAMPLES.glob("*.FCStd")), ids=lambda path: path.stem)
def test_a_model_is_small_and_names_no_machine_or_author(model):
    assert model.stat().st_size < 200_000
    with zipfile.ZipFile(model) as archive:
        xml = "".join(archive.read(name).decode() for name in ("Document.xml", "GuiDocument.xml"))
    assert 'ProgramVersion="0.20' in xml
    assert not re.findall(r'"(?:/\w+/|[A-Z]:[/\\])[^"]*', xml)
    people = r'name="(?:CreatedBy|LastModifiedBy|Company)"[^>]*>\s*<String value="([^"]*)"'
    assert re.findall(people, xml) == ["", "", ""]
