"""Which cores a sweep holds, and which one is chosen. No tool runs here."""

import csv
import io
from dataclasses import replace

import numpy as np
import pytest

from pfresample.cli.explore import _show
from pfresample.core.sweep import combinations, thin
from pfresample.errors import InputError, ToolError
from pfresample.explore import measurements
from pfresample.explore.circuits import circuits
from pfresample.explore.plot import pareto_png
from pfresample.explore.results import Exploration, Point
from pfresample.toolkit.synthesis.area import Area
from pfresample.toolkit.synthesis.targets import find_target


def point(label, luts, block_rams, worst, mean):
    return Point(label, {}, "ok", None, Area(luts, 0, block_rams, 0), 100, 100, worst, mean)


POINTS = (
    point("scan", 500, 2, 2000, 1200),
    point("beaten", 900, 1, 2100, 1100),
    point("tree", 1000, 4, 1000, 1000),
    point("lanes", 4000, 16, 250, 250),
    Point("big", {}, "too big", "it needs more.", Area(1, 0, 99, 0), worst_clocks=10),
)


def exploration(deadline=None, minimize="luts", points=POINTS):
    return Exploration(points, find_target("ecp5"), 1, deadline, None, minimize)


def labels(points):
    return [each.label for each in points]


def test_the_fronts_hold_the_cores_that_nothing_beats():
    assert labels(exploration().front("worst")) == ["scan", "tree", "lanes"]
    assert labels(exploration().front("mean")) == ["scan", "beaten", "tree", "lanes"]


@pytest.mark.parametrize(
    ("deadline", "minimize", "chosen"),
    [
        (25, "luts", "scan"),
        (25, "block_rams", "beaten"),
        (15, "luts", "tree"),  # the scan's mean would do, but not its worst case
        (10, "luts", "tree"),
        (9.99, "luts", "lanes"),
    ],
)
def test_the_choice_is_the_smallest_core_whose_worst_case_is_in_time(deadline, minimize, chosen):
    assert exploration(deadline, minimize).chosen.label == chosen


def test_a_core_that_does_not_fit_is_never_chosen():
    assert exploration(1).chosen is None


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1+1", "@SUM(A1)", "\t=1", "\r=1"])
def test_a_spreadsheet_takes_no_text_for_a_formula(text):
    reason = f'{text},"a"\nb'
    found = exploration(points=(Point("a", {"method": text}, "refused", reason),))
    (row,) = csv.DictReader(io.StringIO(found.as_csv(), newline=""))
    assert (row["method"], row["reason"]) == (f"'{text}", f"'{reason}")


@pytest.mark.parametrize("points", [POINTS, POINTS[:1], POINTS[-1:]])
def test_the_plot_draws_many_cores_one_or_none(points):
    assert pareto_png(exploration(15, points=points)).startswith(b"\x89PNG")


def test_an_option_applies_only_to_the_cores_that_have_it():
    swept = combinations({"engine": "tree,scan", "prefetch": [2, 5], "lanes": "1,2"})
    assert labels(each for each in swept if each.config) == [
        "--engine tree --lanes 1",
        "--engine tree --lanes 2",
        "--engine scan --prefetch 2 --lanes 1",
        "--engine scan --prefetch 5 --lanes 1",
    ]
    assert all("sequential" in each.refusal for each in swept if not each.config)


def test_an_option_that_no_core_has_is_refused():
    with pytest.raises(InputError, match="--steps cannot be honoured"):
        combinations({"method": "rsr,tagged", "steps": 4})


def test_the_default_sweep_keeps_the_answer():
    def default(**options):
        return labels(circuits(*combinations(options)))

    scans = ["--prefetch 1", "--prefetch 2", "--prefetch 5"]
    others = [label for label in default(particles=12) if "rows" not in label]
    assert others == ["--lanes 1", "--lanes 2", "--lanes 4", *scans]
    assert default(engine="scan") == scans
    assert default(method="rsr") == ["as given"]


def test_the_default_sweep_asks_for_rows_and_32_lanes(monkeypatch):
    (plain,) = combinations({})
    monkeypatch.setattr("pfresample.explore.circuits.configure", lambda **given: str(given))
    assert {"--lanes 32", "--engine rows", "--engine rows --lanes 32"} < set(
        labels(circuits(plain))
    )


def test_the_table_warns_of_untimed_blocks_and_of_one_bank(capsys):
    untimed = replace(POINTS[0], untimed=("multipliers",))
    big = replace(POINTS[-1], reason="it needs 99 block RAMs of 56.")
    found = exploration(points=(untimed, big))
    _show(found, None)
    text = capsys.readouterr().out
    assert "* †" in text and "† nextpnr does not time this part's multipliers" in text
    assert "--banks 1 cannot close a loop" in text
    assert [each["untimed"] for each in found.as_json()["points"]] == ["multipliers", None]


def test_every_clock_says_what_limits_it(capsys):
    limits = ["block RAMs", "path"]
    pairs = zip(POINTS, limits, strict=False)
    points = tuple(replace(point, fmax_mhz=150, limited_by=limit) for point, limit in pairs)
    found = replace(exploration(points=points), target=find_target("ecp5-5g-25k"))
    _show(found, None)
    text = " ".join(capsys.readouterr().out.split())
    assert "150.0 RAMs" in text and "150.0 path" in text and "as those of speed 8" in text
    assert [each["limited_by"] for each in found.as_json()["points"]] == limits


def test_a_long_file_is_thinned_evenly():
    assert thin(range(1000), 100) == (list(range(0, 1000, 16)), 16)
    assert thin(range(100), 100) == (list(range(100)), 1)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--lanes", "1,3"], "--lanes must be one of"),
        (["--lanes", "1,"], "--lanes must be one of"),
        (["--method", "systematic,stratfied"], "Did you mean 'stratified'"),
        (["--deadline", "2"], "in ns, us, ms or s"),
        (["--deadline", "0us"], "above zero"),
        (["--deadline", "2us", "--target", "xc7"], "Give --clock"),
        (["--clock", "nan"], "above zero"),
        (["--weights", "missing.csv"], "missing.csv"),
    ],
)
def test_bad_usage_exits_2_before_any_work(cli, tmp_path, arguments, cause):
    outcome = cli("explore", *arguments, "-o", tmp_path / "out")
    assert (outcome.status, outcome.stdout) == (2, "")
    assert cause in outcome.stderr
    assert not (tmp_path / "out").exists()


def test_a_file_that_no_core_takes_is_read_and_refused_once(cli, tmp_path):
    np.savez(tmp_path / "run.npz", w=[[0.5, 0.25], [0.5, np.nan]], name="a run")
    outcome = cli("explore", "--weights", tmp_path / "run.npz")
    lines = outcome.stderr.splitlines()
    assert (outcome.status, lines[0][:5], lines[-1][:6]) == (2, "Note:", "Error:")
    assert len(set(lines)) == len(lines)


def test_frames_far_shorter_than_the_default_core_are_noted(cli, tmp_path, monkeypatch):
    def stop(*arguments, **keywords):
        raise ToolError("no tool runs here")

    monkeypatch.setattr(measurements, "warm_up", stop)
    (tmp_path / "w.csv").write_text("1,2,3,4,5,6\n1,2,3\n")
    arguments = ["explore", "--weights", tmp_path / "w.csv", "--lanes", "1,2"]
    notes = cli(*arguments).stderr
    assert "give --particles 6." in notes
    assert "--lanes 2 does not divide your frames" in notes
    assert "give --particles" not in cli(*arguments, "--particles", "64").stderr
