"""From counts to survivors."""

from amaranth.hdl import Cat, Signal
from amaranth.lib.wiring import In, Out

from ...toolkit.lib.block import Block
from ...toolkit.lib.pipeline import align, concat
from ...toolkit.lib.scope import piped


class Replicator(Block):
    """A run-length decoder: repeats each input beat as often as its count says.

    `fields` are the widths of what is repeated. A frame's counts must not all be zero, and the
    block must be reset after each frame.

    Latency: 3. Throughput: an input beat takes `max(count, 1)` clocks.
    """

    def __init__(self, count_bits: int, **fields: int) -> None:
        super().__init__(
            {"i": In(piped(last=1, count=count_bits, **fields)), "o": Out(piped(last=1, **fields))}
        )
        m, entry = self.m, self.receive(self.i)
        valid, count = entry["valid"], entry["count"]
        some, several, ends, count, payload = align(
            (valid & (count != 0)).reg("some"),
            (valid & (count[1:] != 0)).reg("several"),
            (valid & entry["last"]).reg("ends"),
            count,
            concat(*(entry[name] for name in fields)).reg("entry"),
        )
        pipe = self.pipeline("copies", some.stage + 2)

        copy = Signal(len(payload), reset_less=True)
        copies = Signal(len(count), reset_less=True)
        copy_valid = Signal()
        more = Signal()
        ending = Signal()
        m.d.comb += some.pipe.advance.eq(pipe.advance & ~more)
        with m.If(pipe.advance & more):
            m.d.sync += [copies.eq(copies - 1), more.eq(copies != 2)]
        with m.Elif(pipe.advance):
            m.d.sync += [copy.eq(payload.value), copies.eq(count.value)]
            m.d.sync += [copy_valid.eq(some.value), more.eq(several.value), ending.eq(ends.value)]

        # Each copy waits for the next one or for the frame's end, to learn whether it is the last.
        held = Signal.like(copy, reset_less=True)
        held_valid = Signal()
        ended = Signal()
        with m.If(pipe.advance):
            m.d.sync += ended.eq(ending & ~more)
            with m.If(copy_valid):
                m.d.sync += [held.eq(copy), held_valid.eq(1)]

        m.d.comb += Cat(getattr(self.o, name) for name in fields).eq(held)
        leaves = pipe.enter_valid(held_valid & copy_valid | ended)
        self.latency = self.send(self.o, leaves, last=pipe.enter("last", ended))
