"""Residual resampling with tags."""

import numpy as np

from ..hdl.count.quotas import heaviest, quotas
from ..hdl.frame.circuit import Circuit
from ..hdl.frame.values import Beats
from ..model import survivors
from ..model.frame import Frame
from ..model.survivors import Survivors, replicate
from ..options.config import Config
from ..toolkit.lib.arithmetic import excess, smaller
from ..toolkit.lib.folds import ordinal, total
from ..toolkit.lib.pipeline import choose, combine
from .claims import ANY_COPIES, HONG, Bias
from .method import Method

#: The low three bits of the quarters that make Tag1, Tag2 and Tag3.
_TAGS = ((7,), (2, 6), (1, 5))


def _model(config: Config, frame: Frame) -> Survivors:
    weights, outputs = frame.weights, frame.outputs
    quarters = np.minimum(survivors.quotas(weights, 4 * outputs)[0], 4 * outputs - 1)
    wanted = (quarters >> 2) + (quarters & 7 == 3)
    counts = np.diff(np.minimum(np.cumsum(wanted), outputs), prepend=0)
    for tag in _TAGS:
        counts[np.flatnonzero(np.isin(quarters & 7, tag))[: outputs - counts.sum()]] += 1
    counts[np.argmax(weights)] += outputs - counts.sum()
    return replicate(counts)


class Tagged(Circuit):
    """Residual resampling with tags: expected counts have two fraction bits, and their low bits
    decide who gets the copies left over. A first pass finds how many those are.

    Latency: mostly the divider's in `quotas`. Throughput: a frame in `METHOD.clocks`.
    """

    def resample(self) -> Beats:
        config, outputs = self.config, self.frame.outputs
        sweep, weight = self.particles(laps=2)
        first, second = sweep.in_lap(0), sweep.in_lap(1)
        quarters, _ = quotas(weight, outputs << 2, self.frame.total)
        quarters = smaller(quarters, ((outputs << 2) - 1)[: len(quarters)]).reg("quarters")
        wanted = (quarters[2:] + (quarters[:3] == 3))[: config.count_bits].reg("wanted")

        sum_bits = (config.max_outputs + config.particles).bit_length()
        left = excess(outputs, total("wanted_so_far", sum_bits, second, wanted).before).reg("left")
        count = smaller(wanted, left).reg("granted")
        missing = excess(outputs, total("all_wanted", sum_bits, first, wanted).final).reg("missing")

        rank_bits = config.particles.bit_length()
        for number, values in enumerate(_TAGS, 1):
            name = f"tag{number}"
            tag = combine(lambda bits, of=values: bits.matches(*of), quarters[:3]).reg(name)
            rank = ordinal(f"{name}_rank", rank_bits, (second & tag).at(missing.stage)).before
            served = (tag & (rank < missing)).reg(f"{name}_served")
            count = (count + served)[: len(count)].reg(f"{name}_granted")
            tags = ordinal(f"{name}_number", rank_bits, first & tag).final
            missing = excess(missing, tags).reg(f"{name}_missing")

        is_heaviest = (sweep.position == heaviest(first, weight, sweep.position)).reg("is_heaviest")
        count = (count + choose(is_heaviest, missing, 0)).reg("all_granted")
        return self.counted(second, sweep.last, count, passes=2)


METHOD = Method(
    name="tagged",
    summary="shares in quarters, with tags that say who gets the copies left over",
    model=_model,
    circuit=Tagged,
    citation=HONG,
    clocks="2n + M; counts: 2n",
    variance="none",
    bias=Bias.SOME,
    copies=ANY_COPIES,
)
