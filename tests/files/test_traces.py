"""Traces, against the moves that they were sampled from and against a row-by-row calculation."""

import numpy as np
import pytest
from pytest import approx

from axes import each, refusal, run, says

AXIS = {
    "guide": {"part": "HGH15CA", "layout": {"lx": 200, "ly": 200}, "load_factor": 1},
    "drive": {"friction": 0.01, "screw": {"part": "VFI1610", "length": 700, "ends": "fixed-fixed"}},
    "masses": [{"mass": 100, "at": [20, 0, 300]}],
}
MOVE = {"speed": 0.5, "acceleration": 2, "dwell": 0.55}
MOVES = {"moves": [{"distance": 600, **MOVE}, {"distance": -600, **MOVE}]}
# When each ramp of those moves begins or ends, and the step in acceleration there.
CORNERS = [(0, 2), (0.25, -2), (1.2, -2), (1.45, 2), (2, -2), (2.25, 2), (3.2, 2), (3.45, -2)]
EVEN = np.linspace(0, 4, 4001)
UNEVEN = np.sort(np.r_[0, 4, np.random.default_rng(1).uniform(0, 4, 4000)])


def position(time):
    return sum(step / 2 * np.maximum(time - start, 0) ** 2 for start, step in CORNERS)


def speed(time):
    return sum(step * np.maximum(time - start, 0) for start, step in CORNERS)


@pytest.fixture
def traced(tmp_path):
    def traced(content, *columns, **keys):
        path = tmp_path / "log.csv"
        if columns:
            np.savetxt(path, np.column_stack(columns), "%.14g", ",", header=content, comments="")
        else:
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        return {**AXIS, "cycle": {"trace": str(path), **keys}}

    return traced


def assert_like_the_moves(result, peak, mean):
    moves = run(AXIS, cycle=MOVES)
    assert each(result, "peak_load_N") == approx(each(moves, "peak_load_N"), rel=peak)
    assert each(result, "mean_load_N") == approx(each(moves, "mean_load_N"), rel=mean)
    assert result["cycle"]["travel_mm"] == approx(1200, rel=0.005)
    assert result["cycle"]["top_speed_m_s"] == approx(0.5, rel=0.02)
    assert result["cycle"]["time_s"] == approx(4)
    assert result["screw"]["mean_load_N"] == approx(moves["screw"]["mean_load_N"], rel=10 * mean)


@pytest.mark.parametrize("time", [EVEN, UNEVEN, EVEN[::10]], ids=["even", "uneven", "coarse"])
def test_a_clean_trace_equals_its_moves(traced, time):
    by_position = run(traced("time [s],position (mm)", time, position(time) * 1e3))
    assert_like_the_moves(by_position, peak=1e-3, mean=3e-3)
    assert time is UNEVEN or says(by_position["assumptions"], "no smoothing")
    by_speed = run(traced("t [ms],Velocity [m/min]", time * 1e3, speed(time) * 60))
    assert_like_the_moves(by_speed, peak=1e-3, mean=3e-3)


@pytest.mark.parametrize(
    "time", [EVEN, UNEVEN, np.linspace(0, 4, 40001)], ids=["even", "uneven", "fast"]
)
@pytest.mark.parametrize("step", [0.0007, 0.01, 0.05])
def test_encoder_steps_do_not_become_accelerations(traced, time, step):
    result = run(traced("time [s],x [mm]", time, np.round(position(time) * 1e3 / step) * step))
    assert_like_the_moves(result, peak=0.025, mean=0.01)
    assert says(result["assumptions"], "smoothed over")


@pytest.mark.parametrize(
    ("header", "signal", "sigma"), [("x [m]", position, 5e-6), ("v [m/s]", speed, 2e-3)]
)
def test_noise_does_not_either(traced, header, signal, sigma):
    noisy = signal(EVEN) + np.random.default_rng(2).normal(0, sigma, len(EVEN))
    assert_like_the_moves(run(traced(f"time [s],{header}", EVEN, noisy)), peak=0.025, mean=0.01)


def test_a_steady_quantised_speed_has_no_acceleration(traced):
    result = run(traced("time [s],x [mm]", EVEN, np.round(EVEN * 123.4567, 2)))
    assert max(abs(phase["acceleration_m_s2"]) for phase in result["cycle"]["phases"]) < 0.03


def test_a_long_trace_equals_its_rows_one_by_one(traced):
    random, time = np.random.default_rng(3), np.arange(60_000) * 1e-3
    v, a = 0.4 * np.sin(time * 3), 1.2 * np.cos(time * 3) + random.normal(0, 0.5, len(time))
    F = 500 + 300 * np.sin(time * 7.1) + random.normal(0, 40, len(time))
    header = "time [s],speed [m/s],acceleration [m/s^2],process force [N]"
    result = run(traced(header, time, v, a, F, force_at=[0, 0, 100]))

    pitch = 981 * 0.02 - 100 * a * 0.3 + F * 0.1
    front, rear = np.abs(981 / 4 + pitch / 0.4), np.abs(981 / 4 - pitch / 0.4)
    thrust = np.abs(100 * a - F + 0.01 * 2 * (front + rear) * np.sign(v))
    for found, loads in ((result["guide"]["supports"][0], front), (result["screw"], thrust)):
        assert found["peak_load_N"] == approx(loads.max(), rel=2e-4)
        assert found["mean_load_N"] == approx(
            np.average(loads**3, weights=abs(v)) ** (1 / 3), rel=5e-4
        )
    assert len(result["cycle"]["phases"]) == len(each(result, "loads_N")[0]) == 100
    assert max(each(result, "loads_N")[0]) == approx(front.max(), rel=2e-4)
    assert each(result, "peak_phase")[0] == f"t = {time[front.argmax()]:.7g} s"


def test_a_traced_axis_can_be_carried(traced):
    def carrying(cycle):
        y = {
            "name": "Y",
            "travel": "+y",
            "range": [0, 99],
            "masses": AXIS["masses"],
            "cycle": cycle,
        }
        return run(AXIS, carries=[y], cycle=cycle)

    logged = carrying(traced("time [s],x [m]", EVEN, np.round(position(EVEN), 6))["cycle"])
    assert logged["life_km"] == approx(carrying(MOVES)["life_km"], rel=0.05)
    assert logged["static_safety"] == approx(carrying(MOVES)["static_safety"], rel=0.02)


GOOD = "time [s],position [mm]\n" + "".join(f"{n / 8},{n * n * 1.25}\n" for n in range(30))
GERMAN = GOOD.replace(",", ";").replace(".", ",").replace("time", "Zeit").replace("position", "Weg")


@pytest.mark.parametrize(
    "content",
    [
        GOOD.encode("utf-16"),
        GOOD.replace("\n", "\r\n").encode("utf-8-sig"),
        ("Prüfstand 3\n\n" + GERMAN.replace("\n1,0;", "\n;\n1,0;")).encode("cp1252"),
        GOOD.replace(",", "\t"),
        GOOD.replace(",", ", ").replace("\n", "\n\n"),
        GOOD.replace("\n", ",\n"),
        "\n".join(",".join(f'"{cell}"' for cell in row.split(";")) for row in GERMAN.splitlines()),
    ],
)
def test_other_spellings_give_the_same_result(traced, content):
    named = {"assumptions": None}  # They name the columns.
    assert run(traced(content)) | named == run(traced(GOOD)) | named


def test_a_column_that_is_not_used_is_named(traced):
    content = GOOD.replace("\n", ",ok\n").replace("ok", "forse [N]", 1)
    assert says(run(traced(content))["warnings"], "not used: forse")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("\n1.0,", "\n\n0.5,", "line 11: time runs backwards"),
        ("\n1.0,", "\n0.875,", "line 10: time stands still"),
        ("\n3.625,", "\n9.625,", "line 31: there is a gap while the axis moves"),
        (",80.0", ",", "line 10: position: there is a gap"),
        (",80.0", "", "line 10: position: there is a gap"),
        (",80.0", ",n/a", "line 10: position: expected a number, found 'n/a'"),
        ("\n1.0,", "\n#DIV/0!,", "line 10: time: expected a number"),
        (",80.0", ",nan", "line 10: the position nan is no real number"),
        (",80.0", ",80,5", "line 10: has 3 cells under 2 headings"),
        (" [mm]", "", "line 1: 'position' needs a unit"),
        ("[mm]", "[N]", "line 1: position: 'N' is a unit of force"),
        ("position", "thing", "has no header"),
        (GOOD, "time [s],x [mm]\n", "needs at least 3 rows"),
        (GOOD, "time [s],x [mm]\n0,1\n1,1\n2,1\n", "never moves"),
    ],
)
def test_a_fault_is_refused_with_its_line(traced, old, new, cause):
    message = refusal(traced(GOOD.replace(old, new)))
    assert "log.csv" in message
    assert cause in message


def test_a_pause_of_the_logger_at_rest_is_a_dwell(traced):
    time = np.r_[EVEN[:1800], EVEN[1800:] + 60]
    assert run(traced("time [s],x [m]", time, position(EVEN)))["cycle"]["time_s"] == approx(64)


def hardest(result):
    return max(abs(phase["acceleration_m_s2"]) for phase in result["cycle"]["phases"])


def spoilt(values, row, by):
    return values + by * (np.arange(len(values)) == row)


@pytest.mark.parametrize(
    "logged",
    [
        spoilt(position(EVEN), 700, -0.28),
        spoilt(np.round(position(EVEN), 5), 1700, 1e-3),
        spoilt(position(EVEN), 0, 1e-4),
        position(EVEN) + 2e-3 * (EVEN > 1.7),
    ],
    ids=["reads zero", "among encoder steps", "first row", "lasting jump"],
)
def test_a_false_reading_is_left_out_and_named(traced, logged):
    result = run(traced("time [s],x [m]", EVEN, logged))
    assert_like_the_moves(result, peak=0.025, mean=0.01)
    assert says(result["warnings"], "false readings")


@pytest.mark.parametrize("rows", [2, 10])
@pytest.mark.parametrize(("header", "signal"), [("x [m]", position), ("v [m/s]", speed)])
def test_values_held_for_some_rows(traced, header, signal, rows):
    held = signal(EVEN[np.arange(len(EVEN)) // rows * rows])
    assert hardest(run(traced(f"time [s],{header}", EVEN, held))) == approx(2, rel=0.02)


def test_a_speed_that_the_drive_derived_from_its_encoder(traced):
    time = np.linspace(0, 4, 32001)
    counted = np.round(position(time) / 2e-5) * 2e-5
    result = run(traced("time [s],v [m/s]", time, np.diff(counted, prepend=0) * 8000))
    assert_like_the_moves(result, peak=0.025, mean=0.01)


def test_a_slow_feed_is_travel(traced):
    time = np.linspace(0, 20, 20001)
    result = run(traced("time [s],x [mm]", time, np.round(2 * time, 1)))
    assert result["cycle"]["travel_mm"] == approx(40, rel=0.02)


def test_a_table_of_a_speeds_corners_is_exact(traced):
    time = np.array([*(start for start, _ in CORNERS), 4])
    result, moves = run(traced("time [s],v [m/s]", time, speed(time))), run(AXIS, cycle=MOVES)
    assert (result["life_km"], result["static_safety"]) == approx(
        (moves["life_km"], moves["static_safety"])
    )


def test_ramps_that_the_log_cannot_show_are_no_pass(traced):
    ramps = [(0.5, 30), (0.52, -30), (1, -30), (1.02, 30)]
    true = sum(step / 2 * np.maximum(EVEN - start, 0) ** 2 for start, step in ramps)
    noisy = true + np.random.default_rng(4).normal(0, 1e-3, len(EVEN))
    assert "too coarse or noisy" in run(traced("time [s],x [m]", EVEN, noisy))["summary"]
    assert hardest(run(traced("time [s],x [m]", EVEN, np.round(true, 5)))) == approx(30, rel=0.05)


def test_only_plainly_named_columns_are_used(traced):
    header = "time [s],Position lag [mm],Actual speed [m/s],Force Z [N],a [mm/s^2]"
    result = run(traced(header, EVEN, EVEN, speed(EVEN), EVEN, np.gradient(speed(EVEN), EVEN)))
    assert says(result["assumptions"], "columns 'time', 'Actual speed' and 'a'")
    assert says(result["warnings"], "not used: Position lag and Force Z")
    assert says([result["summary"]], "Check that column and its unit")


def test_all_faulty_cells_are_named_and_a_thousands_point_is_one(traced):
    message = refusal(traced("t [ms];x [mm];F [N]\n0;0;0\n10;x;900\n20;4;5.000\n"))
    assert "line 3: x: expected a number" in message
    assert "line 4: F: '5.000' is ambiguous" in message
