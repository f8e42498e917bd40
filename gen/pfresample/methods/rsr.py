"""Residual systematic resampling."""

from ..hdl.count.quotas import quotas, systematic_copy
from ..hdl.frame.circuit import Circuit
from ..hdl.frame.values import Beats
from ..toolkit.lib.divider import divide
from ..toolkit.lib.folds import previous
from ..toolkit.lib.multiplier import fraction_of, multiply
from ..toolkit.lib.pipeline import concat
from ..toolkit.lib.sweep import Sweep
from .claims import BOLIC, NEAREST_COPIES, ONE_WORD, Bias
from .method import Method
from .shared import strata


class Rsr(Circuit):
    """Residual systematic resampling: counts each particle's copies in one pass, with a divider in
    place of a search. The survivors are those of systematic resampling.

    Latency: mostly the divider's. Throughput: a frame in `METHOD.clocks`.
    """

    def resample(self) -> Beats:
        if self.config.lanes > 1:
            return self._side_by_side()
        sweep, weight = self.particles()
        whole, remainder = quotas(weight, self.frame.outputs, self.frame.total)
        word = self.word_per_frame(sweep.go)
        extra = systematic_copy(sweep.valid, remainder, self.frame.total, word)
        return self.counted(sweep.valid, sweep.last, whole + extra.reg("extra"))

    def _side_by_side(self) -> Beats:
        """A particle's copies are the points below its sum, less those below the sum before."""
        config, frame, lanes = self.config, self.frame, self.config.lanes
        sweep = Sweep("beat", self, frame.last_beat)
        offset = fraction_of("offset", frame.total, self.word_per_frame(sweep.go))
        rounding = (frame.total - 1 - offset)[: config.total_bits].reg("rounding")
        # Delaying the address is cheaper than delaying the sums.
        sums = self.stored("sum", sweep.position.at(rounding.stage - 2)).split(lanes)
        below = []
        for lane, each in enumerate(sums):
            reach = multiply(f"lane{lane}", each, frame.outputs) + rounding
            dividend = reach.reg(f"lane{lane}_reach")
            below.append(divide(f"lane{lane}", dividend, frame.total, config.count_bits)[0])
        before = [previous("points_before", sweep.valid, below[-1]), *below[:-1]]
        counts = ((a - b)[: config.count_bits] for a, b in zip(below, before, strict=True))
        return Beats(
            valid=sweep.valid,
            last=sweep.last,
            count=concat(*counts).reg("counts"),
            clocks=lambda size, outputs: size // lanes,
        )


METHOD = Method(
    name="rsr",
    summary="systematic's survivors, counted in one pass over the weights",
    model=strata.model,
    circuit=Rsr,
    most_lanes=32,
    lanes_output="counts",
    citation=BOLIC,
    clocks="n + M; counts: n / P",
    variance="lowest",
    bias=Bias.NONE,
    copies=NEAREST_COPIES,
    words=ONE_WORD,
)
