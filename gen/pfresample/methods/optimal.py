"""Optimal resampling."""

from collections.abc import Iterator

import numpy as np

from ..hdl.count.quotas import systematic_copy
from ..hdl.count.threshold import ThresholdSearch, search_laps
from ..hdl.frame.circuit import Circuit
from ..hdl.frame.values import Beats
from ..model import survivors
from ..model.frame import Frame
from ..model.search import in_strata
from ..model.survivors import Survivors, replicate
from ..options.config import NEW_WEIGHT_FRACTION_BITS, Config
from ..options.option import PORT
from ..toolkit.lib.block import insert
from ..toolkit.lib.folds import ordinal, total
from ..toolkit.lib.multiplier import multiply
from ..toolkit.lib.pipeline import Staged, choose
from ..toolkit.lib.sweep import Sweep
from .claims import LI, ONE_WORD, Bias, Copies, Total
from .method import Method
from .shared import pauses


def _warnings(config: Config) -> Iterator[str]:
    if config.max_outputs >= config.particles:
        yield (
            "optimal never copies a particle, so it drops none of a frame of M or fewer. "
            "A loop needs an M below n, and must branch the survivors."
        )


def _model(config: Config, frame: Frame) -> Survivors:
    weights, bound = frame.weights, 0
    for bit in reversed(range(config.weight_bits)):
        trial = bound | 1 << bit
        if int(np.minimum(weights, trial).sum()) > frame.outputs * trial:
            bound = trial
    kept = weights > bound
    pool, places = np.where(kept, 0, weights), frame.outputs - int(kept.sum())
    counts = kept.astype(np.int64)
    if pool.any():
        counts[in_strata(pool, places, frame.words, config.word_bits)] = 1
    masses = np.where(kept, weights, pool.sum())
    return replicate(counts, survivors.split_weight(masses, np.where(kept, 1, places)))


class Optimal(Circuit):
    """Optimal resampling: weights above a threshold are kept, and the others are drawn from.
    Several passes search for the threshold, one sums the weights below it, and one draws.

    Latency: mostly two multipliers' and a `SystematicCopy`'s. Throughput: a frame in
    `METHOD.clocks`.
    """

    def resample(self) -> Beats:
        config = self.config
        if not config.shrinks:
            # There is a place for every particle. The frame still takes its word.
            sweep, weight = self.particles()
            self.word_per_frame(sweep.go)
            new_weights = weight << NEW_WEIGHT_FRACTION_BITS
            count = (weight != 0).reg("kept")
            return self.counted(sweep.valid, sweep.last, count, weight=new_weights)

        laps = search_laps(config.weight_bits)
        sweep, weight = self.particles(laps + 2)
        summing, drawing = sweep.in_lap(laps), sweep.in_lap(laps + 1)
        decided, bound = self._search(sweep, weight, laps)
        kept = (weight > bound).reg("kept")
        pooled = choose(kept, 0, weight).reg("pooled")
        pool = total("pool", config.total_bits, summing, pooled).final
        taken = ordinal("taken", config.count_bits, summing & kept).final
        places = (self.frame.outputs - taken)[: config.count_bits].reg("places")
        summed = (summing & sweep.last).named("summed").at(places.stage + 1)
        start = pauses.passing(summed)
        dividend, bits = pool << NEW_WEIGHT_FRACTION_BITS, config.new_weight_bits
        threshold, divider = pauses.quotient(self, "threshold", start, dividend, places, bits)

        # Every lap but the last is followed by a pause, in which its result settles.
        begins = pauses.passing(sweep.valid & sweep.last & (sweep.lap <= laps))
        ends = pauses.passing(decided) | divider.done
        has_word = self.signal("has_word")
        self.m.d.comb += sweep.go.eq(has_word & ~pauses.paused(self, begins, ends))
        waiting = laps * decided.stage + summed.stage + divider.latency

        # Each share of the pool is below one, so it is its own remainder.
        remainder = multiply("remainder", pooled, places).fit(len(pool))
        drawn = systematic_copy(drawing, remainder, pool, self.word_per_frame(has_word))
        count = (drawn | kept).reg("survives")
        new_weights = choose(kept.at(count.stage), weight << NEW_WEIGHT_FRACTION_BITS, threshold)
        beats = self.counted(drawing, sweep.last, count, weight=new_weights, passes=laps + 2)
        return pauses.longer_by(waiting, beats)

    def _search(self, sweep: Sweep, weight: Staged, laps: int) -> tuple[Staged, Staged]:
        """The mark of each lap's end, and the largest weight that is pooled."""
        config = self.config
        outputs = range(config.max_outputs + 1) if config.outputs == PORT else config.max_outputs
        decided, bound = insert(
            "search",
            ThresholdSearch(config.weight_bits, config.total_bits, outputs, self.device),
            valid=(sweep.valid & (sweep.lap < laps)).named("searching"),
            last=sweep.last,
            weight=weight,
            **({"outputs": self.frame.outputs} if config.outputs == PORT else {}),
        )
        return decided, self.steady("bound", bound.value)


METHOD = Method(
    name="optimal",
    summary="keep the weights above a threshold, and draw from the rest, no particle twice",
    model=_model,
    circuit=Optimal,
    needs_outputs="it keeps M of n particles and copies none, so at M = N it does nothing. If each "
    "survivor has K children, give N/K, as in --outputs N/2",
    needs={"outputs": "N/2"},
    warnings=_warnings,
    citation=LI,
    clocks="(2 + weight_bits / 2) * n + M; M >= N: n + M",
    variance="lowest",
    bias=Bias.WEIGHTED,
    copies=Copies("0 to 1", lambda q, outputs: (0, 1)),
    words=ONE_WORD,
    varying_total=Total("M", lambda size, outputs: outputs),
    weighted=True,
)
