"""Seeded statistics with the built-in generator, and proof that the same checks can fail."""

import functools

import numpy as np
import pytest
from scipy import stats

from model.rig import VARIANTS, fitted, method_of, model_of, nearest_outputs, sampled
from pfresample.core.catalog import METHODS
from pfresample.methods.claims import Bias
from pfresample.numeric.logarithm import exponential_variates
from pfresample.numeric.trivium import Generator

WEIGHTS = (5, 0, 31, 2, 11, 3, 17, 1)
FRAMES = 2000

#: Standard errors. A sound method passes all the checks here for about 999 seeds in 1000.
LIMIT = 4.5

UNBIASED = [name for name in VARIANTS if method_of(name).bias != Bias.SOME]
BIASED = [name for name in METHODS if METHODS[name].bias == Bias.SOME]
BINOMIAL = ["multinomial", "multinomial-iid"]


def faulty_words(config, fault):
    """The generator's words with a fault, as the core would take them."""
    bits, sound = config.random_bits, Generator(1, config.random_bits)
    uniform = {
        # The top bit is set one time in four, so the mean is 3/8.
        "low": lambda count: sound(count) & ~(sound(count) & 1 << bits - 1),
        # Each word is uniform, but comes twice.
        "repeated": lambda count: np.repeat(sound(count), 2)[:count],
    }[fault]
    if config.exponential_words:
        return lambda count: exponential_variates(uniform(count), bits)
    return uniform


@functools.cache
def masses(variant, weights=WEIGHTS, outputs=8, *, fault=None, frames=FRAMES, **options):
    """Each particle's copies in each frame, weighted where the survivors' weights differ."""
    options = VARIANTS[variant] | options | ({"rng": "external"} if fault else {})
    config = fitted(weights, outputs, **options)
    model = model_of(config, words=faulty_words(config, fault) if fault else None)
    results = [model(weights) for _ in range(frames)]
    if not config.weighted_survivors:
        return np.array([result.counts for result in results], float)
    carried = [np.bincount(result.indices, result.weights, len(weights)) for result in results]
    return np.array(carried) / 256 * outputs / sum(weights)


def shares(weights=WEIGHTS, outputs=8):
    return outputs * np.array(weights) / sum(weights)


def has_mean(samples, expected):
    # A weight field is rounded down to 1/256, which is less than 0.002 of a copy here.
    allowed = LIMIT * samples.std(axis=0) / len(samples) ** 0.5 + 0.002
    return np.all(np.abs(samples.mean(axis=0) - expected) <= allowed)


def has_binomial_variance(samples):
    return has_mean((samples - shares()) ** 2, shares() * (1 - shares() / 8))


@pytest.mark.parametrize("variant", UNBIASED)
def test_mean_counts_are_the_shares(variant):
    assert has_mean(masses(variant), shares())


@pytest.mark.parametrize("variant", UNBIASED)
@pytest.mark.parametrize("outputs", [5, 13])
def test_mean_counts_are_the_shares_when_m_is_not_n(variant, outputs):
    outputs = nearest_outputs(len(WEIGHTS), outputs, VARIANTS[variant])
    assert has_mean(masses(variant, outputs=outputs, frames=500), shares(outputs=outputs))


@pytest.mark.parametrize("variant", [name for name in UNBIASED if method_of(name).words])
def test_the_check_of_the_mean_fails_on_a_biased_source(variant):
    """With M = n, a method that gives no particle twice leaves nothing to chance."""
    assert not all(
        has_mean(masses(variant, outputs=outputs, fault="low"), shares(outputs=outputs))
        for outputs in (8, 4)
    )


@pytest.mark.parametrize("name", BIASED)
def test_the_methods_called_biased_are(name):
    tried = (VARIANTS[name], sampled(name))
    assert not all(has_mean(masses(name, frames=300, **options), shares()) for options in tried)


@pytest.mark.parametrize("name", BINOMIAL)
def test_multinomial_variance_is_binomial(name):
    assert has_binomial_variance(masses(name))


@pytest.mark.parametrize("name", BINOMIAL)
def test_the_check_of_the_variance_fails_on_a_source_that_repeats(name):
    assert not has_binomial_variance(masses(name, fault="repeated"))


def test_the_variance_classes_are_in_order():
    classes = {}
    for name in METHODS:
        if name in UNBIASED or not METHODS[name].words:
            spread = masses(name, frames=FRAMES if METHODS[name].words else 3).var(axis=0).sum()
            classes.setdefault(METHODS[name].variance, []).append(spread)
    assert max(classes["none"]) < 1e-12
    assert max(classes["lowest"]) < min(classes["low"])
    assert max(classes["low"]) < min(classes["medium"])
    assert max(classes["medium"]) < min(classes["binomial"])


@pytest.mark.parametrize("name", [name for name in METHODS if METHODS[name].variance == "high"])
def test_high_variance_is_above_binomial_where_a_few_weights_stand_out(name):
    def spread(method):
        return masses(method, ((1,) * 15 + (31,)) * 4, 64, frames=300).var(axis=0).sum()

    # The margin is far more than the sampling error of 300 frames.
    assert spread(name) > 1.5 * spread("multinomial-iid")


@pytest.mark.parametrize("variant", [name for name in VARIANTS if name.startswith("residual")])
def test_residual_draws_from_the_remainders(variant):
    samples = masses(variant, (5, 1, 1, 1), 4, frames=1000)
    assert has_mean(samples, [2.5, 0.5, 0.5, 0.5])
    assert not has_mean(samples, [3.25, 0.25, 0.25, 0.25])  # what the weights would give


def test_metropolis_follows_its_markov_chain_and_its_bias_falls_with_its_steps():
    weights = np.array(WEIGHTS)
    moves = np.minimum(1, weights / np.maximum(weights[:, None], 1e-9)) / len(weights)
    moves += np.diag(1 - moves.sum(axis=1))
    biases = []
    for steps in (1, 2, 4, 16):
        # 64 chains start at each particle.
        samples = masses("metropolis", outputs=512, frames=100, steps=steps) / 64
        assert has_mean(samples, np.linalg.matrix_power(moves, steps).sum(axis=0))
        biases.append(np.abs(samples.mean(axis=0) - shares()).sum())
    assert biases == sorted(biases, reverse=True)
    assert biases[-1] < biases[0] / 20


@pytest.mark.parametrize("seed", [0, 1, (1 << 64) - 1])
def test_words_and_pairs_of_words_are_uniform_and_variates_exponential(seed):
    words = Generator(seed, 24)(40_000)
    for nibbles in (words >> 20, words & 15):
        assert stats.chisquare(np.bincount(16 * nibbles[::2] + nibbles[1::2])).pvalue > 1e-4
    variates = exponential_variates(words, 24) / 2**17 * np.log(2)
    assert stats.kstest(variates, "expon").pvalue > 1e-4
