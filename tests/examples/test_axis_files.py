"""Each example's verdict, and one of its figures worked out by hand."""

from pathlib import Path

import pytest

import linearwb

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
G = 9.81

# A front shoe has a quarter of both masses, and the die's moment over the wheelbase.
SHOE_N = G * (2400 / 4 + 2000 * 80 / (2 * 800))
# The same for a left block, with the robot's moment over the gauge.
BLOCK_N = G * (2400 / 4 + 1800 * 150 / (2 * 900))
SLIDE_N = G * (90 / 2 + 80 * 25 / 500)
# The mill's thrust while it cuts, but for the guide's friction of a few newtons.
CUT_N = 1200 + 20
# The press turns 900 times at 300 N for every 20 at 7 kN.
PRESS_N = ((900 * 300**3 + 20 * 7000**3) / 920) ** (1 / 3)

CASES = [
    ("press-slide-roller-shoes", "life_km", 100 * (84500 / (2 * SHOE_N)) ** (10 / 3), 1e-6),
    ("robot-track-bearing-blocks", "life_km", 1000 * (34000 / BLOCK_N) ** 3.3, 1e-6),
    ("battery-drawer-slides", "life_km", 100 * (1.5 * 2000 / (2 * SLIDE_N)) ** 3, 1e-6),
    ("milling-table-rails-and-screw", "static_safety", 21500 / CUT_N, 0.012),
    # The lone bushing has half of the weight, whatever the acceleration.
    ("printer-bed-bushings", "life_km", 50 * (265 / (1.5 * G)) ** 3, 1e-6),
    ("press-fit-screw", "life_km", 5 * (21600 / (1.2 * PRESS_N)) ** 3, 1e-6),
]


@pytest.mark.parametrize(("name", "key", "expected", "tolerance"), CASES)
def test_an_example_passes_with_the_figure_found_by_hand(name, key, expected, tolerance):
    result = linearwb.check(EXAMPLES / f"{name}.yaml").to_dict()
    assert result["verdict"] == "pass"
    assert result[key] == pytest.approx(expected, rel=tolerance)


def test_the_router_passes_on_all_three_axes():
    result = linearwb.check(EXAMPLES / "router.yaml").to_dict()
    assert result["verdict"] == "pass"
    assert result["geometry"]["mass_kg"] == pytest.approx(33 + 6.5 + 3.7 + 5.5)
    # The X screw meets the cut's 350 N and accelerates all of that mass at 3 m/s^2 as well.
    assert result["screw"]["static_safety"] == pytest.approx(15300 / (350 + 48.7 * 3), rel=0.05)


def test_placeholders_are_named_in_the_result():
    result = linearwb.check(EXAMPLES / "battery-drawer-slides.yaml").to_dict()
    assert any("placeholders" in line for line in result["warnings"])
