"""Many random bits at once, from a generator that gives a few a clock."""

from amaranth.hdl import Cat, Signal
from amaranth.lib import stream
from amaranth.lib.wiring import In, Out

from ...toolkit.lib.block import Block


class Collector(Block):
    """A width converter: joins several narrow beats into one wide beat, the first lowest.

    It collects the next `beats` while one waits.

    Latency: `beats` + 1. Throughput: a joined beat in `beats` + 1 clocks.
    """

    def __init__(self, bits: int, beats: int) -> None:
        super().__init__(
            {"i": In(stream.Signature(bits)), "o": Out(stream.Signature(bits * beats))}
        )
        m, i, o = self.m, self.i, self.o
        self.latency = beats + 1
        collected = Signal(bits * beats, reset_less=True)
        joined = Signal(bits * beats, reset_less=True)
        count = Signal(range(beats))
        full = Signal()

        m.d.comb += [i.ready.eq(~full), o.payload.eq(joined)]
        with m.If(i.valid & i.ready):
            m.d.sync += [collected.eq(Cat(collected[bits:], i.payload)), count.eq(count + 1)]
            with m.If(count == beats - 1):
                m.d.sync += [count.eq(0), full.eq(1)]
        with m.If(~o.valid):
            m.d.sync += [joined.eq(collected), o.valid.eq(full)]
            with m.If(full):
                m.d.sync += full.eq(0)
        with m.Elif(o.ready):
            m.d.sync += o.valid.eq(0)
