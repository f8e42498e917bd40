"""Which cores a sweep routes. The tools are replaced by a table of what they would find."""

import csv
import json
import random
from concurrent.futures import BrokenExecutor, ThreadPoolExecutor
from contextlib import nullcontext
from dataclasses import replace
from types import SimpleNamespace
from typing import NamedTuple

import pytest

from benchmarks.reports.store import FOLDER, Store
from pfresample.cli import explore as command
from pfresample.errors import ToolError
from pfresample.explore import explore, measure, measurements
from pfresample.explore.needed import CLOCK_CEILING_MHZ, worth_routing
from pfresample.explore.results import Exploration, Point
from pfresample.toolkit.synthesis.area import RESOURCE_NAMES, Area
from pfresample.toolkit.synthesis.targets import find_target


class Core(NamedTuple):
    luts: int
    block_rams: int
    worst: int
    mean: int
    fmax: float | None  #: None if its route fails


#: By their pre-fetch depths, which are not in order of size.
CORES = {
    1: Core(9000, 1, 100, 100, 100),
    2: Core(500, 4, 8000, 8000, 100),
    3: Core(2000, 2, 400, 400, 100),
    4: Core(1000, 3, 800, 800, 100),
    5: Core(3000, 8, 4001, 4001, 100),
}


class Tools:
    def __init__(self):
        self.cores, self.counted, self.routed, self.simulated = dict(CORES), [], [], []

    def synthesize(self, config, target, *, seeds, timeout):
        core = self.cores[config.prefetch]
        (self.routed if seeds else self.counted).append(config.prefetch)
        if seeds and not core.fmax:
            raise ToolError("the router gave up.")
        area = Area(core.luts, 0, core.block_rams, 0)
        fmax, limit = (core.fmax, "path") if seeds else (None, None)
        return SimpleNamespace(area=area, fmax_mhz=fmax, limited_by=limit, untimed=())

    def simulate(self, config, frames, simulator):
        self.simulated.append(config.prefetch)
        mean = self.cores[config.prefetch].mean
        return SimpleNamespace(resampling_clocks=SimpleNamespace(mean=mean))

    def worst_case(self, config):
        return SimpleNamespace(clocks=self.cores[config.prefetch].worst)

    def sweep(self, **settings):
        options = {"particles": 8, "prefetch": list(self.cores)}
        return explore(options, [[1, 2]], executor=self.pool, **settings)


@pytest.fixture
def tools(monkeypatch, tmp_path):
    tools = Tools()
    monkeypatch.setenv("PFRESAMPLE_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(measure, "synthesize", tools.synthesize)
    monkeypatch.setattr(measure, "simulate", tools.simulate)
    monkeypatch.setattr(measure, "timing", tools)
    monkeypatch.setattr(measurements, "warm_up", lambda *arguments, **keywords: None)
    with ThreadPoolExecutor(4) as tools.pool:
        monkeypatch.setattr(command, "local_pool", lambda jobs: nullcontext(tools.pool))
        yield tools


@pytest.mark.parametrize(
    ("settings", "routed"),
    [
        ({"deadline_us": 100}, [2]),
        ({"deadline_us": 8}, [2, 4]),
        ({"deadline_us": 5}, [4, 3]),  # no clock would do for the smallest
        ({"deadline_us": 5, "clock_mhz": 100}, [3]),
        ({"deadline_us": 5, "minimize": "block_rams"}, [1]),
        ({"deadline_us": 5, "minimize": "multipliers"}, [4, 3]),  # all equal, so LUTs decide
    ],
)
def test_with_a_deadline_routing_stops_at_the_smallest_core_in_time(tools, settings, routed):
    found = tools.sweep(**settings)
    assert sorted(tools.counted) == list(CORES)
    assert tools.routed == tools.simulated == routed
    assert found.chosen.options["prefetch"] == routed[-1]
    assert len(found.unrouted) == len(CORES) - len(routed)


@pytest.mark.parametrize(("fmax", "status"), [(None, "failed"), (99, "too slow")])
def test_a_core_that_routes_badly_gives_way_to_the_next(tools, fmax, status):
    tools.cores[3] = CORES[3]._replace(fmax=fmax)
    found = tools.sweep(deadline_us=5, clock_mhz=100)
    assert (tools.routed, found.chosen, found.points[2].status) == ([3, 1], found.points[0], status)


@pytest.mark.parametrize(
    ("last", "clock", "left"),
    [
        (CORES[5], None, 1),
        (CORES[5]._replace(worst=3999), None, 0),  # a fast clock could put it on the front
        (CORES[5]._replace(worst=3999), 100, 1),
        (CORES[5]._replace(mean=399), 100, 0),  # it is on the front of mean times
    ],
)
def test_without_a_deadline_only_a_beaten_core_is_left(tools, last, clock, left):
    tools.cores[5] = last
    assert len(tools.sweep(clock_mhz=clock).unrouted) == left
    assert sorted(tools.routed) == list(CORES)[: len(CORES) - left]
    assert sorted(tools.simulated) == list(CORES)


def test_no_work_is_done_twice(tools):
    first = tools.sweep(deadline_us=5)
    assert tools.sweep(deadline_us=5).as_json() == first.as_json()
    assert tools.sweep(deadline_us=1).chosen.options["prefetch"] == 1
    assert (len(tools.counted), tools.routed) == (len(CORES), [4, 3, 1])
    assert not tools.sweep(deadline_us=5, route_all=True).unrouted
    assert sorted(tools.routed) == list(CORES)


def test_a_pool_that_breaks_after_counting_costs_only_the_routes(tools, monkeypatch):
    def submit(work, config, frames, target, seeds, *more, accept=tools.pool.submit):
        if seeds:
            raise BrokenExecutor("a worker was lost")
        return accept(work, config, frames, target, seeds, *more)

    monkeypatch.setattr(tools.pool, "submit", submit)
    points = tools.sweep(deadline_us=1).points
    assert (points[0].reason, points[0].area.luts) == ("BrokenExecutor: a worker was lost", 9000)
    assert [point.status for point in points[:2]] == ["failed", "not routed"]


SWEEP = ("explore", "--prefetch", "1,2,3,4,5", "--deadline")


def test_every_output_shows_what_was_not_routed(tools, cli, tmp_path):
    outcome = cli(*SWEEP, "5us", "-o", tmp_path)
    lines = [" ".join(line.split()) for line in outcome.stdout.splitlines()]
    assert {
        "1 --prefetch 1 9000 0 1 0 - - 100 - - - not routed",
        "1, 5, not routed: a core that is no larger meets the deadline.",
        "2, not routed: at any clock, it would miss the deadline.",
        "* No other routed core has both as few LUTs and as short a worst case.",
    } < set(lines)
    point = json.loads((tmp_path / "explore.json").read_text())["points"][0]
    row = next(csv.DictReader((tmp_path / "explore.csv").read_text().splitlines()))
    names = ("status", "luts", "fmax_mhz", "worst_us", "pareto_worst")
    assert [point[name] for name in names] == ["not routed", 9000, None, None, False]
    assert [row[name] for name in names] == ["not routed", "9000", "", "", "False"]
    assert "not routed" not in cli(*SWEEP, "5us", "--route-all").stdout


def test_a_deadline_that_no_clock_meets_is_refused_without_a_route(tools, cli, tmp_path):
    outcome = cli(*SWEEP, "1ns", "-o", tmp_path)
    assert (outcome.status, tools.routed) == (1, [])
    assert "No core of the sweep meets 0.001 µs" in outcome.stderr
    assert "The fastest that was routed, --prefetch 1, takes 1.00" in cli(*SWEEP, "0.5us").stderr


def answer(found):
    fronts = [[found.chosen]] if found.deadline_us else map(found.front, ("worst", "mean"))
    return [[point and point.label for point in front] for front in fronts]


def routed_point(label, draw, clock):
    """Of few values, so that ties are common."""
    area = Area(*(draw.randint(1, 3) for _ in RESOURCE_NAMES))
    fmax = draw.choice([50, 100, 200, CLOCK_CEILING_MHZ])
    status = draw.choice(["too slow" if clock and fmax < clock else "ok"] * 4 + ["failed"])
    worst = draw.choice([100, 200, 400, 2000])
    return Point(
        label, {}, status, None, area, fmax, clock or fmax, worst, draw.choice([100, worst])
    )


@pytest.mark.parametrize("minimize", RESOURCE_NAMES)
@pytest.mark.parametrize("clock", [None, 100])
@pytest.mark.parametrize("deadline", [None, 0.2, 2])
def test_the_answer_is_that_of_routing_every_core(deadline, clock, minimize):
    draw, spared = random.Random(1), 0
    for _ in range(40):
        truth = tuple(routed_point(str(number), draw, clock) for number in range(8))
        whole = Exploration(truth, find_target("ecp5"), 1, deadline, clock, minimize)
        points = [replace(p, status="not routed", fmax_mhz=None, clock_mhz=None) for p in truth]
        while wanted := worth_routing(found := replace(whole, points=tuple(points))):
            number = points.index(draw.choice(wanted))
            points[number] = truth[number]
        assert answer(found) == answer(whole)
        spared += len(found.unrouted)
    assert spared


def test_every_reported_clock_is_far_below_the_ceiling():
    clocks = [seed["fmax_mhz"] for row in Store(FOLDER).rows() for seed in row.get("seeds", ())]
    assert max(clocks) < CLOCK_CEILING_MHZ / 2
