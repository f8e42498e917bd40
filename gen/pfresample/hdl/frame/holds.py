"""Holding a frame's beats back, with no delay line."""

import dataclasses

from amaranth.hdl import Const, Signal, Value
from amaranth.lib.wiring import In, Out

from ...toolkit.lib.block import Block, Datapath, insert
from ...toolkit.lib.pipeline import Pipeline, Source, Staged, align, concat
from ...toolkit.lib.scope import Scope
from .values import Beats


class LastBeatHold(Datapath):
    """Holds back a frame's last beat until a fixed time after the frame's start, so that the
    results which go with it are ready.

    That time is `clocks` after its own reset. Nothing follows that beat, so nothing need stall.

    Latency: 1. Throughput: a beat a clock.
    """

    def __init__(self, bits: int, clocks: int) -> None:
        given = {"valid": In(1), "last": In(1), "beat": In(bits)}
        super().__init__({**given, "leaves": Out(1), "ends": Out(1), "kept": Out(bits)})
        m = self.m
        clocks_left = Signal(range(clocks), init=clocks - 1)
        early = Signal(init=1)
        with m.If(early):
            m.d.sync += [clocks_left.eq(clocks_left - 1), early.eq(clocks_left != 0)]

        kept_valid, kept_last = Signal(), Signal()
        kept_beat = Signal(bits, reset_less=True)
        waits = kept_last & early
        with m.If(self.advance & ~waits):
            m.d.sync += [kept_valid.eq(self.valid), kept_last.eq(self.valid & self.last)]
            m.d.sync += kept_beat.eq(self.beat)
        self.give(
            leaves=self.pipe.enter_valid(kept_valid & ~waits, 1),
            ends=self.pipe.enter("last", kept_last, 1),
            kept=self.pipe.enter("beat", kept_beat, 1),
        )


class Settled(Block):
    """A timer that marks a frame's estimates as valid: `holds` rises a fixed time after the frame's
    start, and falls in the clock after `ends`.

    Latency: `clocks`, from its own reset. Throughput: one frame at a time.
    """

    def __init__(self, clocks: int) -> None:
        super().__init__({"ends": In(1), "holds": Out(1)})
        clocks_left = Signal(range(clocks + 1), init=clocks)
        with self.m.If(clocks_left != 0):
            self.m.d.sync += clocks_left.eq(clocks_left - 1)
        self.m.d.sync += self.holds.eq((clocks_left == 1) | self.holds & ~self.ends)


def first_clock(scope: Scope) -> Signal:
    """High in the first clock after the scope's `restart`."""
    assert scope.restart is not None
    was_between_frames, first = scope.signal("was_between_frames", init=1), scope.signal("first")
    scope.update(was_between_frames, scope.restart, Const(1))
    scope.connect(first.eq(was_between_frames & ~scope.restart))
    return first


def last_held(beats: Beats, stage: int) -> Beats:
    """The beats, of which the last is not there before the frame's clock number `stage`."""
    fields = beats.fields()
    if stage <= max(each.stage for each in (beats.valid, *fields.values())):
        return beats
    last, beat = fields.pop("last"), concat(*fields.values())
    hold = LastBeatHold(len(beat), stage)
    valid, last, beat = insert("last_beat_hold", hold, valid=beats.valid, last=last, beat=beat)
    held = beat.unpack({name: len(field) for name, field in fields.items()})
    held |= {"valid": valid.named("valid"), "last": last.named("last")}
    least = stage - valid.stage + 1
    return Beats.of(held, lambda size, outputs: max(beats.clocks(size, outputs), least))


def held_until(name: str, beats: Beats, ready: Value) -> Beats:
    """The beats, of which none comes before `ready` is high. It must then stay high."""
    pipe, fields = beats.valid.pipe, beats.fields()
    scope, valid = pipe.scope, beats.valid
    if pipe.source:
        room = scope.signal(f"{name}_room", init=1)
        scope.connect(pipe.source.room.eq(room & ready))
        onward = dataclasses.replace(pipe, source=Source(room, pipe.source.stage))
        return Beats.of(_continued(onward, valid=valid, **fields), beats.clocks)
    valid, *values = align(valid, *fields.values())
    onward = scope.pipeline(name, valid.stage)
    scope.connect(pipe.advance.eq(onward.advance & ready))
    held = _continued(onward, **dict(zip(fields, values, strict=True)))
    return Beats.of({"valid": onward.enter_valid(valid.value & ready), **held}, beats.clocks)


def _continued(pipe: Pipeline, **values: Staged) -> dict[str, Staged]:
    return {
        name: Staged(pipe, name, each.value, each.stage, resets=each.resets)
        for name, each in values.items()
    }
