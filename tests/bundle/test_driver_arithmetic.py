"""`weigh` and the likelihood, in the C driver and in the Python one."""

import math

import numpy as np
import pytest

from bundle.rig import CDriver, PythonDriver, python_module, store_status
from pfresample import Likelihood, Model, configure
from pfresample.core.catalog import METHODS
from pfresample.core.likelihood import log_weights
from scripts.closed_loops import WEIGHTS

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")


@pytest.fixture
def both(need_tool, tmp_path):
    need_tool("gcc")
    return lambda config: (CDriver(config, tmp_path), PythonDriver(config))


def weighed(function, config, values):
    particles = np.zeros(len(values), python_module(config).PARTICLE)
    log_scale = function(particles, values)
    return particles["weight"].tolist(), log_scale


@pytest.mark.parametrize("options", [{}, {"weight_bits": 32}, {"log_weights": "4.6"}], ids=str)
def test_floats_become_weights(both, options):
    config = configure(bus="dma", state_bits=40, **options)
    logs, zero = np.random.default_rng(1).uniform(-15, 0, 100), config.weight_format.zero

    def due(ratios):
        if config.log_weights:
            return np.minimum(np.rint(-np.log2(ratios) * 64), zero).tolist()
        return np.rint(ratios * config.max_weight).tolist()

    for driver in both(config):
        for scale in (1e-30, 1, 3e38):
            values = (np.exp(logs) * scale).astype("f4").astype("f8")
            weights, taken_out = weighed(driver.weigh, config, [*values, 0, -1, np.nan, np.inf])
            assert weights == due(values / values.max()) + 4 * [zero]
            assert taken_out == pytest.approx(np.log(values.max()), abs=1e-9)
        for shift in (-1000, 700):
            values = (logs + shift).astype("f4").astype("f8")
            given = [*values, -np.inf, np.nan, np.inf]
            weights, taken_out = weighed(driver.weigh_ln, config, given)
            assert weights == due(np.exp(values - values.max())) + 3 * [zero]
            assert taken_out == values.max()
        assert weighed(driver.weigh, config, [0, 0]) == ([zero, zero], 0)
        assert weighed(driver.weigh, config, [-1]) == ([zero], 0)
        assert weighed(driver.weigh_ln, config, [-np.inf]) == ([zero], 0)
        assert weighed(driver.weigh, config, [1e-45, 0])[0] == [*due(np.ones(1)), zero]


@pytest.mark.parametrize("kind", ["linear", "ln"])
@pytest.mark.parametrize("function", ["weigh", "weigh_ln"])
def test_a_float_core_gets_the_same_from_both(both, kind, function):
    config = configure(bus="dma", float_weights=kind)
    values = [0.75, 3, 2**-20, 0, -2, np.nan, np.inf, -np.inf]
    in_c, in_python = (weighed(getattr(each, function), config, values) for each in both(config))
    assert in_python[0] == pytest.approx(in_c[0], rel=1e-6, nan_ok=True)
    assert in_python[1] == in_c[1]


@pytest.mark.parametrize("kind", WEIGHTS)
def test_python_floats_that_no_binary32_holds_keep_their_ratios(kind):
    config = configure(bus="dma", particles=4, **WEIGHTS[kind])
    driver, ratios = python_module(config), np.array([1, 0.5, 0.25, 0.25])
    cases = [(driver.weigh, ratios * scale, math.log(scale)) for scale in (1e-200, 1e200)]
    for function, values, log_scale in [*cases, (driver.weigh_ln, np.log(ratios) - 1e9, -1e9)]:
        weights, taken_out = weighed(function, config, values)
        step = Likelihood(config).add(Model(config)(weights), log_scale=taken_out)
        assert step == pytest.approx(math.log(ratios.mean()) + log_scale, abs=1e-3, rel=0)


class Loop:
    """The model stands for the core. Every step holds both drivers to `Likelihood`."""

    def __init__(self, config, drivers):
        self._config, self._drivers, self._model = config, drivers, Model(config)
        self._types, self.likelihood = drivers[1].module, Likelihood(config)

    def step(self, logs, number=0, **fields):
        """The drivers, and their two functions, take turns to weigh."""
        particles = np.zeros(len(logs), self._types.PARTICLE)
        weigher = self._drivers[number // 2 % 2]
        if number % 2:
            log_scale = weigher.weigh_ln(particles, logs)
        else:
            log_scale = weigher.weigh(particles, np.exp(logs))
        result = self._model(particles["weight"], **fields)
        own = {"index": result.indices, "count": result.counts, "weight": result.weights}
        own |= result.states
        results = np.zeros(len(own[self._types.RESULT.names[0]]), self._types.RESULT)
        for name in results.dtype.names:
            results[name] = own[name]
        self.likelihood.add(result, log_scale=log_scale)
        for driver in self._drivers:
            store_status(driver.memory, self._config, result, len(results))
            found = driver.log_likelihood(len(logs), log_scale, results)
            assert found == pytest.approx(self.likelihood.log, abs=1e-8)
        return result


CARRIERS = [
    *({"method": name, **each.needs} for name, each in METHODS.items() if each.weighted),
    {"alpha": "0.3"},
    {"auxiliary": True},
    {"ess_threshold": "0.5"},
    {"ess_threshold": "0.5", "output": "counts"},
    {"method": "reallocation", "output": "counts"},
    {"method": "partial-stratified", "output": "counts"},
]


@pytest.mark.parametrize("rescale", [True, False], ids=["rescaled", "as they are"])
@pytest.mark.parametrize("kind", WEIGHTS)
@pytest.mark.parametrize("options", CARRIERS, ids=str)
def test_the_likelihood_is_pythons_where_weights_are_carried(both, options, kind, rescale):
    config = configure(bus="dma", particles=16, rescale=rescale, **options, **WEIGHTS[kind])
    loop, random = Loop(config, both(config)), np.random.default_rng(2)

    def fields(size):
        given = {"auxiliary": random.integers(1, 1000, size)} if config.auxiliary else {}
        states = {
            each.name: random.integers(each.highest, size=size) for each in config.state_fields
        }
        return given | ({"states": states} if states else {})

    for step in range(8):
        # Peaked, but for the frames that are to pass the ESS test.
        size = 16 if step % 4 else 13
        logs = random.normal(-30, 0.2 if step % 3 == 2 else 4, size)
        logs[step] = -np.inf
        loop.step(logs, step, **fields(size))
    assert math.isfinite(loop.likelihood.log)
    for logs in (np.full(16, -np.inf), np.zeros(16)):
        loop.step(logs, **fields(16))
    assert loop.likelihood.log == -math.inf


@pytest.mark.parametrize("kind", WEIGHTS)
def test_with_no_weight_to_carry_it_is_the_mean_of_a_frame_that_ends_within_a_beat(both, kind):
    config = configure(bus="dma", particles=32, lanes=4, **WEIGHTS[kind])
    loop, frames = Loop(config, both(config)), np.random.default_rng(3).normal(-30, 2, (4, 29))
    for step, logs in enumerate(frames):
        loop.step(logs, step)
    assert loop.likelihood.log == pytest.approx(np.log(np.exp(frames).mean(1)).sum(), abs=0.02)


@pytest.mark.parametrize("rescale", [True, False])
@pytest.mark.parametrize("kind", WEIGHTS)
def test_auxiliary_weights_that_foresee_a_peaked_likelihood(both, kind, rescale):
    config = configure(bus="dma", particles=4, auxiliary=True, rescale=rescale, **WEIGHTS[kind])
    loop, peaked = Loop(config, both(config)), np.array([1, 1, 0.001, 0.001])
    first = loop.step(np.zeros(4), auxiliary=[1000, 1000, 1, 1])
    loop.step(log_weights(config, first.weights) + np.log(peaked[first.indices]), auxiliary=[1] * 4)
    assert math.exp(loop.likelihood.log) == pytest.approx(peaked.mean(), rel=0.01)
