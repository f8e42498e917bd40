"""Which particles count, and the extremes of a field, found while a frame is stored."""

import operator

from amaranth.hdl import Mux
from amaranth.lib.wiring import In, Out

from ...toolkit.devices import GENERIC, Device
from ...toolkit.lib.arithmetic import larger, reduce_pairs, smaller
from ...toolkit.lib.block import Datapath
from ...toolkit.lib.folds import Fold, minimum, sticky
from ...toolkit.lib.pipeline import choose, concat


class CountedWeights(Datapath):
    """Gives the weights for means and variances: the particles' own, or 1 for each if all of a
    frame's are zero.

    Until a weight above zero has come, each particle that is `present` counts once, in case none
    ever does. The beat that brings one is marked `afresh`, and all sums start again with it.
    `clear` starts the next frame.

    Latency: 1, or 2 in a design that spans its part. Throughput: a beat a clock.
    """

    def __init__(self, weight_bits: int, lanes: int, device: Device = GENERIC) -> None:
        super().__init__(
            {
                "valid": In(1),
                "clear": In(1),
                "weights": In(weight_bits * lanes),
                "present": In(lanes),
                "counted": Out(weight_bits * lanes),
                "afresh": Out(1),
            }
        )
        valid, weights, present = self.marking(), self.moving("weights"), self.moving("present")
        weighty = weights
        if device.spans_part:
            weighty = concat(*(each != 0 for each in weights.split(lanes))).reg("weighty")
        some = (valid & (weighty != 0)).reg("some")
        seen = sticky("seen", some, self.clear).before
        counted = [
            (weight | present[lane] & ~some & ~seen).named(f"counted_lane{lane}")
            for lane, weight in enumerate(weights.split(lanes))
        ]
        self.give(counted=concat(*counted), afresh=(some & ~seen).named("afresh"))


class SeveralSeen(Datapath):
    """Tells whether at least two of a frame's particles have had their bit of `marks` set.

    `clear` starts the next frame.

    Latency: 2. Throughput: a beat a clock.
    """

    def __init__(self, lanes: int) -> None:
        super().__init__({"valid": In(1), "clear": In(1), "marks": In(lanes), "several": Out(1)})
        valid, marks = self.marking(), self.moving("marks")
        one, two = (marks != 0).reg("one"), (marks & marks - 1 != 0).reg("two")
        earlier = Fold("earlier", 1, valid, operator.or_, one, clear=self.clear).before
        several = Fold("seen", 1, valid, operator.or_, two | one & earlier, clear=self.clear)
        self.give(several=several.after)


class Extent(Datapath):
    """Gives the range, maximum less minimum, of a state field over a frame.

    The values are unsigned, and only lanes whose bit of `counts` is set take part. `clear` starts
    the next frame.

    Latency: 3 + log2 of the lanes. Throughput: a beat a clock.
    """

    def __init__(self, bits: int, lanes: int) -> None:
        marks = {"valid": In(1), "clear": In(1), "counts": In(lanes)}
        super().__init__({**marks, "values": In(bits * lanes), "extent": Out(bits)})
        valid, counts = self.marking(), self.moving("counts")
        values = list(enumerate(self.moving("values").split(lanes)))
        lows = [choose(counts[k], each, (1 << bits) - 1).reg(f"low{k}") for k, each in values]
        highs = [choose(counts[k], each, 0).reg(f"high{k}") for k, each in values]
        least = minimum("least", valid, reduce_pairs("least_of", smaller, lows), self.clear)
        high = reduce_pairs("most_of", larger, highs)
        most = Fold("most", bits, valid, lambda a, b: Mux(a < b, b, a), high, clear=self.clear)
        self.give(extent=(most.after - least.after)[:bits].reg("difference"))
