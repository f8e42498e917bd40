"""Random words for a frame whose end is known only after more have been drawn."""

from amaranth.hdl import Const, ShapeLike, Signal, Value
from amaranth.lib import stream, wiring
from amaranth.lib.wiring import In, Out
from amaranth.utils import ceil_log2

from ...toolkit.devices import GENERIC, Device
from ...toolkit.lib.block import Block
from ...toolkit.lib.buffers import Skid
from ...toolkit.lib.memory import Store
from ...toolkit.lib.pipeline import Pipeline


class Rewind(Block):
    """A replay buffer for random words. Those that were read ahead for a frame that ended early are
    given again, so that none is skipped.

    Each clock of `spent` frees the oldest word, and `again` goes back to the oldest that is kept.
    `spent` must be low from the clock of `again` until a word has left again.

    Latency: a RAM's and 3, also after `again`. Throughput: a word a clock, while no more than
    `in_flight` have left and are not spent.
    """

    def __init__(self, shape: ShapeLike, in_flight: int, device: Device = GENERIC) -> None:
        words = stream.Signature(shape)
        super().__init__({"i": In(words), "spent": In(1), "again": In(1), "o": Out(words)}, device)
        m, payload = self.m, Value.cast(self.i.payload)
        # Its own stages hold words too.
        depth = 1 << ceil_log2(in_flight + 12)
        oldest, following, free = (
            self.signal(name, range(depth)) for name in ("oldest", "following", "free")
        )
        kept = Signal.like(free)
        ring = Store(self, "ring", len(payload), depth)

        arrival, accepted = Pipeline(self, Const(1)), self.i.valid & self.i.ready
        ring.write(*(arrival.enter("arrival", each) for each in (free, payload, accepted)))
        m.d.comb += kept.eq(free - oldest)
        m.d.sync += [
            free.eq(free + accepted),
            oldest.eq(oldest + self.spent),
            self.i.ready.eq(kept < depth - 2),
        ]

        skid = self.add_cleared_by("head", Skid(shape), self.again)
        wiring.connect(m, skid.o, wiring.flipped(self.o))
        reading = Pipeline(self, skid.i.ready, clear=self.again)
        valid = reading.enter_valid(following != free)
        word = ring.read(reading.enter("following", following))
        self.connect(skid.i.valid.eq(valid.at(word.stage).value), skid.i.payload.eq(word.value))
        with m.If(self.again):
            m.d.sync += following.eq(oldest)
        with m.Elif(reading.advance & valid.value):
            m.d.sync += following.eq(following + 1)
        self.latency = 2 + word.stage + skid.latency
