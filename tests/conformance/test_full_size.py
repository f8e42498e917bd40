"""Every circuit at N = M = 1024. The bench checks each beat, AXI's rules and the stated times."""

import dataclasses

import numpy as np
import pytest

from conformance.cores import FULL_SIZE
from conformance.rig import delivered, run, scan_clocks
from pfresample.core import timing
from pfresample.sim import scenarios
from pfresample.sim.frames import edge_frames, fitted_real_frames
from pfresample.sim.script import Frame, Reset, Traffic

#: The methods that promise a survivor a clock in each lane, beside a small latency.
STREAMING = ("systematic", "stratified", "multinomial", "multinomial-iid")


@pytest.fixture(scope="module", params=FULL_SIZE)
def config(request):
    return request.param


@pytest.fixture(scope="module")
def frames(config):
    return [Frame(weights) for weights in (*fitted_real_frames(config), *edge_frames(config))]


def test_real_and_edge_frames_from_idle(config, frames, compiled):
    worst = timing.worst_case(config)
    script = [dataclasses.replace(f, from_idle=True) for f in (*frames, Frame(worst.weights))]
    passages = run(config, script, compiled)

    assert len(passages) == len(script)
    assert max(passage.clocks for passage in passages) == passages[-1].clocks == worst.clocks
    if config.method not in STREAMING:
        return
    if config.engine == "rows":
        assert worst.clocks <= config.outputs // config.lanes + config.particles // config.row + 64
    if config.engine == "tree":
        assert {passage.clocks for passage in passages} == {worst.clocks}
        assert worst.clocks <= config.outputs // config.lanes + 64
    if config.engine == "scan":
        for passage in passages:
            if any(passage.frame.weights):
                survivors = delivered(config, passage, "index")
                assert passage.clocks == scan_clocks(config, survivors, passage.size)


def test_real_and_edge_frames_back_to_back(config, frames, compiled):
    passages = run(config, frames, compiled)

    assert len(passages) == len(frames)
    if config.engine == "tree" and config.method in STREAMING:
        periods = np.diff([passage.entered for passage in passages[:32]])
        assert periods.max() <= config.particles // config.lanes + 64


def test_gaps_stalls_resets_and_loops(config, frames, compiled):
    half = config.particles // config.lanes // 2
    script = [
        *(dataclasses.replace(frame, traffic=scenarios.BUSY) for frame in frames[::3]),
        *(dataclasses.replace(frames[depth], loop_depth=depth) for depth in (0, 0, 1, 30)),
        Reset(),
        dataclasses.replace(frames[0], cut=half),
        Reset(delay=0),
        dataclasses.replace(frames[1], traffic=Traffic(stalls=128)),
        Reset(delay=half),
        *scenarios.stress(config, 60, seed=0),
    ]
    assert len(run(config, script, compiled)) > 60
