"""Documents that earlier releases saved open, and gain the later properties."""

import shutil
from pathlib import Path

import FreeCAD
import pytest

from linearwb.cad.objects import Axis

SAVED = Path(__file__).parent / "saved"


def test_an_axis_without_the_drives_properties_gains_them(tmp_path):
    document = FreeCAD.openDocument(str(shutil.copy(SAVED / "rollers-only.FCStd", tmp_path)))
    axis = document.LinearAxis
    assert isinstance(axis.Proxy, Axis)
    life = axis.Life
    assert axis.Thrust == pytest.approx(axis.Mass * 9.81)
    axis.touch()
    document.recompute()
    assert (axis.Life, axis.Thrust) == pytest.approx((life, axis.Mass * 9.81))
