"""The sequential scan with pre-fetch. `model.scan_timing` is its cycle model."""

import functools
import operator

from amaranth.hdl import Cat, Mux, Signal
from amaranth.lib.wiring import In, Out

from ...toolkit.lib.arithmetic import add_or_subtract
from ...toolkit.lib.block import Block
from ...toolkit.lib.pipeline import Staged, choose
from ...toolkit.lib.scope import piped


def _oldest_passing(newest: Staged, passes: Staged) -> Staged:
    """The priority encoder. Bit j of `passes` is for the sum that is j + 1 before the newest."""
    if not len(passes):
        return newest
    edges = (passes & ~(passes >> 1)).reg("edges")
    ages = (choose(edges[age], age + 1, 0) for age in range(len(passes)))
    age = functools.reduce(operator.or_, ages).reg("age")
    return (newest - age)[: len(newest)].reg("index")


class Scan(Block):
    """A sequential search: steps through the cumulative weights and the ascending points together,
    and gives the index of the first sum above each point.

    Each point comes as its distance from the one before, and so does each sum, unless they are
    `cumulative`. A buffer keeps the newest `depth` sums, each as its distance below the current
    point, in `bits` bits. A comparison is then a sign bit that is already in a register, and the
    loop is one addition long. The block must be reset after each frame.

    Latency: 1, and 3 more with a depth above 1. Throughput: a survivor a clock, but for up to one
    stall for each sum.
    """

    def __init__(self, bits: int, index_bits: int, depth: int, *, cumulative: bool) -> None:
        super().__init__(
            {
                "sums": In(piped(last=1, gain=bits)),
                "points": In(piped(last=1, step=bits)),
                "o": Out(piped(last=1, index=index_bits)),
            }
        )
        m, sums, points, pipe = self.m, self.sums, self.points, self.pipeline("scan", 1)
        # The point less each sum, newest first.
        gaps = [Signal(bits, name=f"gap_age{age}") for age in range(depth)]
        newest = Signal(index_bits, init=(1 << index_bits) - 1)
        # The first clock counts as a hit with no survivor, which brings in the first point.
        hit = Signal(init=1)
        fetch = Signal()
        started = Signal()
        last_sum = Signal()
        last_point = Signal()
        finished = Signal()
        supplied = Signal()
        moves = Signal()
        m.d.comb += [
            supplied.eq((points.valid | last_point) & (sums.valid | last_sum) & ~finished),
            moves.eq(pipe.advance & supplied),
            points.advance.eq(moves & hit | ~points.valid),
            sums.advance.eq(moves & fetch | ~sums.valid),
        ]

        rise = Mux(hit, points.step, 0)
        if cumulative:
            point = Signal(bits)
            with m.If(moves):
                m.d.sync += point.eq(point + rise)
            first = Mux(fetch, point, gaps[0]) + rise - Mux(fetch, sums.gain, 0)
        elif depth == 1:
            first = add_or_subtract(gaps[0], hit, points.step, sums.gain)
        else:
            first = gaps[0] + rise - Mux(fetch, sums.gain, 0)
        following = [first, *(Mux(fetch, *gaps[age : age + 2]) + rise for age in range(depth - 1))]

        with m.If(moves):
            at_end = last_sum | fetch & sums.last
            m.d.sync += [gap.eq(value) for gap, value in zip(gaps, following, strict=True)]
            m.d.sync += [
                # In an all-zero frame no sum passes, so the last one takes every point.
                hit.eq(following[0][bits - 1] | at_end),
                fetch.eq(~following[-1][bits - 1] & ~at_end),
                last_sum.eq(at_end),
                newest.eq(newest + fetch),
                started.eq(1),
            ]
            with m.If(hit):
                m.d.sync += [last_point.eq(points.last), finished.eq(last_point)]

        passes = pipe.enter("passes", Cat(gap[-1] for gap in gaps[1:]))
        self.latency = self.send(
            self.o,
            pipe.enter_valid(supplied & hit & started),
            last=pipe.enter("last", last_point),
            index=_oldest_passing(pipe.enter("newest", newest), passes),
        )
