"""Stratified resampling."""

from ..engines import Order
from ..hdl.frame.circuit import Circuit
from ..hdl.frame.values import Beats
from .claims import ALAM, STRATIFIED_COPIES, WORD_PER_STRATUM, Bias
from .method import Method
from .shared import strata


class Stratified(Circuit):
    """Stratified resampling: one random point in each of M equal parts of the total weight. Each
    point selects the particle in whose part of the cumulative sum it falls.

    Latency: mostly the engine's. Throughput: the engine's.
    """

    def resample(self) -> Beats:
        sweep = self.places()
        return strata.locate_in_strata(self, sweep, strata.random_fractions(self, sweep))


METHOD = Method(
    name="stratified",
    summary="one random point in each of M strata",
    model=strata.model,
    circuit=Stratified,
    points=Order.ASCENDING,
    follows_drops=True,
    reads_in_order=True,
    most_lanes=32,
    citation=ALAM,
    clocks=strata.CLOCKS,
    variance="low",
    bias=Bias.NONE,
    copies=STRATIFIED_COPIES,
    words=WORD_PER_STRATUM,
)
