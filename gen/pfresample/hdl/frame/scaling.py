"""Blocks that move a frame's weights to the top of their range."""

import operator
from collections.abc import Callable, Sequence

from amaranth.hdl import Mux, Signal, Value
from amaranth.lib.wiring import In, Out

from ...toolkit.devices import Device
from ...toolkit.lib.arithmetic import reduce_pairs
from ...toolkit.lib.block import Block, Datapath, insert
from ...toolkit.lib.folds import Fold, sticky
from ...toolkit.lib.memory import Store
from ...toolkit.lib.pipeline import Staged, concat
from ...toolkit.lib.scope import piped
from ...toolkit.lib.sweep import Sweep
from .values import Beats


class Headroom(Datapath):
    """Counts the leading zeros of a frame's largest weight, or gives 0 if all are zero.

    `clear` starts the next frame.

    Latency: 2 + log2 of the lanes. Throughput: a beat a clock.
    """

    def __init__(self, bits: int, lanes: int) -> None:
        members = {"valid": In(1), "clear": In(1), "weights": In(bits * lanes)}
        super().__init__({**members, "shift": Out(range(bits))})
        beat = reduce_pairs("lanes", operator.or_, self.moving("weights").split(lanes))
        used = Fold("used", bits, self.marking(), operator.or_, beat, clear=self.clear).after
        leading_zeros = Signal(range(bits))
        for bit in range(bits):
            with self.m.If(used.value[bit]):
                self.m.d.comb += leading_zeros.eq(bits - 1 - bit)
        self.give(shift=self.pipe.enter("zeros", leading_zeros, used.stage).reg("headroom"))


def headroom(valid: Staged, weights: Sequence[Staged], clear: Value | int = 0) -> Staged:
    block = Headroom(len(weights[0]), len(weights))
    valid.pipe.scope.connect(block.clear.eq(clear))
    return insert("headroom", block, valid=valid, weights=concat(*weights))[0]


def shifted(name: str, weights: Sequence[Staged], shift: Staged) -> list[Staged]:
    """Weights that have room for it, shifted left. Latency: 1."""
    return [
        (weight << shift)[: len(weight)].reg(f"{name}_lane{lane}")
        for lane, weight in enumerate(weights)
    ]


class SecondLook(Block):
    """Buffers a frame's results in RAM, then gives them with all weights shifted left until the
    largest has its top bit set.

    It holds one frame of up to `depth` beats between resets. While `slowest` is high, it waits as
    if the frame had that many.

    Latency: the frame's length and `latency`. Throughput: a beat a clock.
    """

    def __init__(self, depth: int, lanes: int, device: Device, **fields: int) -> None:
        bits = fields["weight"] // lanes
        beat = piped(last=1, **fields)
        super().__init__(
            {"i": In(beat), "slowest": In(1), "o": Out(beat), "shift": Out(range(bits))}, device
        )
        m, given = self.m, self.receive(self.i)
        valid, last = given.pop("valid"), given.pop("last")
        end = Fold("end", range(depth), valid & ~last, lambda end: end + 1).before
        store = Store(self, "results", sum(fields.values()), depth)
        store.write(end, concat(*given.values()), valid)
        shift = headroom(valid, given["weight"].split(lanes))
        m.d.comb += self.shift.eq(shift.value)

        ended = sticky("ended", (valid & last).at(shift.stage - 1)).after
        waited = Signal(range(depth))
        due = Signal()
        m.d.comb += due.eq(~self.slowest | (waited == depth - 1))
        m.d.sync += waited.eq(Mux(ended.value, waited + ~due, end.value))
        sweep = Sweep("result", self, self.steady("end", end.value), start=ended.stage)
        m.d.comb += sweep.go.eq(ended.value & due)

        again = store.read(sweep.position).unpack(fields)
        kept = self.steady("shift", shift.value)
        again["weight"] = concat(*shifted("raised", again["weight"].split(lanes), kept))
        self.latency = self.send(self.o, sweep.valid, last=sweep.last, **again)


def second_look(
    beats: Beats, lanes: int, depth: int, slowest: Staged | None, length: Callable[[int, int], int]
) -> tuple[Beats, Staged]:
    """The beats after a `SecondLook`, and its shift. `length` is the most beats, from n and M."""
    scope, fields = beats.valid.pipe.scope, beats.fields()
    widths = {name: len(value) for name, value in fields.items() if name != "last"}
    block = scope.add("second_look", SecondLook(depth, lanes, scope.device, **widths))
    if slowest is not None:
        scope.m.d.comb += block.slowest.eq(slowest.value)
    received = scope.through(block, beats.valid, **fields)
    again = Beats.of(received, lambda n, m: beats.clocks(n, m) + length(n, m) - 1)
    return again, scope.steady("shift", block.shift)
