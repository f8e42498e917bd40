"""Ascending points, merged with particles that have copies of their own."""

from amaranth.hdl import Mux, Signal
from amaranth.lib.wiring import In, Out

from ...toolkit.lib.arithmetic import add_or_subtract
from ...toolkit.lib.block import Block
from ...toolkit.lib.scope import piped


class Merge(Block):
    """Merges the two parts of residual resampling in index order: each particle's whole copies, and
    one copy for each random point that falls in its remainder.

    A point comes as its `step` from the one before, and a particle with its `span` on the points'
    axis. The block must be reset after each frame.

    Latency: 3. Throughput: a point or a particle a clock.
    """

    def __init__(self, step_bits: int, span_bits: int, index_bits: int, count_bits: int) -> None:
        super().__init__(
            {
                "points": In(piped(last=1, step=step_bits)),
                "no_points": In(1),
                "particles": In(piped(last=1, span=span_bits, whole=count_bits)),
                "o": Out(piped(last=1, index=index_bits, count=count_bits)),
            }
        )
        m, points, particles, pipe = self.m, self.points, self.particles, self.pipeline("merge", 2)
        gap = Signal(max(step_bits, span_bits) + 1)  # the point, less the sum of the spans so far
        index = Signal(index_bits, init=(1 << index_bits) - 1)
        copies = Signal(count_bits, reset_less=True)
        # The first two moves deliver nothing. They bring in a point, and then a particle.
        hit = Signal(init=1)
        started = Signal()
        last_point = Signal()
        last_span = Signal()
        drained = Signal()
        finished = Signal()
        supplied = Signal()
        moves = Signal()
        no_more_points = last_point | self.no_points
        m.d.comb += [
            supplied.eq(
                (points.valid | no_more_points) & (particles.valid | last_span) & ~finished
            ),
            moves.eq(pipe.advance & supplied),
            points.advance.eq(moves & hit | ~points.valid),
            particles.advance.eq(moves & ~hit | ~particles.valid),
        ]

        with m.If(moves):
            following = add_or_subtract(gap, hit, points.step, particles.span)
            at_end = last_span | ~hit & particles.last
            none_left = drained | hit & no_more_points
            # In an all-zero frame no point lies in a span, so the last particle takes them all.
            m.d.sync += [gap.eq(following), hit.eq((following[-1] | at_end) & ~none_left)]
            m.d.sync += [last_span.eq(at_end), drained.eq(none_left)]
            with m.If(hit):
                m.d.sync += last_point.eq(no_more_points | points.last)
            with m.Else():
                m.d.sync += [index.eq(index + 1), copies.eq(particles.whole)]
                m.d.sync += [started.eq(1), finished.eq(last_span)]

        self.latency = self.send(
            self.o,
            pipe.enter_valid(supplied & started).reg("entry_valid"),
            last=pipe.enter("last", last_span & ~hit).reg("entry_last"),
            index=pipe.enter("index", index).reg("entry_index"),
            count=pipe.enter("count", Mux(hit, 1, copies)).reg("entry_count"),
        )
