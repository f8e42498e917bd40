"""Reallocation resampling."""

import numpy as np

from ..hdl.count.quotas import quotas, split_weight
from ..hdl.frame.values import Beats
from ..model import survivors
from ..model.frame import Frame
from ..model.survivors import Survivors, replicate
from ..options.config import Config
from ..toolkit.lib.pipeline import choose
from .claims import LI, WORD_PER_PARTICLE, Bias, Copies, Total
from .method import Method
from .shared import rounding


def _model(config: Config, frame: Frame) -> Survivors:
    weights = frame.weights
    whole, remainders = survivors.quotas(weights, frame.outputs)
    heavy = whole > 0
    counts = np.where(heavy, whole, rounding.lucky(config, frame, remainders))
    new_weights = survivors.split_weight(
        np.where(heavy, weights, frame.total), np.where(heavy, whole, frame.outputs)
    )
    return replicate(rounding.never_empty(counts, weights), new_weights)


class Reallocation(rounding.Rounding):
    """Reallocation: a heavy particle is split into copies, and a light one survives by chance.

    Latency: mostly two dividers'. Throughput: a frame in `METHOD.clocks`.
    """

    def resample(self) -> Beats:
        frame = self.frame
        sweep, weight = self.particles()
        whole, remainder = quotas(weight, frame.outputs, frame.total)
        heavy = (whole != 0).reg("heavy")
        new_weights = split_weight(
            choose(heavy, weight, frame.total).reg("split_weight"),
            choose(heavy, whole, frame.outputs).reg("split_copies"),
            self.config.new_weight_bits,
        )
        count = choose(heavy, whole, self.lucky(sweep, remainder))
        return self.never_empty(sweep, weight, count, new_weights)


METHOD = Method(
    name="reallocation",
    summary="heavy particles split their weight; light ones survive by chance",
    model=_model,
    circuit=Reallocation,
    citation=LI,
    clocks=rounding.CLOCKS,
    variance="lowest",
    bias=Bias.WEIGHTED,
    copies=Copies("q to max(q, 1)", lambda q, outputs: (q, np.maximum(q, 1))),
    words=WORD_PER_PARTICLE,
    varying_total=Total(
        "max(M, n, M + n - 2)",
        lambda size, outputs: max(outputs, size, outputs + size - 2),
        rounding.roomy_outputs,
    ),
    weighted=True,
    random_total_weight=True,
)
