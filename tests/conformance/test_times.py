"""Times away from the default sizes. `test_full_size` holds each circuit to its worst case."""

import numpy as np
import pytest
from amaranth.utils import ceil_log2

from benchmarks import prefetch
from conformance.rig import delivered, run, scan_clocks
from pfresample.core import timing
from pfresample.core.resolve import configure
from pfresample.sim.frames import random_frame
from pfresample.sim.script import Frame


def random_frames(config, count, **how):
    random = np.random.default_rng(0)
    sizes = random.integers(1, config.particles + 1, count)
    return [Frame(random_frame(config, random, size), **how) for size in sizes]


@pytest.mark.parametrize(("particles", "outputs"), [(5, 40), (100, 3), (3000, 3000)])
def test_the_tree_takes_one_time_and_keeps_its_period(particles, outputs, compiled):
    config = configure(particles=particles, outputs=outputs)
    passages = run(config, random_frames(config, 40, from_idle=True), compiled)
    (clocks,) = {passage.clocks for passage in passages}
    assert clocks <= outputs + 4 * ceil_log2(particles) + 24

    stream = run(config, [Frame(np.arange(particles))] * 8, compiled)
    assert np.diff([passage.entered for passage in stream]).max() <= max(particles, outputs) + 64


@pytest.mark.parametrize(
    "options",
    [
        {"prefetch": 1, "cumsum": "stored", "method": "stratified"},
        {"prefetch": 2, "outputs": 9},
        {"prefetch": 7, "cumsum": "stored", "outputs": 33, "method": "multinomial"},
        {"prefetch": 32},
    ],
    ids=str,
)
def test_the_scans_cycle_model_is_exact(options, icarus):
    config = configure(particles=20, **options)
    frames = [frame for frame in random_frames(config, 30, from_idle=True) if any(frame.weights)]
    last_alone = Frame([0] * 19 + [1], from_idle=True)
    passages = run(config, [*frames, last_alone], icarus)

    assert [passage.clocks for passage in passages] == [
        scan_clocks(config, delivered(config, passage, "index"), passage.size)
        for passage in passages
    ]
    assert passages[-1].clocks == timing.worst_case(config).clocks


def test_rsr_counts_in_one_pass(compiled):
    config = configure(method="rsr", output="counts")
    frames = [*random_frames(config, 20, from_idle=True), Frame([1] * 1024, from_idle=True)]
    assert max(passage.clocks - passage.size for passage in run(config, frames, compiled)) <= 96


def test_prefetch_removes_the_stalls_that_alam_reports(compiled):
    plain, two, five = map(prefetch.measure, (1, 2, 5))
    assert plain["uniform"].clocks <= 2 * prefetch.PARTICLES + 48
    assert two["uniform"].saved(plain["uniform"]) == pytest.approx(56, abs=2)
    assert five["uniform"].saved(plain["uniform"]) == pytest.approx(85, abs=2)
    assert {depth["worst"].stalls for depth in (plain, two, five)} == {prefetch.PARTICLES}
