"""Rounding-copy resampling."""

from ..hdl.count.quotas import quotas
from ..hdl.frame.values import Beats
from ..model import survivors
from ..model.frame import Frame
from ..model.survivors import Survivors, replicate
from ..options.config import Config
from .claims import LI, NEAREST_COPIES, Bias, Total
from .method import Method
from .shared import rounding


def _model(config: Config, frame: Frame) -> Survivors:
    whole, remainders = survivors.quotas(frame.weights, frame.outputs)
    return replicate(rounding.never_empty(whole + (2 * remainders >= frame.total), frame.weights))


class RoundingCopy(rounding.Rounding):
    """Rounding-copy resampling: each particle's expected count is rounded to the nearest.

    Latency: mostly the divider's in `quotas`. Throughput: a frame in `METHOD.clocks`.
    """

    def resample(self) -> Beats:
        sweep, weight = self.particles()
        whole, remainder = quotas(weight, self.frame.outputs, self.frame.total)
        rounds_up = (remainder << 1 >= self.frame.total).reg("rounds_up")
        return self.never_empty(sweep, weight, whole + rounds_up)


METHOD = Method(
    name="rounding-copy",
    summary="each share rounded to the nearest whole number",
    model=_model,
    circuit=RoundingCopy,
    citation=LI,
    clocks=rounding.CLOCKS,
    variance="none",
    bias=Bias.SOME,
    copies=NEAREST_COPIES,
    varying_total=Total(
        "M + min(M, n // 2)",
        lambda size, outputs: outputs + min(outputs, size // 2),
        # Equal shares of 1.5 all round up, which adds a third.
        lambda particles: particles * 3 // 4,
    ),
)
