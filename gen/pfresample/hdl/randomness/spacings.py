"""Exponential variates whose sum is known before the first is used."""

from amaranth.hdl import Signal, Value
from amaranth.lib import stream, wiring
from amaranth.lib.wiring import In, Out

from ...toolkit.lib.block import Block
from ...toolkit.lib.fifo import Fifo


class Spacings(Block):
    """Gives the gaps between sorted random points, as exponential variates. It first sums a frame's
    variates, so that the points can be normalised, and then gives them again.

    For each request it sums `count` + 1 and gives the first `count`. One frame's are summed while
    the frame before uses its own. With `trailed`, they come again from `trail`, a second source of
    the same sequence, and no RAM holds them. `span` is their sum plus one, at most `largest_span`.
    It holds while `known` is high: from when a frame is `running` until it has `retired`.

    Latency: `count` + 3. Throughput: a variate a clock.
    """

    latency = 3

    def __init__(self, bits: int, most: int, *, trailed: bool) -> None:
        variates = stream.Signature(bits)
        self.largest_span = (most + 1) * ((1 << bits) - 1) + 1
        super().__init__(
            {
                "lead": In(variates),
                **({"trail": In(variates)} if trailed else {}),
                "requested": In(1),
                "count": In(range(most + 1)),
                "started": Out(1),
                "running": In(1),
                "retired": In(1),
                "span": Out(self.largest_span.bit_length()),
                "known": Out(1),
                "o": Out(variates),
            }
        )
        m = self.m
        running_sum = Signal.like(self.span, reset_less=True)
        remaining = Signal(range(-1, most), reset_less=True)
        summing = Signal()
        summed = Signal()
        extra = remaining < 0
        has_room = self._skip_extra() if trailed else self._queue(most, summing & ~extra)

        m.d.comb += [
            self.started.eq(self.requested & ~summing & ~summed),
            self.lead.ready.eq(summing & has_room),
        ]
        with m.If(self.started):
            m.d.sync += [running_sum.eq(1), remaining.eq(self.count - 1), summing.eq(1)]
        with m.Elif(self.lead.valid & self.lead.ready):
            m.d.sync += running_sum.eq(running_sum + self.lead.payload)
            m.d.sync += [remaining.eq(remaining - 1), summing.eq(~extra), summed.eq(extra)]

        frame_span = Signal.like(running_sum, reset_less=True)
        m.d.comb += self.span.eq(frame_span)
        with m.If(self.running & summed & ~self.known):
            m.d.sync += [frame_span.eq(running_sum), self.known.eq(1), summed.eq(0)]
        with m.If(self.retired):
            m.d.sync += self.known.eq(0)

    def _skip_extra(self) -> Value:
        """Passes `trail` on, less the one variate of each frame that is only summed."""
        skip = Signal()
        self.m.d.sync += skip.eq(self.retired | skip & ~self.trail.valid)
        self.m.d.comb += [
            self.o.valid.eq(self.trail.valid & ~skip),
            self.o.payload.eq(self.trail.payload),
            self.trail.ready.eq(self.o.ready | skip),
        ]
        return Value.cast(1)

    def _queue(self, most: int, keep: Value) -> Value:
        fifo = Fifo(width=len(self.lead.payload), depth=max(most, 3) + 1)
        self.add("variates", fifo)
        self.m.d.comb += [fifo.w_data.eq(self.lead.payload), fifo.w_en.eq(self.lead.valid & keep)]
        wiring.connect(self.m, fifo.r_stream, wiring.flipped(self.o))
        return fifo.w_rdy
