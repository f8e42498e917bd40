"""Where a pipeline meets a stream."""

import itertools

from amaranth.hdl import Cat, Const, Mux, ShapeLike, Signal, Value
from amaranth.lib import stream
from amaranth.lib.wiring import In, Out

from ..devices import GENERIC, Device
from .block import Block
from .memory import Store
from .pipeline import Pipeline, Staged, align
from .scope import piped
from .twin import twin


class Skid(Block):
    """A skid buffer: it puts a register on a stream's data, valid and ready.

    It is ready a clock after a reset, or if it is `eager`, even during one.
    Latency: 1. Throughput: a beat a clock.
    """

    latency = 1

    def __init__(self, shape: ShapeLike, *, eager: bool = False) -> None:
        super().__init__({"i": In(stream.Signature(shape)), "o": Out(stream.Signature(shape))})
        m, payload = self.m, Value.cast(self.i.payload)
        head = Signal.like(payload, reset_less=True)
        spare = Signal.like(payload, reset_less=True)
        spare_valid = Signal()
        waiting = Signal()
        ready = Signal(init=1, name="empty") if eager else self.i.ready
        if eager:
            m.d.comb += self.i.ready.eq(ready)

        m.d.comb += [
            waiting.eq(spare_valid | self.i.valid & self.i.ready),
            Value.cast(self.o.payload).eq(head),
        ]
        with m.If(self.i.ready):
            m.d.sync += spare.eq(payload)
        with m.If(self.o.ready | ~self.o.valid):
            m.d.sync += head.eq(Mux(spare_valid, spare, payload))
            m.d.sync += [self.o.valid.eq(waiting), spare_valid.eq(0), ready.eq(1)]
        with m.Else():
            m.d.sync += [spare_valid.eq(waiting), ready.eq(~waiting)]


class Backlog(Block):
    """A FIFO behind a pipeline that never stalls. It takes every beat, and lowers the output `room`
    early enough to pause the pipeline's source.

    Up to `in_flight` beats may come after `room` falls.

    Latency: 1 and a RAM's. Throughput: a beat a clock, if the receiver's `advance` does not wait
    for `valid`.
    """

    def __init__(self, bits: int, in_flight: int, device: Device = GENERIC) -> None:
        members = {"i": In(stream.Signature(bits, always_ready=True)), "room": Out(1, init=1)}
        super().__init__({**members, "o": Out(piped(payload=bits))}, device)
        m, depth = self.m, 1 << (in_flight + 2).bit_length()
        depth = device.fifo_depth(bits, depth)
        store, pipe = Store(self, "beats", bits, depth), self.pipeline("read")
        write_address = Signal(range(depth))
        read_address = Signal(range(depth))
        level = Signal(range(depth + 1))
        some = Signal()
        taken = some & pipe.advance
        # The flags come late, so they enable the counters and stay out of their carry chains.
        with m.If(self.i.valid):
            m.d.sync += write_address.eq(write_address + 1)
        with m.If(taken):
            m.d.sync += read_address.eq(read_address + 1)
        with m.If(self.i.valid ^ taken):
            m.d.sync += level.eq(Mux(self.i.valid, level + 1, level - 1))
        m.d.sync += [
            some.eq(self.i.valid | (level[1:] != 0) | some & ~taken),
            # This register and the level's each let one more beat through.
            self.room.eq(level < depth - in_flight - 1),
        ]
        load = Pipeline(self, Const(1))
        store.write(
            *(load.enter("i", each) for each in (write_address, self.i.payload, self.i.valid))
        )
        beat = store.read(pipe.enter("read_address", read_address))
        self.latency = 1 + self.send(self.o, pipe.enter_valid(some), payload=beat)


class WideOutlet(Block):
    """An output FIFO for wide beats, cut into narrow FIFOs and skid buffers that run in step, so
    that no enable has a large fan-out.

    Each has a part of the payload, and its own count of the beats.

    Latency: 1, a `Backlog`'s and a `Skid`'s. Throughput: a beat a clock.
    """

    def __init__(self, bits: int, in_flight: int, device: Device) -> None:
        members = {"i": In(stream.Signature(bits, always_ready=True)), "room": Out(1, init=1)}
        super().__init__({**members, "o": Out(stream.Signature(bits))}, device)
        o, pipe = self.o, Pipeline(self, Const(1))
        valid, payload = pipe.enter_valid(self.i.valid), pipe.enter("payload", self.i.payload)
        # The last part takes what is left over, since a narrow one would have a faster RAM.
        starts = range(0, bits - device.widest_block + 1, device.widest_block)
        parts = []
        for low, high in itertools.pairwise([*starts, bits]):
            backlog = twin(Backlog, high - low, in_flight + 1, device)
            self.add(f"backlog_from_bit{low}", backlog)
            skid = self.add(f"skid_from_bit{low}", twin(Skid, high - low))
            own_valid = valid.duplicate(f"valid_from_bit{low}")
            self.drive(backlog.i, valid=own_valid, payload=payload.at(1)[low:high])
            self.drive(skid.i, valid=backlog.o.valid, payload=backlog.o.payload)
            self.connect(backlog.o.advance.eq(skid.i.ready), skid.o.ready.eq(o.ready))
            parts.append(skid.o.payload)
        # Amaranth would go through all of the payload for each assignment to a part of it.
        self.connect(o.payload.eq(Cat(parts)), self.room.eq(backlog.room), o.valid.eq(skid.o.valid))
        self.latency = 1 + backlog.latency + skid.latency


def drain(valid: Staged, payload: Staged, *, lanes: int = 1) -> tuple[stream.Interface, int]:
    """Ends a pipeline in a stream. Returns the stream and its stage.

    The pipeline stalls with the stream, unless one enable for all of its `lanes` would be the
    longest path. Then its source pauses, if it has one, and a FIFO catches the beats in flight.
    """
    valid, payload = align(valid, payload)
    scope, source, stage = valid.pipe.scope, valid.pipe.source, valid.stage
    device, offered, data, advance = scope.device, valid.value, payload.value, valid.pipe.advance
    if source and device.needs_split_outlet(len(data)):
        wide = WideOutlet(len(data), stage - source.stage, device)
        scope.add("outlet", wide, lasting=True)
        scope.connect(wide.i.valid.eq(offered), wide.i.payload.eq(data), source.room.eq(wide.room))
        return wide.o, stage + wide.latency
    skid = scope.add("outlet", Skid(len(payload)), lasting=True)
    if source and device.needs_free_running(lanes):
        backlog = Backlog(len(payload), stage - source.stage, device)
        scope.add("backlog", backlog, lasting=True)
        scope.connect(backlog.i.valid.eq(offered), backlog.i.payload.eq(data))
        scope.connect(source.room.eq(backlog.room))
        offered, data, advance = backlog.o.valid, backlog.o.payload, backlog.o.advance
        stage += backlog.latency
    scope.connect(skid.i.valid.eq(offered), skid.i.payload.eq(data), advance.eq(skid.i.ready))
    return skid.o, stage + skid.latency
