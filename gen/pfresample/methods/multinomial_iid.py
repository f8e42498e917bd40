"""Multinomial resampling, with the draws as they come."""

from ..engines import Absolute, Order, locate
from ..hdl.frame.circuit import Circuit
from ..hdl.frame.values import Beats
from ..model.frame import Frame
from ..model.search import under
from ..model.survivors import Survivors
from ..options.config import Config
from .claims import ANY_COPIES, LI, WORD_PER_DRAW, Bias
from .method import Method
from .shared import strata


def _model(config: Config, frame: Frame) -> Survivors:
    return Survivors(under(frame.weights, frame.words, 1 << config.word_bits))


class MultinomialIid(Circuit):
    """Multinomial resampling: M independent random points, in the order drawn.

    Latency: mostly the engine's. Throughput: a survivor a clock in each lane.
    """

    def resample(self) -> Beats:
        sweep = self.places()
        points = strata.random_fractions(self, sweep)
        return locate(self, Absolute(valid=sweep.valid, last=sweep.last, points=points))


METHOD = Method(
    name="multinomial-iid",
    summary="M independent draws, in the order drawn",
    model=_model,
    circuit=MultinomialIid,
    points=Order.ANY,
    most_lanes=32,
    citation=LI,
    clocks="M / P",
    variance="binomial",
    bias=Bias.NONE,
    copies=ANY_COPIES,
    words=WORD_PER_DRAW,
    ascending=False,
    independent_draws=True,
)
