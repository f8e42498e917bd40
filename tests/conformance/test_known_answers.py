"""Answers worked on paper, read from the Verilog's ports."""

from fractions import Fraction

import numpy as np
import pytest

from conformance.covering import CIRCUITS
from conformance.rig import delivered, run
from model.test_known_answers import TRAPS
from open_loop import configure
from pfresample.model.flags import Flag
from pfresample.sim.script import Frame, Reset

A, B, C, D = b"ABCD"
#: These give the same survivors where all words are equal.
ALIKE = ("systematic", "stratified", "rsr")


def answers(config, script, simulator, field):
    return [delivered(config, passage, field) for passage in run(config, script, simulator)]


@pytest.fixture(scope="module", params=[name for name in CIRCUITS if name.split("+")[0] in ALIKE])
def four(request):
    """Four particles, with words in quarters."""
    options = {"weight_bits": 8, "state_bits": 8, "rng": "external", "random_bits": 2}
    return configure(**CIRCUITS[request.param], particles=4, **options)


def test_faults_reported_against_other_resamplers(four, icarus):
    script = []
    for weights, word, _ in TRAPS.values():
        script += [Reset(words=[word] * 4), Frame(weights)]
    found = {
        trap: (delivered(four, passage, "index"), delivered(four, passage, "m_axis_tuser"))
        for trap, passage in zip(TRAPS, run(four, script, icarus), strict=True)
    }
    assert found == {
        trap: (survivors, [0 if any(weights) else Flag.ALL_ZERO] * 4)
        for trap, (weights, _, survivors) in TRAPS.items()
    }


def test_no_state_is_overwritten_before_its_last_copy(four, icarus):
    cases = {
        (3, 0, 1, 0): [A, A, A, C],
        (0, 1, 0, 3): [B, D, D, D],
        (2, 1, 1, 0): [A, A, B, C],
        (0, 1, 1, 2): [B, C, D, D],
    }
    script = [Frame(weights, fields={"state": [A, B, C, D]}) for weights in cases]
    assert answers(four, script, icarus, "state") == list(cases.values())


def test_hongs_examples(icarus):
    config = configure(method="tagged", particles=8, outputs="port", output="counts")
    script = [Frame([748, 250, 1, 1]), Frame([33, 1, 1, 1, 1, 1, 1, 1])]
    assert answers(config, script, icarus, "count") == [[3, 1, 0, 0], [8, 0, 0, 0, 0, 0, 0, 0]]


def test_residual_draws_from_the_remainders(icarus):
    options = {"output": "counts", "rng": "external", "random_bits": 2}
    config = configure(method="residual", second_stage="systematic", particles=4, **options)
    every_word = [Reset(words=range(4)), *[Frame([5, 1, 1, 1])] * 4]
    counts = answers(config, every_word, icarus, "count")
    assert np.mean(counts, axis=0).tolist() == [2.5, 0.5, 0.5, 0.5]


def test_the_ess_decision_is_exact(icarus):
    config = configure(particles=4, weight_bits=8, ess_threshold="0.5")
    # W * W - T * n * sum(w * w) is 0, -1 and 1019, and then takes each sign at random.
    frames = [[255, 255, 0, 0], [255, 254, 0, 0], [255, 255, 1, 0]]
    frames += (np.random.default_rng(0).integers(1, 17, (60, 4)) ** 2 - 1).tolist()
    passages = run(config, map(Frame, frames), icarus)

    passed = [delivered(config, each, "m_axis_tuser")[0] == Flag.PASSED for each in passages]
    assert passed[:3] == [True, False, True]
    assert passed == [sum(w) ** 2 >= Fraction(1, 2) * 4 * np.dot(w, w) for w in frames]
    weights = [delivered(config, passage, "weight") for passage in passages]
    assert weights == [own if kept else [255] * 4 for own, kept in zip(frames, passed, strict=True)]


class TestLogWeights:
    CONFIG = configure(
        particles=256, log_weights="12.6", output="counts", rng="external", status=True
    )
    INFINITE = (1 << 18) - 1

    def counts(self, frames, word, simulator):
        script = [Reset(words=[word] * len(frames)), *map(Frame, frames)]
        return np.array(answers(self.CONFIG, script, simulator, "count"))

    @pytest.fixture
    def costs(self):
        random = np.random.default_rng(0)
        return np.array([random.integers(0, 64 << n, 256) for n in range(12) for _ in range(4)])

    @pytest.mark.parametrize("word", [0, 0x8000, 0xFFFF])
    def test_counts_follow_the_true_exponential(self, costs, word, compiled):
        weights = 2.0 ** ((costs.min(axis=1, keepdims=True) - costs) / 64)
        shares = 256 * weights / weights.sum(axis=1, keepdims=True)
        assert np.abs(self.counts(costs, word, compiled) - shares).max() <= 1.05

    def test_a_constant_changes_nothing(self, costs, compiled):
        raised = costs + (self.INFINITE - 1 - costs.max(axis=1, keepdims=True))
        assert (self.counts(raised, 77, compiled) == self.counts(costs, 77, compiled)).all()

    def test_all_ones_never_survives(self, compiled):
        costs = np.resize([self.INFINITE, self.INFINITE - 1], 256)
        assert self.counts([costs], 0, compiled).tolist() == [[0, 2] * 128]

    def test_status_and_the_all_zero_flag(self, compiled):
        config, full = self.CONFIG, self.CONFIG.max_weight
        script = [Frame([self.INFINITE] * 256), Frame([700, self.INFINITE, 700])]
        status = [
            [delivered(config, passage, port)[0] for port in ("m_axis_tuser", "total_weight")]
            for passage in run(config, script, compiled)
        ]
        assert status == [[Flag.ALL_ZERO, 0], [0, 2 * full]]
        assert set(answers(config, script, compiled, "min_cost")[1]) == {700}
