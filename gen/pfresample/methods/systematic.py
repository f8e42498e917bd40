"""Systematic resampling."""

from ..engines import Order
from ..hdl.frame.circuit import Circuit
from ..hdl.frame.values import Beats
from ..toolkit.lib.multiplier import fraction_of
from .claims import ALAM, NEAREST_COPIES, ONE_WORD, Bias
from .method import Method
from .shared import strata


class Systematic(Circuit):
    """Systematic resampling: M evenly spaced points, with one random offset. Each point selects the
    particle in whose part of the cumulative sum of the weights it falls.

    Latency: mostly the engine's. Throughput: the engine's.
    """

    def resample(self) -> Beats:
        sweep = self.places()
        offset = fraction_of("offset", self.frame.total, self.word_per_frame(sweep.go))
        return strata.locate_in_strata(self, sweep, offset)


METHOD = Method(
    name="systematic",
    summary="M evenly spaced points with one random offset",
    model=strata.model,
    circuit=Systematic,
    points=Order.ASCENDING,
    follows_drops=True,
    reads_in_order=True,
    most_lanes=32,
    citation=ALAM,
    clocks=strata.CLOCKS,
    variance="lowest",
    bias=Bias.NONE,
    copies=NEAREST_COPIES,
    words=ONE_WORD,
)
