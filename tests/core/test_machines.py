"""Stacked axes and moving rails, against plain axes with their loads moved by hand."""

import itertools

import numpy as np
import pytest
from pytest import approx

from axes import check_named, each, force, refusal, run, says

RATINGS = {"C": 10_000, "C0": 20_000, "basis": 50, "bearing": "ball", "M_pitch": 99, "M_yaw": 99}
RAILS = {"family": "profile-rail", "ratings": RATINGS, "load_factor": 1}
RAILS["layout"] = {"lx": 400, "ly": 500}
BEAM = {"name": "beam", "mass": 60, "at": [0, 0, 200]}


def gantry(guide=RAILS, **y_keys):
    """X carries Y, which runs along X's y; Y carries Z, which runs down."""
    z = {"name": "Z", "at": [0, -60, 0], "travel": "-z", "up": "-y", "range": [0, 250]}
    z["masses"] = [{"name": "spindle", "mass": 20, "at": [100, 0, 50]}]
    z["forces"] = force([0, 80, 0], [300, 0, 50])
    y = {"name": "Y", "at": [30, 0, 400], "travel": "+y", "range": [-150, 200], "carries": [z]}
    y["masses"] = [{"name": "saddle", "mass": 15, "at": [10, 0, 0]}]
    return {"name": "X", "guide": guide, "masses": [BEAM], "carries": [y | y_keys]}


def flattened(guide, y, z):
    """The same machine as one carriage, with Y and Z moved."""
    masses = [BEAM, {"mass": 15, "at": [30, 10 + y, 400]}, {"mass": 20, "at": [140, y, 300 - z]}]
    return {"guide": guide, "masses": masses, "forces": force([0, 80, 0], [140, y, 100 - z])}


ROLLERS = {"part": "RKY 52", "layout": {"lx": 400, "ly": 500}, "load_factor": 1}
MHD = {"part": "MHD", "layout": {"lx": 400, "ly": 500}, "ratings": {"lower": 900, "side": 200}}


@pytest.mark.parametrize("guide", [RAILS, ROLLERS, MHD], ids=["rails", "rollers", "blocks"])
def test_the_envelope_is_the_worst_of_a_grid_of_poses(guide):
    result = run(gantry(guide))
    grid = itertools.product(np.linspace(-150, 200, 8), np.linspace(0, 250, 4))
    plain = {pose: run(flattened(guide, *pose)) for pose in grid}
    envelope = result["envelope"]
    for key, pose in (("life_km", envelope["pose"]), ("static_safety", envelope["static_pose"])):
        assert result[key] == envelope[key] == approx(min(each[key] for each in plain.values()))
        assert run(flattened(guide, pose["Y"], pose["Z"]))[key] == approx(envelope[key])
    for index, support in enumerate(envelope["supports"]):
        lives = [each(one, "life_km")[index] for one in plain.values()]
        assert support["life_km"] == approx(min(lives))
    standing = run(flattened(guide, 0, 0))
    assert result["guide"]["life_km"] == approx(standing["life_km"])
    assert result["geometry"]["centroid_mm"] == approx(standing["geometry"]["centroid_mm"])


def test_requirements_are_judged_on_the_envelope():
    result = run(gantry())
    between = (result["guide"]["life_km"] + result["envelope"]["life_km"]) / 2
    judged = run(gantry(), require={"life_km": between})
    assert judged["verdict"] == "fail"
    assert "with Y at 200 mm" in judged["summary"]


def test_a_pose_in_which_the_carriage_tips_is_named():
    shoes = {"part": "LR2055Z", "layout": {"lx": 400, "ly": 100}}
    y = {"name": "Y", "travel": "+y", "range": [-40, 80], "masses": [{"mass": 10}]}
    result = run(guide=shoes, carries=[y])
    assert "tips about x in phase 'steady (Y at 80 mm)'" in result["summary"]
    assert (result["envelope"]["pose"], result["life_km"]) == ({"Y": 80}, None)


def test_a_rating_that_only_another_pose_needs_is_missing():
    y = {"name": "Y", "travel": "+y", "range": [0, 900], "masses": [{"mass": 10}]}
    result = run(guide={**MHD, "ratings": None}, carries=[y])
    assert (result["verdict"], result["guide"]["rated"], result["rated"]) == (
        "incomplete",
        True,
        False,
    )


def shuttle(acceleration):
    """Ramps for a quarter of the time each way, and rest for half of it."""
    move = {"distance": 1000 * acceleration, "speed": 99, "acceleration": acceleration, "dwell": 2}
    return {"moves": [move]}


def crossed(**keys):
    y = {"name": "Y", "travel": "+y", "range": [0, 0], "cycle": shuttle(2)}
    y["masses"] = [{"mass": 100, "at": [0, 0, 250]}]
    y["guide"] = RAILS
    return run(name="X", guide=RAILS, cycle=shuttle(4), carries=[y], **keys)


WEIGHT = 981 / 4
# Each axis's inertia, as it loads a block: sideways, as roll and as pitch.
BY_X, BY_Y, SIDE = 400 * 250 / 800, 200 * 250 / 1000, 200 / 4


def test_overlapping_moves_meet_as_chance_has_it():
    result = crossed()
    wear = [
        share / 2 * (abs(WEIGHT + x * BY_X + y * BY_Y) + abs(y) * SIDE) ** 3
        for x in (1, -1)
        for y, share in ((1, 0.25), (-1, 0.25), (0, 0.5))
    ]
    assert result["life_km"] <= result["envelope"]["life_km"] == approx(50 * 1e12 / sum(wear))
    assert result["static_safety"] == approx(20_000 / (WEIGHT + BY_X + BY_Y + SIDE))
    assert says(result["assumptions"], "move at the same time")
    assert len(result["cycle"]["phases"]) == len(each(result, "loads_N")[0]) == 3


def test_moves_apart_count_for_safety_alone():
    result = crossed(overlap="apart")
    wear = ((WEIGHT + BY_X) ** 3 + (WEIGHT - BY_X) ** 3) / 2
    assert result["life_km"] == approx(50 * 1e12 / wear)
    assert result["static_safety"] == approx(20_000 / (WEIGHT + max(BY_X, BY_Y + SIDE)))
    assert says(result["assumptions"], "one at a time")


@pytest.mark.parametrize("overlap", ["together", "apart"])
def test_the_lower_axis_shakes_the_guide_that_it_carries(overlap):
    upper = crossed(overlap=overlap)["carries"][0]["result"]
    own, carried = 200 * 250 / 800, 400 * 250 / 1000 + 400 / 4
    peak = WEIGHT + (own + carried if overlap == "together" else carried)
    assert upper["static_safety"] == approx(20_000 / peak)
    alone = run(
        name="Y",
        guide=RAILS,
        cycle=shuttle(2),
        masses=[{"mass": 100, "at": [0, 0, 250]}],
        carried_by=[{"name": "X", "direction": "-y", "cycle": shuttle(4)}],
        overlap=overlap,
    )
    assert alone["life_km"] == approx(upper["life_km"])


def test_a_carried_force_acts_for_its_share_of_the_time():
    moves = [
        {"name": "cut", "distance": 100, "speed": 0.1},
        {"distance": -100, "speed": 0.1, "dwell": 2},
    ]
    y = {"name": "Y", "travel": "+y", "range": [0, 0], "cycle": {"moves": moves}}
    y["forces"] = force([0, 0, -4000], during="cut")
    assert run(guide=RAILS, carries=[y])["life_km"] == approx(50 * 10**3 * 4)


def test_a_carried_axis_that_fails_fails_the_file():
    result = run(gantry(require={"static_safety": 999}))
    assert result["verdict"] == "pass"
    machine = gantry(require={"static_safety": 999})
    machine["carries"][0]["guide"] = RAILS
    assert run(machine)["summary"].startswith("'Y' fails. The static safety of")


def test_without_a_range_there_is_no_pass():
    result = run(gantry(range=None))
    assert (result["verdict"], result["summary"]) == (
        "incomplete",
        "'Y' needs a range: only its given position is calculated.",
    )
    by_cycle = run(gantry(range=None, cycle={"stroke": 120, "cycles_per_minute": 1}))
    assert by_cycle["envelope"]["pose"]["Y"] == 120


def test_moving_rails_average_along_the_stroke_and_peak_at_its_end():
    result = run(
        guide={**RAILS, "moving": "rails"},
        range=[-100, 500],
        forces=force([0, 0, -4000], [100, 0, 0]),
    )
    # The front blocks take 1000 + 5 x, as the load's x goes from 0 to 600.
    wear = (4000**4 - 1000**4) / (4 * 3000)
    assert result["envelope"]["life_km"] == approx(50 * 1e12 / wear)
    assert result["envelope"]["static_safety"] == approx(5)
    assert result["envelope"]["pose"] == {"Axis": 500}
    assert result["guide"]["governing"]["peak_load_N"] == approx(1500)


def test_a_screw_pulls_against_the_friction_of_the_worst_pose():
    screw = {"part": "VFI1605", "length": 500, "ends": "fixed-fixed"}
    y = {"name": "Y", "travel": "+y", "range": [0, 750], "forces": force([0, 0, -1000])}
    result = run(guide=RAILS, drive={"friction": 0.1, "screw": screw}, carries=[y])
    assert result["screw"]["peak_load_N"] == approx(0.1 * (2000 + 1000))
    assert check_named(result, "buckling")["outcome"] == "pass"


def test_axes_that_carry_each_other_are_refused_by_name():
    machine = gantry()
    machine["carries"][0]["carries"][0]["name"] = "X"
    assert "carries[1].carries[1].name: 'X' and 'Y' carry each other" in refusal(machine)
    below = [{"name": "Y", "direction": "+y"}]
    assert "'Y' and 'X' carry each other" in refusal(gantry(), carried_by=below)


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"travel": "+z"}, "carries[1].up: is missing"),
        ({"range": [5, -5]}, "carries[1].range: is [min, max]"),
        ({"masses": [{"mass": -1}]}, "carries[1].masses[1].mass: must be zero or more"),
        ({"gravity": "-x"}, "carries[1].gravity: is not a known key"),
    ],
)
def test_a_fault_in_a_carried_axis_is_named(keys, cause):
    assert cause in refusal(gantry(**keys))


def test_a_carried_axis_with_no_position_is_at_the_files_origin():
    supports = [{"at": [x, y, 0]} for x in (100, 500) for y in (0, 300)]
    guide = {"family": "profile-rail", "ratings": RATINGS, "supports": supports}
    y = {"name": "Y", "travel": "+y", "range": [0, 0], "masses": [{"mass": 50, "at": [0, 0, 0]}]}
    plain = run(guide=guide, masses=y["masses"])
    assert run(guide=guide, carries=[y])["static_safety"] == approx(plain["static_safety"])
