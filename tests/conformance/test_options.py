"""Options alone and combined, on small cores, in Icarus, where an X on a valid output fails."""

import itertools
from random import Random

import pytest

from conformance import covering
from conformance.cores import SMALL
from conformance.rig import delivered, run
from pfresample.core import timing
from pfresample.core.catalog import FEATURES, METHODS, OPTIONS, features_of
from pfresample.core.resolve import configure
from pfresample.model.flags import Flag
from pfresample.options.option import PORT
from pfresample.sim import scenarios
from pfresample.sim.frames import edge_frames
from pfresample.sim.script import Frame, Reset
from pfresample.toolkit.simulators import SIMULATORS
from scripts.core_options import STAND_INS, samples
from scripts.random_cores import random_core

CONFIGS = [case.values[0] for case in SMALL]


def flags(config, passage):
    return Flag(delivered(config, passage, "m_axis_tuser")[-1])


def flagged_frames(config):
    """Frames, each with the flags that it must raise whatever the model says."""
    size, lanes = config.particles, config.lanes
    even = [config.weight_format.unit] * size
    yield Frame(even, tlast=False), Flag.NO_TLAST
    yield Frame([(1 << config.weight_format.bits) - 1] * size), Flag(0)
    yield Frame(even[: config.max_outputs]), Flag(0)
    if config.outputs == PORT:
        undivided = [lanes + 1, size - 1] if lanes > 1 and config.output == "indices" else []
        for outputs in (0, size + 1, *undivided):
            if outputs < 1 << config.count_bits:
                yield Frame(even, outputs=outputs), Flag.BAD_OUTPUTS


@pytest.mark.parametrize("config", SMALL)
def test_edge_frames_flags_the_worst_case_and_stress(config, icarus, monkeypatch):
    worst = timing.worst_case(config)
    # The short frames come first, while the RAM past their end still holds X.
    edges = [Frame(weights) for weights in sorted(edge_frames(config), key=len)]
    if config.outputs == PORT:
        edges += [Frame(frame.weights, outputs=config.lanes) for frame in edges[::2]]
    slowest = Frame(worst.weights, outputs=worst.outputs, from_idle=True)
    flagged = dict(flagged_frames(config)) | {slowest: Flag(0) if config.memory else Flag.ALL_ZERO}
    # With tracks a reset also empties the queue, so fewer of the frames get through.
    stress = scenarios.stress(config, 50 if config.tracks else 30, seed=1)
    script = [*edges, *flagged, Reset(), *stress]
    passages = run(config, script, icarus)

    # With a memory the time is a bound, to which the bench holds every frame that it times.
    assert config.memory or passages[script.index(slowest)].clocks == worst.clocks
    for passage, flag in zip(passages[len(edges) :], flagged.values(), strict=False):
        assert flag in flags(config, passage)
    assert len(passages) > len(edges) + len(flagged) + 15

    # As SystemVerilog, Icarus starts processes in another order, which can leave a core at X.
    monkeypatch.setattr(SIMULATORS[icarus], "GENERATION", "2012")
    assert len(run(config, edges[:8:4], icarus)) == 2


def test_every_flag_is_raised_by_those_frames_on_some_core(icarus):
    # No frame raises the memory's. `outside/test_cocotb.py` has a memory that fails.
    unseen = set(Flag) - {Flag.MEMORY_ERROR}
    common = unseen - {flag for feature in FEATURES for flag in feature.flags}
    for config in sorted(CONFIGS, key=lambda config: len(features_of(config))):
        own = {flag for feature in features_of(config) for flag in feature.flags}
        wanted = own | common - ({Flag.BAD_OUTPUTS} if config.outputs != PORT else set())
        if not unseen & wanted:
            continue
        script = [*map(Frame, edge_frames(config)), *dict(flagged_frames(config))]
        for passage in run(config, script, icarus):
            unseen -= set(flags(config, passage))
        if not unseen:
            break
    assert not unseen


def test_some_core_has_lanes_that_its_outputs_port_can_miss():
    assert any(c.lanes > 1 and c.outputs == PORT and c.output == "indices" for c in CONFIGS)


@pytest.mark.parametrize("name", sorted(OPTIONS.keys() - {"method", "particles", "engine"}))
def test_every_sample_of_every_option_is_in_a_core(name):
    owners = [method for method in METHODS.values() if OPTIONS[name] in method.options]
    if owners and not any(method.circuit for method in owners):
        pytest.skip("its method has no circuit")
    assert samples(name) or OPTIONS[name].metavar == OPTIONS[name].default, "give it `samples`"
    words = {word for case in SMALL for word in case.id.split()}
    assert {f"{name}={value}" for value in samples(name)} <= words


def test_every_pair_that_goes_together_is_in_a_core():
    """Read back from the configurations, so that no name can promise what a core lacks."""

    def has(config, trait):
        if trait in covering.CIRCUITS:
            own = configure(**covering.CIRCUITS[trait])
            names = covering.CIRCUITS[trait].keys() - STAND_INS.keys()
            return all(getattr(config, name) == getattr(own, name) for name in names)
        if covering.TRAITS[trait][0] == "outputs":
            by_size = "more outputs" if config.max_outputs > config.particles else "fewer outputs"
            kind = {PORT: "outputs", config.particles: None}.get(config.outputs, by_size)
            return trait == kind
        if trait in config.declined:
            return True
        # `thresholds` is shorthand, which a configuration spells out.
        value = getattr(config, "high_threshold" if trait == "thresholds" else trait)
        return value is not None and value is not False and value != OPTIONS[trait].default

    names = [*covering.CIRCUITS, *covering.TRAITS]
    having = {name: {n for n, config in enumerate(CONFIGS) if has(config, name)} for name in names}
    assert [(a, b) for a, b in covering.possible_pairs() if not having[a] & having[b]] == []


def test_no_refusal_takes_a_pair_of_common_options_out_of_the_suite():
    common = ("outputs", "fewer outputs", "more outputs", "weight_bits", "state_bits", "state")
    common += ("output", "rng", "random_bits", "seed", "lanes", "banks", "bus", "status")
    common += ("log_weights", "ess_threshold")
    may_be_refused = [
        *itertools.combinations(common[:3], 2),
        ("state_bits", "state"),
        ("rng", "seed"),
        ("output", "lanes"),
        ("more outputs", "ess_threshold"),
    ]
    pairs = [pair for pair in itertools.combinations(common, 2) if pair not in may_be_refused]
    for name in covering.CIRCUITS:
        pairs += [(name, trait) for trait in ("state", "log_weights", "banks", "bus", "status")]
    assert [pair for pair in pairs if frozenset(pair) not in covering.possible_pairs()] == []


def test_the_soaks_cores_have_every_circuit_and_vary_every_option():
    cores = [random_core(Random(number), 4096) for number in range(600)]
    usual = [configure(**circuit) for circuit in covering.CIRCUITS.values()]
    assert {(c.method, c.engine) for c in cores} == {(c.method, c.engine) for c in usual}
    assert {core.lanes for core in cores} >= {1, 2, 4, 8, 16}
    methods = {core.method for core in cores}
    in_cores = set().union(*covering.possible_pairs()) & OPTIONS.keys()
    for name in in_cores - {"thresholds", "name"}:
        assert len({(core.method, getattr(core, name)) for core in cores}) > len(methods), name
