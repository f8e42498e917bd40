"""`--memory axi`, as Verilog beside the bench's memory. `outside/test_cocotb.py` has another's."""

import dataclasses

import numpy as np
import pytest

from conformance.rig import delivered, run
from pfresample import DoesNotFitError, InputError, build, configure, emit, synthesize
from pfresample.core import timing
from pfresample.core.sweep import combinations
from pfresample.emit import export
from pfresample.hdl.external.footprint import footprint
from pfresample.hdl.external.window import SHORT, WINDOW
from pfresample.sim import scenarios
from pfresample.sim.checker import CheckFailed
from pfresample.sim.frames import random_frame
from pfresample.sim.script import Frame, Reset, Traffic

LONG = 2 * WINDOW + 77
STATE = {"state": "x:s12,theta:a9", "estimate": True}


def external(**options):
    return configure(memory="axi", **options)


def slow(**options):
    return pytest.param(options, marks=pytest.mark.slow)


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"method": "multinomial"}, "systematic and stratified, and not with multinomial"),
        ({"method": "metropolis", "steps": 2}, "and not with metropolis"),
        ({"lanes": 2}, r"--memory\) is sequential"),
        ({"engine": "tree"}, "it belongs to the scan engine"),
        ({"output": "counts"}, "needs --output indices"),
        ({"tracks": 2}, "--tracks wait in a queue on the chip"),
        ({"alpha": "0.5"}, "survivors need others"),
        ({"auxiliary": True}, "survivors need others"),
        ({"cumsum": "stored"}, "needs --cumsum fly"),
        ({"prefetch": 1}, "needs --prefetch 2 or more"),
        ({"memory_bits": 48}, "one of 32, 64, 128, 256, 512, 1024"),
        ({"memory": "ddr"}, "one of chip, axi"),
        ({"memory": "chip", "memory_bits": 64}, "it needs --memory axi"),
    ],
    ids=str,
)
def test_what_it_cannot_honour_is_refused(options, reason):
    with pytest.raises(InputError, match=reason):
        configure(**{"memory": "axi"} | options)


def test_the_chip_is_the_default():
    assert configure(memory="chip") == configure()
    labels = [each.label for each in combinations({"memory": ["chip", "axi"]})]
    assert labels == ["--memory chip", "--memory axi"]
    assert "memory_bytes" not in emit.description(configure(particles=4))


@pytest.mark.parametrize(
    ("options", "word_bits", "moved"),
    [
        ({}, 32, 8),
        ({"state_bits": 256}, 512, 128),
        ({"state_bits": 256, "memory_bits": 64}, 64, 80),
        ({"state_bits": 1024}, 1024, 512),
        ({"state_bits": 16, "ess_threshold": "0.5"}, 32, 8),
        ({"state_bits": 32, "float_weights": "ln"}, 64, 24),
        ({"state_bits": 33, "float_weights": "ln", "one_pass": True}, 64, 16),
    ],
    ids=str,
)
def test_the_width_and_the_bytes_moved(options, word_bits, moved):
    config = external(**options)
    assert (config.memory_bits, footprint(config).moved_bytes) == (word_bits, moved)
    assert configure(**config.options()) == config


def test_a_million_particles_need_no_more_ram_than_a_thousand():
    small, large = (external(particles=size, state_bits=256) for size in (1024, 1 << 20))
    assert emit.memories(small) == emit.memories(large)
    assert emit.description(large)["memory_bytes"] == 2 * (1 << 20) * 64 + 16 * 64


@pytest.mark.parametrize(
    "options",
    [
        {"state_bits": 256},
        {"log_weights": "12.6"},
        {**STATE, "float_weights": "ln", "ess_threshold": "0.5", "device": "ecp5"},
        {**STATE, "float_weights": "ln", "one_pass": True, "method": "stratified"},
    ],
    ids=str,
)
def test_the_stated_time_is_within_400_clocks_of_the_passes(options):
    config = external(particles=100_000, **options)
    passes = 1 + footprint(config).reads
    assert timing.worst_case(config).clocks <= passes * 100_000 + 400


@pytest.mark.parametrize(
    "options",
    [
        {"state_bits": 11, "outputs": 3 * WINDOW, "rng": "external", "method": "stratified"},
        {"log_weights": "9.3", "one_pass": True, "outputs": "port", "state_bits": 70, "banks": 1},
        slow(state_bits=70, memory_bits=32, outputs=3 * WINDOW, prefetch=32),
        slow(**STATE, float_weights="ln", ess_threshold="0.5", bus="dma", best=True),
        slow(**STATE, float_weights="linear", one_pass=True, ess_threshold="0.5", roughen="0.2"),
        slow(**STATE, log_weights="9.3", covariance=True, memory_bits=32, device="ecp5"),
        slow(float_weights="ln", one_pass=True, outputs=333, device="xilinx", memory_bits=1024),
    ],
    ids=str,
)
def test_frames_longer_than_the_window(options, compiled):
    """The bench holds every beat to the model, every burst to AXI, and every time to its bound."""
    config = external(particles=LONG, **options)
    worst, zero = timing.worst_case(config), timing.worst_case(config).weights[0]
    slowest = Frame(worst.weights, outputs=worst.outputs, from_idle=True)
    # An all-zero frame stays in the window, or is read again and again. In the others the scan
    # ends while the memory still sends.
    sizes = (1, 17, SHORT, SHORT + 1, WINDOW, LONG)
    zeros = [Frame([zero] * size, outputs=LONG, from_idle=True) for size in sizes]
    early = [Frame(worst.weights[::-1], outputs=1)] * 3
    script = [slowest, *zeros, *early, *scenarios.stress(config, 120, seed=3)]
    passages = run(config, script, compiled)
    assert len(passages) > 100
    if footprint(config).words == 1:
        assert worst.clocks - 4 <= passages[0].clocks <= worst.clocks


def test_the_survivors_are_those_of_the_core_on_the_chip(icarus):
    options = {"particles": 150, "log_weights": "9.3", "one_pass": True, "state_bits": 8}
    random, configs = np.random.default_rng(0), (configure(**options), external(**options))
    falling = np.sort(random.integers(0, 60, 150))[::-1]
    frames = [falling, *(random_frame(configs[0], random, 150) for _ in range(3))]
    script = [Frame(weights, fields={"state": range(150)}) for weights in frames]
    chip, axi = ([delivered(c, p, "state") for p in run(c, script, icarus)] for c in configs)
    assert chip == axi and len(set(axi[0])) > 20


def test_a_reset_in_every_clock_and_loops_of_every_depth(compiled):
    config = external(particles=40, state_bits=40, memory_bits=32, log_weights="6.2")
    random = np.random.default_rng(0)

    def frame(**how):
        return Frame(random_frame(config, random, 40), **how)

    script, after = [], []
    for traffic in (Traffic(), Traffic(word_gaps=128)):
        victims = [(frame(traffic=traffic, cut=cut), 0) for cut in range(40)]
        delays = range(timing.worst_case(config).clocks)
        for victim, delay in (*victims, *((frame(traffic=traffic), each) for each in delays)):
            after.append(frame(traffic=traffic))
            script += [victim, Reset(delay=delay), after[-1], Reset()]
        loops = [frame(traffic=traffic, loop_depth=depth) for depth in (0, 1, 255)]
        after += [frame(), *(dataclasses.replace(each) for each in loops for _ in range(4))]
        script += [*after[-13:], Reset()]
    left = {passage.frame for passage in run(config, script, compiled)}
    assert left.issuperset(after)


@pytest.mark.parametrize(
    ("right", "wrong"),
    [("(m_axi_wready)", "(1'b1)"), ("(memory_base)", "(memory_base + 32'd4096)")],
    ids=["a word that does not wait", "another's bytes"],
)
def test_the_bench_fails_a_core_that_misuses_the_memory(right, wrong, icarus, monkeypatch):
    config = external(particles=20)
    text = emit.verilog(config)
    assert right in text
    monkeypatch.setattr(export, "_verilog", lambda _: text.replace(right, wrong))
    with pytest.raises(CheckFailed, match="breaks a rule of AXI"):
        run(config, [Frame(range(20), traffic=scenarios.BUSY)], icarus)


def test_amaranths_simulator_has_the_memory_too():
    config = external(particles=5, state_bits=3, bus="dma")
    script = [Frame([1] * 5), Reset(delay=8), Frame([0, 1, 2, 3, 4], traffic=scenarios.BUSY)]
    assert len(run(config, script, "amaranth")) == 1


def test_a_core_with_too_much_ram_is_pointed_to_it(tmp_path):
    config = configure(particles=16384, prefetch=1, rng="external")
    with pytest.raises(DoesNotFitError, match=r"block RAMs of 30\. With --memory axi, "):
        synthesize(config, "ice40")
    with pytest.raises(DoesNotFitError, match="With --memory axi, "):
        build(config, tmp_path, target="ice40")
    with pytest.raises(DoesNotFitError, match=r"block RAMs of 30\.$"):
        synthesize(external(state_bits=1024), "ice40")
