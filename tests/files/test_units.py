"""Quantities as people write them. Conversion factors are those of NIST SP 811."""

import pytest

from linearwb import InputError
from linearwb.units import parse


@pytest.mark.parametrize(
    ("text", "kind", "si"),
    [
        (300, "length", 0.3),
        ("2e3", "length", 2.0),
        ("2 in", "length", 0.0508),
        ("1 200,5 mm", "length", 1.2005),
        ("−15 MM", "length", -0.015),
        ("50", "distance", 50e3),
        ("2 t", "mass", 2000),
        ("1,200.5 kg", "mass", 1200.5),
        ("1.200,5 kg", "mass", 1200.5),
        ("0,125 kg", "mass", 0.125),
        ("2.7 g/cm³", "density", 2700),
        ("7850 kg/m^3", "density", 7850),
        ("10 kgf", "force", 98.0665),
        ("1 lbf", "force", 4.448222),
        ("1,000,000 N", "force", 1e6),
        ("3 Nm", "moment", 3),
        ("3 N·m", "moment", 3),
        ("3 kN-m", "moment", 3000),
        ("30 m/min", "speed", 0.5),
        ("0,4 m/s²", "acceleration", 0.4),
        ("600 min⁻¹", "rotation", 10),
        ("212 °F", "temperature", 100),
        ("35 %", "fraction", 0.35),
    ],
)
def test_quantities(text, kind, si):
    assert parse(text, kind) == pytest.approx(si)


@pytest.mark.parametrize(
    ("value", "kind", "cause"),
    [
        ("1,000 N", "force", "ambiguous"),
        ("5 kg", "force", "unit of mass"),
        ("5 furlongs", "length", "not a known unit"),
        ("1:30", "time", "not a known unit"),
        ("1.2.3", "number", "not a number"),
        (".nan", "length", "expected a number"),
        (float("nan"), "length", "not a finite"),
        ("1e999", "length", "not a finite"),
        (10**400, "length", "finite"),
        (True, "length", "expected a number"),
        ([1], "length", "a list"),
    ],
)
def test_refusals_name_the_cause(value, kind, cause):
    with pytest.raises(InputError, match=cause):
        parse(value, kind)
