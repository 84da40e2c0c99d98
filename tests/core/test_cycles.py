"""Duty cycles, on four blocks under a centred load, where each block takes a quarter."""

import math

import pytest
from pytest import approx

from axes import check_named, each, force, refusal, run, says

C = 10_000
GUIDE = {
    "family": "profile-rail",
    "ratings": {"C": C, "C0": 20_000, "basis": 50, "bearing": "ball"},
    "layout": {"lx": 400, "ly": 300},
    "load_factor": 1,
}
AXIS = {"guide": GUIDE, "forces": force([0, 0, -4000])}


def phases(result, key):
    return [phase[key] for phase in result["cycle"]["phases"]]


def test_a_move_has_ramps_a_constant_speed_and_a_dwell():
    move = {"distance": -2000, "speed": 1, "acceleration": 2, "deceleration": 0.5, "dwell": 3}
    result = run(AXIS, cycle={"moves": [move]})
    assert phases(result, "duration_s") == approx([0.5, 0.75, 2, 3])
    assert phases(result, "distance_mm") == approx([-250, -750, -1000, 0])
    assert phases(result, "acceleration_m_s2") == approx([-2, 0, 0.5, 0])
    assert result["cycle"]["time_s"] == approx(6.25)


def test_a_short_move_is_triangular_and_says_so():
    move = {"name": "hop", "distance": 150, "speed": 5, "acceleration": 1, "deceleration": 2}
    result = run(AXIS, cycle={"moves": [move]})
    assert phases(result, "distance_mm") == approx([100, 50])
    assert result["cycle"]["top_speed_m_s"] == approx(math.sqrt(2 * 1 * 0.1))
    assert says(result["warnings"], "'hop' is too short to reach 5 m/s")


def test_lives_in_every_unit():
    usage = {"hours_per_week": 40, "duty": "25 %"}
    guide = run(AXIS, cycle={"stroke": 500, "cycles_per_minute": 10}, usage=usage)["guide"]
    hours = 50_000 * 1e6 / (2 * 500 * 10 * 60)
    assert guide["life_km"] == approx(50 * 10**3)
    assert guide["life_h"] == approx(hours)
    assert guide["machine_hours"] == approx(4 * hours)
    assert guide["life_years"] == approx(4 * hours / (40 * 52))


LOADED_ONE_WAY = {
    "guide": GUIDE,
    "forces": [
        *force([0, 0, -4000]),
        *force([0, 0, -4000], during=["feed"]),
        *force([0, 0, -36000], during="press"),
    ],
}
MOVES = [
    {"name": "feed", "distance": 1000, "speed": 0.25},
    {"name": "press", "dwell": 5},
    {"name": "return", "distance": -1000, "speed": 1},
]


@pytest.mark.parametrize(("weighting", "feed"), [("distance", 0.5), ("time", 0.8)])
def test_standstill_counts_for_safety_and_time_but_not_for_fatigue(weighting, feed):
    result = run(LOADED_ONE_WAY, cycle={"moves": MOVES, "weighting": weighting})
    guide = result["guide"]
    mean = (feed * 2000**3 + (1 - feed) * 1000**3) ** (1 / 3)
    assert guide["governing"]["mean_load_N"] == approx(mean)
    assert guide["governing"]["peak_phase"] == "press: dwell"
    assert guide["static_safety"] == approx(2)
    assert guide["life_h"] == approx(guide["life_km"] * 1000 / 2 * 10 / 3600)


def test_a_mass_has_inertia_only_in_its_moves():
    moves = [
        {"name": name, "distance": way * 100, "speed": 9, "acceleration": 4}
        for name, way in (("out", 1), ("back", -1))
    ]
    masses = [{"mass": 100, "at": [0, 0, 200], "during": "out"}]
    result = run(guide=GUIDE, masses=masses, cycle={"moves": moves})
    shift = 100 * 4 * 200 / (2 * 400)
    front = result["guide"]["supports"][0]
    assert front["loads_N"] == approx([981 / 4 - shift, 981 / 4 + shift, 0, 0])
    assert result["drive"]["thrusts_N"] == approx([400, -400, 0, 0])
    assert phases(result, "mass_kg") == [100, 100, 0, 0]
    assert phases(result, "inertia_N")[0] + phases(result, "weight_N")[0] == [
        -400,
        0,
        0,
        0,
        0,
        -981,
    ]


def test_gravity_in_any_direction():
    slope = [-9.81 * 0.6, 0, -9.81 * 0.8]
    result = run(guide=GUIDE, masses=[{"mass": 100, "at": [0, 0, 100]}], gravity=slope)
    shift = 981 * 0.6 * 100 / (2 * 400)
    assert each(result, "radial_N") == approx([196.2 - shift] * 2 + [196.2 + shift] * 2)


@pytest.mark.parametrize(("reliability", "a1"), [("95 %", 0.62), (0.99, 0.21), (90, 1), (97, 0.44)])
def test_reliability_shortens_the_life(reliability, a1):
    assert run(AXIS, require={"reliability": reliability})["life_km"] == approx(50_000 * a1)


def test_friction_and_drag_load_only_the_drive():
    drive = {"at": [0, 100, 100], "friction": 0.01, "drag": 5}
    result = run(AXIS, drive=drive, cycle={"moves": MOVES})
    assert result["drive"]["thrusts_N"] == approx([45, 0, -45])
    assert each(result, "peak_load_N") == approx([1000] * 4)


def test_a_life_in_years_cannot_pass_without_its_inputs():
    result = run(AXIS, require={"life_years": 1})
    assert check_named(result, "life in years")["outcome"] == result["verdict"] == "incomplete"
    assert says(result["missing"], "hours_per_week")


def test_a_life_beyond_meaning_reads_more_than():
    result = run(AXIS, forces=force([0, 0, -40]))
    assert "more than 1,000,000 km" in result["summary"]
    assert result["life_km"] == approx(50 * 1000**3)


def test_a_load_above_half_of_c_warns():
    assert says(run(AXIS, forces=force([0, 0, -20400]))["warnings"], "being stretched")
    assert not run(AXIS, forces=force([0, 0, -19600]))["warnings"]


@pytest.mark.parametrize(
    ("cycle", "cause"),
    [
        ({"moves": []}, "never travels"),
        ({"moves": [{"dwell": 1}]}, "never travels"),
        ({"moves": [{"distance": 0, "speed": 1}]}, "distance: is missing"),
        ({"stroke": 100}, "cycles_per_minute: is missing"),
        ({"moves": MOVES, "stroke": 1, "cycles_per_minute": 1}, "cannot stand beside"),
        ({"spectrum": [{"thrust": 1, "rpm": 1, "share": 1}]}, "give drive.screw"),
    ],
)
def test_a_cycle_that_is_none_is_refused(cycle, cause):
    assert cause in refusal(AXIS, cycle=cycle)


def test_each_phase_names_its_move():
    moves = [{"name": name, "distance": 99, "speed": 1} for name in ("cut", "cut: fine")]
    guide = {"part": "MGN15H", "layout": {"lx": 80, "ly": 90}}
    result = run(guide=guide, masses=[{"mass": 1}], cycle={"moves": moves})
    assert [phase["move"] for phase in result["cycle"]["phases"]] == ["cut", "cut: fine"]
