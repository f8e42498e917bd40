"""The result of a frame that is all zero or passes the ESS test: the particles, in turn."""

import dataclasses

from amaranth.hdl import Const
from amaranth.lib.wiring import In, Out
from amaranth.utils import ceil_log2

from ...options.config import NEW_WEIGHT_FRACTION_BITS, Config
from ...toolkit.lib.block import Datapath, insert
from ...toolkit.lib.divider import divide
from ...toolkit.lib.folds import in_turn
from ...toolkit.lib.pipeline import Staged, choose, concat
from .values import Beats, Facts


def _indices(block: Datapath, lanes: int) -> list[Staged]:
    turn = in_turn("turn", block.marking(), block.steady_input("last_beat"))
    return [concat(Const(lane, ceil_log2(lanes)), turn) for lane in range(lanes)]


class InTurn(Datapath):
    """Bypasses the method for a frame that is not resampled, such as one whose weights are all
    zero. While `special` is high, a counter over the particles replaces the indices.

    It counts from 0 to n - 1, again and again, and must be reset after each frame.

    Latency: 0. Throughput: a beat a clock.
    """

    def __init__(self, index_bits: int, lanes: int) -> None:
        super().__init__(
            {
                "valid": In(1),
                "special": In(1),
                "last_beat": In(index_bits - ceil_log2(lanes)),
                "found": In(index_bits * lanes),
                "index": Out(index_bits * lanes),
            }
        )
        turns = concat(*_indices(self, lanes))
        self.give(index=choose(self.steady_input("special"), turns, self.moving("found")))


class EvenCounts(Datapath):
    """Gives each count its particle's index. For a frame that is not resampled, such as one whose
    weights are all zero, it also spreads the copies evenly over the particles.

    In such a `special` frame the first `odd` particles get `each` + 1, and the others `each`. It
    must be reset after each frame.

    Latency: 1. Throughput: a beat a clock.
    """

    def __init__(self, index_bits: int, count_bits: int, lanes: int) -> None:
        super().__init__(
            {
                "valid": In(1),
                "special": In(1),
                "last_beat": In(index_bits - ceil_log2(lanes)),
                "each": In(count_bits),
                "odd": In(index_bits),
                "found": In(count_bits * lanes),
                "index": Out(index_bits * lanes),
                "count": Out(count_bits * lanes),
            }
        )
        indices = _indices(self, lanes)
        each, odd = self.steady_input("each"), self.steady_input("odd")
        more = (each + 1)[:count_bits].reg("more")
        even = [
            choose((index < odd).reg(f"early_lane{lane}"), more, each)
            for lane, index in enumerate(indices)
        ]
        count = choose(self.steady_input("special"), concat(*even), self.moving("found"))
        self.give(index=concat(*indices), count=count)


def unless_special(config: Config, frame: Facts, beats: Beats) -> Beats:
    """The beats, but in a special frame with that frame's indices, counts and weights."""
    lanes, weight = config.lanes, beats.weight
    given = {"valid": beats.valid, "special": frame.special, "last_beat": frame.last_beat}
    if beats.count is None:
        assert beats.index is not None
        (index,) = insert("in_turn", InTurn(config.index_bits, lanes), **given, found=beats.index)
        beats = dataclasses.replace(beats, index=index)
    else:
        if weight is not None:
            weight = choose(beats.count == 0, 0, weight)
        each, odd = divide("even", frame.outputs, frame.size, config.count_bits)
        dealer = EvenCounts(config.index_bits, config.count_bits, lanes)
        index, count = insert("even_counts", dealer, **given, each=each, odd=odd, found=beats.count)
        beats = dataclasses.replace(beats, index=index, count=count)
    if weight is None:
        return beats
    equal = config.max_weight << NEW_WEIGHT_FRACTION_BITS
    new_weights = (choose(frame.all_zero, equal, each) for each in weight.split(lanes))
    weight = concat(*(each.fit(config.new_weight_bits) for each in new_weights))
    return dataclasses.replace(beats, weight=weight)
