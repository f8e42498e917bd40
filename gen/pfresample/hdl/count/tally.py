"""From survivors to counts."""

from amaranth.hdl import Cat, Signal
from amaranth.lib.wiring import In, Out

from ...toolkit.lib.block import Block
from ...toolkit.lib.scope import piped


class Tally(Block):
    """Turns ascending indices into a count of copies for every particle, zeros included.

    A particle leaves with the `fields` of its last input beat. The block must be reset after each
    frame.

    Latency: 1. Throughput: a clock for each input beat, and one for each particle.
    """

    latency = 1

    def __init__(self, index_bits: int, copies_bits: int, count_bits: int, **fields: int) -> None:
        super().__init__(
            {
                "i": In(piped(last=1, index=index_bits, count=copies_bits, **fields)),
                "last_particle": In(index_bits),
                "o": Out(piped(last=1, count=count_bits, **fields)),
            }
        )
        m, i, o = self.m, self.i, self.o
        particle = Signal(index_bits)
        kept = Signal(sum(fields.values()), reset_less=True)
        # The entry that waits until `particle` has caught up with it.
        entry_index = Signal(index_bits, reset_less=True)
        entry_copies = Signal(copies_bits, reset_less=True)
        entry_fields = Signal.like(kept, reset_less=True)
        entry_valid = Signal()
        entry_last = Signal()
        behind = Signal()
        flushing = Signal()

        m.d.comb += [
            i.advance.eq(o.advance & ~behind),
            o.valid.eq(behind),
            o.last.eq(particle == self.last_particle),
            Cat(getattr(o, name) for name in fields).eq(kept),
        ]
        with m.If(o.advance & behind):
            m.d.sync += [o.count.eq(0), particle.eq(particle + 1)]
            m.d.sync += behind.eq(~o.last & (flushing | (particle + 1 != entry_index)))
        with m.Elif(o.advance):
            with m.If(entry_valid):
                m.d.sync += [o.count.eq(o.count + entry_copies), kept.eq(entry_fields)]
            m.d.sync += [
                entry_index.eq(i.index),
                entry_copies.eq(i.count),
                entry_fields.eq(Cat(getattr(i, name) for name in fields)),
                entry_valid.eq(i.valid),
                entry_last.eq(i.valid & i.last),
                flushing.eq(entry_last),
                behind.eq(entry_last | i.valid & (i.index != particle)),
            ]
