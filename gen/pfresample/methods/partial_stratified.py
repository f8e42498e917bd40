"""Partial stratified resampling."""

import numpy as np

from ..hdl.count.quotas import quotas, split_weight, systematic_copy
from ..hdl.frame.values import Beats
from ..model import survivors
from ..model.frame import Frame
from ..model.search import in_strata
from ..model.survivors import Survivors, replicate
from ..options.config import NEW_WEIGHT_FRACTION_BITS, Config
from ..toolkit.lib.folds import total
from ..toolkit.lib.pipeline import choose
from .claims import ANY_COPIES, BOLIC, ONE_WORD, Bias
from .method import Method
from .shared import partial


def _model(config: Config, frame: Frame) -> Survivors:
    weights, kept = frame.weights, partial.classes(config, frame)[1]
    places = frame.outputs - int(kept.sum())
    if places < 0 or (places > 0) != weights[~kept].any():
        # The pool has weight but no places, or places but no weight: resample everything.
        kept, places = np.zeros_like(kept), frame.outputs
    pool = np.where(kept, 0, weights)
    counts = kept.astype(np.int64)
    if places:
        drawn = in_strata(pool, places, frame.words, config.word_bits)
        counts += np.bincount(drawn, minlength=frame.size)
    masses = np.where(kept, weights, pool.sum())
    return replicate(counts, survivors.split_weight(masses, np.where(kept, 1, places)))


class PartialStratified(partial.Partial):
    """Partial stratified resampling: particles of moderate weight are kept, and the heaviest and
    lightest are resampled together. A first pass sums those, and a second draws.

    Latency: mostly a divider's. Throughput: a frame in `METHOD.clocks`.
    """

    def resample(self) -> Beats:
        config, outputs = self.config, self.frame.outputs
        sweep, weight = self.particles(laps=2)
        first, second = sweep.in_lap(0), sweep.in_lap(1)
        _, moderate, _ = self.classes(weight)

        pool = total("pool", config.total_bits, first & ~moderate, weight).final
        places = (outputs - self.number("moderates", first & moderate)).reg("places")
        # A pool with weight but no places, or places but no weight, takes in every particle.
        everyone = (places[-1] | ((places != 0) != (pool != 0).reg("has_weight"))).reg("everyone")
        pool = choose(everyone, self.frame.total, pool).reg("pool_weight")
        places = choose(everyone, outputs, places[: len(outputs)]).reg("pool_places")

        kept = (moderate & ~everyone).named("kept")
        whole, remainder = quotas(choose(kept, 0, weight).reg("pooled"), places, pool)
        extra = systematic_copy(second, remainder, pool, self.word_per_frame(sweep.go))
        pooled_new_weight = split_weight(pool, places, config.new_weight_bits)
        new_weights = choose(kept, weight << NEW_WEIGHT_FRACTION_BITS, pooled_new_weight)
        count = whole + (extra | kept).reg("extra")
        return self.counted(second, sweep.last, count, weight=new_weights, passes=2)


METHOD = Method(
    name="partial-stratified",
    summary="resample only the dominating and the negligible weights",
    model=_model,
    circuit=PartialStratified,
    options=partial.OPTIONS,
    settle=partial.settle,
    citation=BOLIC,
    clocks=partial.CLOCKS,
    variance="lowest",
    bias=Bias.WEIGHTED,
    copies=ANY_COPIES,
    words=ONE_WORD,
    weighted=True,
)
