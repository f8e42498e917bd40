"""Branch-kill resampling."""

from ..hdl.count.quotas import quotas
from ..hdl.frame.values import Beats
from ..model import survivors
from ..model.frame import Frame
from ..model.survivors import Survivors, replicate
from ..options.config import Config
from .claims import LI, NEAREST_COPIES, WORD_PER_PARTICLE, Bias, Total
from .method import Method
from .shared import rounding


def _model(config: Config, frame: Frame) -> Survivors:
    whole, remainders = survivors.quotas(frame.weights, frame.outputs)
    counts = whole + rounding.lucky(config, frame, remainders)
    return replicate(rounding.never_empty(counts, frame.weights))


class BranchKill(rounding.Rounding):
    """Branch-kill resampling: each particle's expected count is rounded up or down at random.

    Latency: mostly the divider's in `quotas`. Throughput: a frame in `METHOD.clocks`.
    """

    def resample(self) -> Beats:
        sweep, weight = self.particles()
        whole, remainder = quotas(weight, self.frame.outputs, self.frame.total)
        return self.never_empty(sweep, weight, whole + self.lucky(sweep, remainder))


METHOD = Method(
    name="branch-kill",
    summary="each share rounded up or down at random",
    model=_model,
    circuit=BranchKill,
    citation=LI,
    clocks=rounding.CLOCKS,
    variance="lowest",
    bias=Bias.NONE,
    copies=NEAREST_COPIES,
    words=WORD_PER_PARTICLE,
    varying_total=Total(
        "M + n - 1", lambda size, outputs: outputs + size - 1, rounding.roomy_outputs
    ),
)
