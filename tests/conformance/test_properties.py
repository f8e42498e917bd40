"""Hypothesis draws the options, the weights, the seed and the traffic."""

from random import Random

import pytest
from hypothesis import HealthCheck, Phase, given, note, seed, settings
from hypothesis import strategies as st

from conformance.rig import run
from pfresample import emit
from pfresample.sim.script import Frame, Reset, Traffic
from scripts.random_cores import random_core

# Hypothesis's own Random favours the simplest options, and every core costs a compile.
CORES = st.integers(0, 1 << 32).map(lambda number: random_core(Random(number), most_particles=24))
CHANCES = st.sampled_from([0, 64, 192])
TRAFFIC = st.builds(Traffic, CHANCES, CHANCES, CHANCES, st.integers(0, 2), st.booleans())
RESETS = st.builds(Reset, seed=st.integers(0, (1 << 64) - 1), extreme_words=st.booleans())


@st.composite
def frames(draw, config):
    beats = st.integers(1, config.particles // config.lanes)
    size, largest = config.lanes * draw(beats), (1 << config.weight_format.bits) - 1
    weight = st.sampled_from([0, 1, largest - 1, largest]) | st.integers(0, largest)
    return Frame(
        draw(st.lists(weight, min_size=size, max_size=size)),
        outputs=config.lanes * draw(beats),
        tlast=draw(st.booleans()),
        traffic=draw(TRAFFIC),
        from_idle=draw(st.booleans()),
    )


@pytest.mark.parametrize("examples", [10, pytest.param(25, marks=pytest.mark.slow)])
def test_any_frames_on_any_core(examples, icarus):
    @seed(examples)
    @settings(
        max_examples=examples,
        database=None,
        deadline=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    @given(CORES, RESETS, st.data())
    def check(config, reset, data):
        note(" ".join(emit.flags(config)))
        script = data.draw(st.lists(frames(config), min_size=12, max_size=12))
        assert len(run(config, [reset, *script], icarus)) == len(script)

    check()
