"""Methods that round each particle's share by itself, so that the total varies."""

import math

import numpy as np

from ...hdl.count.quotas import heaviest
from ...hdl.frame.circuit import Circuit
from ...hdl.frame.values import Beats
from ...model.frame import Frame
from ...model.survivors import scaled_words
from ...numeric.integers import Integers
from ...options.config import Config
from ...toolkit.lib.folds import Fold, ordinal
from ...toolkit.lib.multiplier import fraction_of
from ...toolkit.lib.pipeline import Staged, choose
from ...toolkit.lib.sweep import Sweep

CLOCKS = "n + M; counts: n"
_CHANCE_OF_A_CUT = 1e-4


def roomy_outputs(particles: int) -> int:
    """An M at which N random roundings rarely give more than N survivors, by Hoeffding's bound."""
    room = math.ceil(math.sqrt(particles * -math.log(_CHANCE_OF_A_CUT) / 2))
    return max(particles - room, particles // 2)


def lucky(config: Config, frame: Frame, remainders: Integers) -> Integers:
    """Whether each share is rounded up, which it is with probability `remainder / W`."""
    return scaled_words(frame.words, frame.total, config.word_bits) < remainders


def never_empty(counts: Integers, weights: Integers) -> Integers:
    """If no particle has a copy, the heaviest gets one."""
    if not counts.any():
        counts[np.argmax(weights)] = 1
    return counts


class Rounding(Circuit):
    """The circuits of `lucky` and `never_empty`."""

    def lucky(self, sweep: Sweep, remainder: Staged) -> Staged:
        chance = fraction_of("chance", self.frame.total, self.word_per_beat(sweep))
        return (chance < remainder).reg("lucky")

    def never_empty(
        self, sweep: Sweep, weight: Staged, count: Staged, new_weight: Staged | None = None
    ) -> Beats:
        if not self.config.shrinks:
            # With M >= n, the heaviest particle's quota is at least one.
            return self.counted(sweep.valid, sweep.last, count, weight=new_weight)
        count = count.reg("copies")
        some = Fold("some", 1, sweep.valid, lambda some, count: some | count.any(), count).after
        rescue = sweep.last & ~some
        own = ordinal("own_index", self.config.index_bits, sweep.valid.at(rescue.stage)).before
        index = choose(rescue, heaviest(sweep.valid, weight, sweep.position), own)
        # An all-zero frame keeps its last index, so that it is the slowest frame.
        index = choose(self.frame.all_zero, own, index)
        count |= rescue
        return self.counted(sweep.valid, sweep.last, count, weight=new_weight, index=index)
