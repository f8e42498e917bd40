"""A FIFO between two streams."""

from amaranth.hdl import Const, Mux, ShapeLike, Signal, Value
from amaranth.lib import stream, wiring
from amaranth.lib.wiring import In, Out

from ..devices import GENERIC, Device
from .block import Block
from .buffers import drain
from .memory import Store
from .pipeline import Pipeline

# `ready` takes no notice of the beat that is being read, so fewer words would slow it.
_LEAST_DEPTH = 5


class Queue(Block):
    """A FIFO in RAM between two streams, with registers on both sides.

    It holds at least `depth` beats.

    Latency: 2 and a RAM's. Throughput: a beat a clock.
    """

    def __init__(self, shape: ShapeLike, depth: int, device: Device = GENERIC) -> None:
        super().__init__(
            {"i": In(stream.Signature(shape)), "o": Out(stream.Signature(shape))}, device
        )
        m, depth, beat = self.m, max(depth, _LEAST_DEPTH), Value.cast(self.i.payload)
        entering, leaving = Pipeline(self, Const(1)), self.pipeline("leaving", start=1)
        # A stalled read may not have reached the RAM, so its word is not free yet. The outlet's
        # registers make up for that one.
        most = depth - 1
        level = Signal(range(most + 1))
        some = Signal()
        writes = Signal()
        reads = Signal()
        m.d.comb += [writes.eq(self.i.valid & self.i.ready), reads.eq(some & leaving.advance)]
        m.d.sync += [
            some.eq(writes | (level > 1) | some & ~reads),
            self.i.ready.eq((level < most - 1) | (level == most - 1) & ~writes),
        ]
        with m.If(writes != reads):
            m.d.sync += level.eq(level + Mux(reads, -1, 1))

        store = Store(self, "waiting", len(beat), depth)
        tail = entering.enter("tail", self._pointer("tail", depth, writes))
        store.write(tail, entering.enter("beat", beat), entering.enter_valid(writes))
        oldest = store.read(leaving.enter("head", self._pointer("head", depth, reads)))
        outlet, self.latency = drain(leaving.enter_valid(some), oldest)
        wiring.connect(m, outlet, wiring.flipped(self.o))

    def _pointer(self, name: str, depth: int, moves: Value) -> Signal:
        pointer = self.signal(name, range(depth))
        with self.m.If(moves):
            self.m.d.sync += pointer.eq(Mux(pointer == depth - 1, 0, pointer + 1))
        return pointer
