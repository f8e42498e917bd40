"""Every circuit with all three streams, swept over gaps, stalls, resets and closed loops."""

import dataclasses
import itertools

import numpy as np
import pytest

from conformance.cores import compiled_cases
from conformance.rig import delivered, run
from pfresample.core import timing
from pfresample.sim import scenarios
from pfresample.sim.frames import random_frame
from pfresample.sim.script import Frame, Reset, Traffic
from scripts.core_options import with_those_it_takes

# A frame is longer than any pipeline, so that a stall reaches back to the first stage.
BEATS = 60
OPTIONS = {
    "rng": "external",
    "random_bits": 4,
    "weight_bits": 4,
    "state_bits": 11,
    "ess_threshold": "0.9",
    "steps": 2,
}


def with_every_stream(circuit):
    return with_those_it_takes(circuit | {"particles": BEATS * circuit.get("lanes", 1)}, OPTIONS)


@pytest.fixture(scope="module", params=list(compiled_cases(with_every_stream)))
def config(request):
    return request.param


@pytest.fixture
def frame(config):
    random = np.random.default_rng(0)

    def draw(size=config.particles, **how):
        return Frame(random_frame(config, random, size), **how)

    return draw


def test_gaps_and_stalls_on_each_stream(config, frame, compiled):
    mixes = itertools.product((0, 200), (0, 200), (0, 200), (0, 6), (False, True))
    sizes = itertools.cycle((config.particles, config.lanes, config.particles, 8))
    script = [frame(next(sizes), traffic=Traffic(*mix)) for mix in mixes for _ in range(8)]
    assert len(run(config, script, compiled)) == len(script)


def test_reset_in_every_clock_of_a_frame(config, frame, compiled):
    clocks = timing.worst_case(config).clocks
    victims = [([frame(), frame(cut=cut)], 0) for cut in range(BEATS)]
    victims += [([frame(from_idle=True)], delay) for delay in range(clocks + 2)]
    victims += [
        ([frame(), frame(traffic=Traffic(stalls=250))], delay) for delay in range(0, 400, 40)
    ]
    script, after = [], []
    for frames, delay in victims:
        after.append(frame())
        script += [*frames, Reset(delay=delay), after[-1], Reset()]
    left = [passage.frame for passage in run(config, script, compiled)]
    assert [each for each in left if each in after] == after


def test_output_fed_straight_back_to_input(config, frame, compiled):
    # Other states, and counts, are held to the model alone.
    is_opaque = not config.state and config.output == "indices"
    numbered = {"state": range(config.particles)} if is_opaque else {}
    script, loops = [], list(itertools.product((0, 1, 5, 255), (Traffic(), scenarios.BUSY)))
    for depth, traffic in loops:
        first = frame(traffic=traffic, fields=numbered)
        script += [first, *(frame(traffic=traffic, loop_depth=depth) for _ in range(6))]
    passages = run(config, script, compiled)

    assert len(passages) == len(script)
    # A frame of more than N survivors cannot go round, so the bench sends a fresh one.
    pairs = [pair for pair in itertools.pairwise(passages) if pair[1].frame.loop_depth is not None]
    assert {(each.frame.loop_depth, each.frame.traffic) for _, each in pairs} == set(loops)
    for parents, children in pairs if is_opaque else ():
        states = delivered(config, parents, "state")
        indices = delivered(config, children, "index")
        assert delivered(config, children, "state") == [states[index] for index in indices]


def test_a_frame_without_tlast_ends_at_its_last_place(config, frame, compiled):
    script = [dataclasses.replace(frame(), tlast=tlast) for tlast in (False, False, True, False)]
    flags = [delivered(config, p, "m_axis_tuser")[0] & 2 for p in run(config, script, compiled)]
    assert flags == [2, 2, 0, 2]


def test_stress(config, compiled):
    assert len(run(config, scenarios.stress(config, 1000, seed=2), compiled)) > 800
