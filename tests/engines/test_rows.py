"""The rows engine: its blocks, its bound on time, and its one copy of the RAM."""

import bisect
import itertools
from random import Random

import numpy as np
import pytest

from conformance.rig import delivered, run
from hdl.rig import check_datapath, check_ports, each, random_beats
from pfresample import InputError, configure, emit, worst_case_clocks
from pfresample.hdl.locate.row_gather import ColumnPicker
from pfresample.hdl.locate.walker import Walker
from pfresample.sim import scenarios
from pfresample.sim.frames import random_frame
from pfresample.sim.script import Frame


@pytest.mark.parametrize("wire_stage", [False, True])
@pytest.mark.parametrize("seed", range(4))
def test_the_walker_completes_each_beat_in_the_row_of_its_last_point(seed, wire_stage):
    random = Random(seed)
    totals = [random.choice([0, 0, 1, 30]) for _ in range(20)] + [1]
    ends = list(itertools.accumulate(totals))
    points = sorted(random.randrange(ends[-1]) for _ in range(25))
    rows = [
        {"total": t, "end": e, "tag": e % 8, "last": 0} for t, e in zip(totals, ends, strict=True)
    ]
    beats = [
        {"step": point - before, "points": point, "last": 0}
        for before, point in itertools.pairwise([0, *points])
    ]
    rows[-1]["last"] = beats[-1]["last"] = 1
    found = [bisect.bisect_right(ends, point) for point in points]
    pairs = [
        {"row": row, "start": [0, *ends][row], "points": beat["points"], "last": beat["last"]}
        | {"tag": ends[row] % 8}
        for row, beat in zip(found, beats, strict=True)
    ]
    sent = {"beats": beats, "rows": rows}
    times = check_ports(
        Walker(10, 10, 5, 10, 3, wire_stage=wire_stage), sent, {"o": pairs}, latency=None
    )
    assert times.at["o"][-1] - times.at["rows"][0] == 2 + found[-1] + len(beats)


@pytest.mark.parametrize(("columns", "latency"), [(1, 1), (4, 2), (8, 3), (32, 4)])
def test_a_picker_keeps_the_last_word_that_it_took(columns, latency):
    def pick(words, column, takes):
        return {"word": words >> 3 * column & 7}

    beats = random_beats(40, words=3 * columns, column=range(columns), takes=range(1, 2))
    check_datapath(ColumnPicker(3, columns), beats, each(pick), latency=latency)
    check_datapath(ColumnPicker(3, columns, decoded=True), beats, each(pick))


@pytest.mark.parametrize(
    "options",
    [
        {"particles": 44, "lanes": 4, "row": 16, "state_bits": 5, "outputs": 60},
        {"particles": 37, "row": 64, "method": "stratified", "outputs": "port"},
        {"particles": 30, "lanes": 2, "row": 8, "log_weights": "5.3", "state_bits": 3},
        # Lanes that lie apart, with the states in planes and a wide outlet.
        {"particles": 72, "lanes": 8, "row": 16, "state_bits": 30, "device": "ecp5"},
        {"particles": 40, "lanes": 8, "row": 8, "method": "stratified", "device": "ecp5"},
        # Beats so wide that the frame's control is relayed across the part.
        {"particles": 48, "lanes": 8, "row": 8, "state_bits": 70, "device": "ecp5"},
        # So many that the states go through butterflies.
        {"particles": 208, "lanes": 16, "row": 64, "state_bits": 3},
    ],
    ids=str,
)
def test_survivors_are_the_trees_and_the_worst_case_is_reached(options, icarus):
    rows = configure(**options, weight_bits=6)
    tree = configure(**options | {"row": None}, weight_bits=6)
    random, lanes, size = np.random.default_rng(0), rows.lanes, rows.particles
    sizes = [lanes * random.integers(1, size // lanes + 1) for _ in range(8)]
    last_alone = [rows.weight_format.zero] * (size - 1) + [1]
    script = [Frame(random_frame(rows, random, n), outputs=size) for n in sizes]
    script.append(Frame(last_alone, from_idle=True))

    ours, theirs = run(rows, script, icarus), run(tree, script, icarus)
    assert [delivered(rows, each, "index") for each in ours] == [
        delivered(tree, each, "index") for each in theirs
    ]
    assert ours[-1].clocks == worst_case_clocks(rows)


@pytest.mark.slow
@pytest.mark.parametrize(
    "options",
    [
        {"particles": 4000, "lanes": 8, "state_bits": 32, "device": "ecp5", "engine": "rows"},
        {"particles": 1024, "lanes": 32, "row": 32, "state_bits": 10, "device": "ecp5"},
        {"particles": 5000, "row": 2, "state_bits": 9, "log_weights": "8.4"},
    ],
    ids=str,
)
def test_large_cores_under_stress(options, compiled):
    config = configure(**options)
    assert len(run(config, scenarios.stress(config, 60, seed=3), compiled)) > 40


@pytest.mark.parametrize("device", ["generic", "ecp5"])
@pytest.mark.parametrize("method", ["systematic", "stratified"])
@pytest.mark.parametrize(("particles", "lanes", "row"), [(1024, 1, 8), (16384, 8, 16)])
def test_time_is_within_the_bound(particles, lanes, row, method, device):
    options = {"particles": particles, "lanes": lanes, "row": row, "device": device}
    config = configure(**options, method=method, state_bits=32)
    assert worst_case_clocks(config) <= particles // lanes + particles // row + 64


def test_log_weights_take_a_second_pass_a_row_wide():
    assert worst_case_clocks(configure(log_weights="12.6", row=8)) <= 1.25 * 1024 + 96


def test_rsr_counts_in_a_clock_for_each_beat():
    assert worst_case_clocks(configure(method="rsr", output="counts", lanes=8)) <= 1024 // 8 + 96


def test_lanes_add_no_copy_of_the_sums_or_states():
    def frame_bits(lanes):
        config = configure(particles=4096, state_bits=32, lanes=lanes, row=16)
        return sum(a.bits * a.depth for a in emit.memories(config) if "backlog" not in a.name)

    assert frame_bits(8) == frame_bits(2) < 2 * 4096 * (32 + 19)


def test_defaults_and_refusals():
    assert (configure(row=4).engine, configure(engine="rows", lanes=4).row) == ("rows", 8)
    assert (configure(lanes=16).engine, configure(lanes=32).engine) == ("tree", "rows")
    for options, reason in [
        ({"row": 2, "lanes": 4}, "at least one beat"),
        ({"row": 4, "engine": "tree"}, "belongs to the rows engine"),
        ({"row": 4, "prefetch": 2}, "belongs to the rows engine"),
        ({"row": 4, "method": "multinomial-iid"}, "points in order"),
        ({"lanes": 32, "engine": "tree"}, "at most 16"),
        ({"lanes": 2, "method": "rsr"}, "need --output counts"),
    ]:
        with pytest.raises(InputError, match=reason):
            configure(**options)
