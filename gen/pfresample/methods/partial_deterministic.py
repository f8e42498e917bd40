"""Partial deterministic resampling."""

import numpy as np

from ..hdl.count.quotas import split_weight
from ..hdl.frame.values import Beats
from ..model import survivors
from ..model.frame import Frame
from ..model.survivors import Survivors, replicate
from ..numeric.integers import Integers
from ..options.config import NEW_WEIGHT_FRACTION_BITS, Config
from ..toolkit.lib.arithmetic import excess, smaller
from ..toolkit.lib.divider import divide
from ..toolkit.lib.folds import ordinal
from ..toolkit.lib.pipeline import Staged, choose
from .claims import ANY_COPIES, BOLIC, Bias
from .method import Method
from .shared import partial


def _deal(copies: int, members: Integers) -> Integers:
    """`copies` dealt evenly to the members, the odd ones to the earliest."""
    each, odd = divmod(copies, max(int(members.sum()), 1))
    counts: Integers = members * (each + (np.cumsum(members) <= odd))
    return counts


def _model(config: Config, frame: Frame) -> Survivors:
    dominating, moderate, negligible = partial.classes(config, frame)
    first, second = (dominating, moderate) if dominating.any() else (moderate, negligible)
    spare = min(max(frame.outputs - int(first.sum()), 0), int(second.sum()))
    counts = _deal(frame.outputs - spare, first) + _deal(spare, second)
    return replicate(counts, survivors.split_weight(frame.weights, counts))


class PartialDeterministic(partial.Partial):
    """Partial deterministic resampling: copies of the heaviest particles replace the lightest. A
    first pass counts each class of weight, and a second gives the copies.

    Latency: mostly two dividers'. Throughput: a frame in `METHOD.clocks`.
    """

    def resample(self) -> Beats:
        config, outputs = self.config, self.frame.outputs
        sweep, weight = self.particles(laps=2)
        first, second = sweep.in_lap(0), sweep.in_lap(1)
        classes = self.classes(weight)
        numbers = [self.number(f"{members.name}_number", first & members) for members in classes]

        # The heaviest class that has members leads, and the next one follows.
        dominated = (numbers[0] != 0).reg("dominated")
        leads = choose(dominated, *classes[:2]).reg("leads")
        follows = choose(dominated, *classes[1:]).reg("follows")
        leaders = choose(dominated, *numbers[:2]).reg("leaders")
        followers = choose(dominated, *numbers[1:]).reg("followers")
        spare = smaller(excess(outputs, leaders).reg("free"), followers).reg("spare")
        dealt = (outputs - spare)[: config.count_bits].reg("dealt")
        each, odd = divide("each", dealt, leaders, config.count_bits)

        count = choose(
            leads,
            each + self._among_first("leader", second & leads, odd),
            follows & self._among_first("follower", second & follows, spare),
        )[: config.count_bits].reg("copies")
        new_weights = split_weight(weight, count, config.weight_bits + NEW_WEIGHT_FRACTION_BITS)
        return self.counted(second, sweep.last, count, weight=new_weights, passes=2)

    def _among_first(self, name: str, when: Staged, number: Staged) -> Staged:
        rank = ordinal(f"{name}_rank", self.config.particles.bit_length(), when.at(number.stage))
        return (rank.before < number).reg(f"early_{name}")


METHOD = Method(
    name="partial-deterministic",
    summary="the dominating particles share the places of the negligible ones",
    model=_model,
    circuit=PartialDeterministic,
    options=partial.OPTIONS,
    settle=partial.settle,
    citation=BOLIC,
    clocks=partial.CLOCKS,
    variance="none",
    bias=Bias.SOME,
    copies=ANY_COPIES,
    weighted=True,
    zero_can_survive=True,
)
