"""The four worked examples of Nadella's linear systems catalogue, against its printed figures."""

import pytest
from pytest import approx

from axes import force, run

# Part, lx, ly, rails, fw, force, its point, the drive; then lc, Pa, Pr, life and safety as printed.
EXAMPLES = {
    "1 forklift": (
        ("RKY 52", 300, 144.3, "inside", 1.0, [-1800, 0, 0], [0, -150, 100], [0, 350, -250]),
        (92.3, 1050, 3881, 29093, 7780 / 3881),
    ),
    "2 handling": (
        ("BL 252", 350, 400, "inside", 1.4, [0, -6000, 0], [0, -1000, 160], [0, 0, 0]),
        (230, 2087, 5087, 36577, 11915 / 5087),
    ),
    "3 door": (
        ("PFV 35.18", 213, 113, "inside", 1.1, [0, -450, 0], [-300, -500, 0], [0, 0, 0]),
        (78, 0, 859, 11300, 1500 / 859),
    ),
    "4 transfer": (
        ("FRN 32 EI", 670, 450, "outside", 1.2, [0, 0, -400], [0, 650, 50], [0, 0, 0]),
        (482, 370, 310, 17760, 950 / 370),
    ),
}


@pytest.mark.parametrize("name", EXAMPLES)
def test_example(name):
    (part, lx, ly, rails, fw, load, at, drive), (lc, Pa, Pr, life, safety) = EXAMPLES[name]
    result = run(
        guide={"part": part, "layout": {"lx": lx, "ly": ly, "rails": rails}, "load_factor": fw},
        forces=force(load, at),
        drive={"at": drive},
    )
    guide = result["guide"]
    assert result["verdict"] == "pass"
    assert result["geometry"]["lc_mm"] == approx(lc)
    assert guide["governing"]["axial_N"] == approx(Pa, abs=0.5)
    assert guide["governing"]["radial_N"] == approx(Pr, abs=0.5)
    # The catalogue rounds its loads to a newton before it raises them to the power.
    assert guide["life_km"] == approx(life, rel=0.003)
    assert guide["static_safety"] == approx(safety, rel=0.002)
