"""Keeping a frame: its facts in registers, and its particles in RAM."""

from collections.abc import Mapping

from amaranth.hdl import Const, Shape, Signal, Value
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out

from ...toolkit.devices import GENERIC, Device
from ...toolkit.lib.block import Block
from ...toolkit.lib.memory import Store
from ...toolkit.lib.pipeline import Pipeline, Staged, choose, concat
from ...toolkit.lib.row_store import RowBeats, RowStore
from ...toolkit.lib.sweep import Sweep
from .values import Facts, Load


class FrameRegister(Block):
    """Registers what is known of a whole frame, such as its length and total weight, from the end
    of its input until it has been processed.

    It takes these facts when the frame is `complete`, and keeps them until `done`. A frame that is
    complete while the register is `busy` waits.

    Latency: 1, or 3 in a design that spans its part. Throughput: one frame at a time.
    """

    def __init__(self, shapes: Mapping[str, Shape], device: Device = GENERIC) -> None:
        facts = wiring.Signature({name: Out(shape) for name, shape in shapes.items()})
        super().__init__(
            {
                "i": In(facts),
                "complete": In(1),
                "taken": Out(1),
                "o": Out(facts),
                "busy": Out(1),
                "done": In(1),
            },
            device,
        )
        m = self.m
        waiting = Signal()
        offered = waiting | self.complete
        relay = 2 * device.spans_part
        claimed = Signal(name="claimed") if relay else self.busy
        claims = offered & ~claimed
        m.d.comb += self.taken.eq(self.relayed("taken", claims, relay))
        m.d.sync += waiting.eq(offered & claimed)
        m.d.sync += self.busy.eq(self.taken | self.busy & ~self.done)
        if relay:
            m.d.sync += claimed.eq(claims | claimed & ~self.done)
        for name, shape in shapes.items():
            kept = self.signal(f"kept_{name}", shape, reset_less=True)
            m.d.comb += getattr(self.o, name).eq(kept)
            with m.If(self.relayed(f"takes_{name}", claims, relay) if relay else self.taken):
                m.d.sync += kept.eq(getattr(self.i, name))
        self.latency = 1 + relay


def hand_over(name: str, load: Load, release: Value) -> tuple[Facts, Signal, int]:
    """Takes a frame once all its facts are known, and keeps them until `release`.

    Returns the kept facts, whose stages count from zero again; a signal that is high while they
    are kept; and the stage of the load's last beat that is their stage zero.
    """
    scope, stage = load.valid.pipe.scope, max(fact.stage for fact in load.facts.values())
    varying = {key: fact for key, fact in load.facts.items() if fact.constant is None}
    shapes = {key: fact.shape for key, fact in varying.items()}
    register = scope.add(name, FrameRegister(shapes, scope.device))
    scope.m.d.comb += [
        *(getattr(register.i, key).eq(fact.value) for key, fact in varying.items()),
        register.complete.eq((load.valid & load.last).named(f"{name}_complete").at(stage).value),
        register.done.eq(release),
        load.taken.eq(register.taken),
    ]
    kept = Facts(
        (key, scope.steady(key, getattr(register.o, key) if key in varying else fact.value))
        for key, fact in load.facts.items()
    )
    return kept, register.busy, stage + register.latency


def stored_word(name: str, load: Load, data: Staged, facts: Facts, position: Staged) -> Staged:
    """Keeps each beat's `data` in a new RAM, and reads that at `position`. Latency: a RAM's."""
    store = Store(load.valid.pipe.scope, name, len(data), load.depth)
    store.write(concat(load.bank, load.position).named(f"{name}_address"), data, load.valid)
    return store.read(concat(facts.bank, position))


def replay(name: str, load: Load, *, lanes: int | None = None, blank: int = 0) -> Load:
    """Stores a frame's fields, and gives them again once all its facts are known.

    They come `lanes` a clock, or as they came. Where that is more, the lanes past the frame's end
    have the weight `blank`, and zero in their other fields. Latency: the frame's beats and a RAM's.
    """
    scope, lanes = load.valid.pipe.scope, lanes or load.lanes
    beats = RowBeats(load.valid, load.bank, load.position, load.lanes, lanes, load.depth)
    stores = {
        key: RowStore(f"{name}_{key}", beats, dict(enumerate([*values] * beats.per_row)))
        for key, values in load.fields.items()
    }
    taken, idle = scope.signal(f"{name}_done"), scope.signal(f"{name}_idle")
    facts, busy, start = hand_over(f"{name}_frame", load, taken)
    scope.m.d.comb += idle.eq(~busy)

    # Only the sweep restarts with each frame: the last beats are still on their way to RAM.
    last_beat = facts.last_beat[len(facts.last_beat) - len(load.position) :]
    sweep = Sweep(name, scope.restarted_by(idle), last_beat[beats.beat_bits :])
    pipe = Pipeline(scope, Const(1))
    position = pipe.enter(f"{name}_position", sweep.position.value)
    last = pipe.enter(f"{name}_last", sweep.last.value)
    missing = {
        beat: (last & (last_beat[: beats.beat_bits] < beat)).named(f"{name}_no_beat{beat}")
        for beat in range(1, beats.per_row)
    }

    def read(key: str) -> list[Staged]:
        values = stores[key].read(facts.bank, position)
        if not missing:
            return values
        filler = blank if key == "weight" else 0
        filled = (
            choose(missing[lane // load.lanes], filler, value) if lane >= load.lanes else value
            for lane, value in enumerate(values)
        )
        return [value.reg(f"{name}_{key}_lane{lane}") for lane, value in enumerate(filled)]

    return Load(
        valid=pipe.enter_valid(sweep.valid.value).named(f"{name}_valid"),
        position=position,
        last=last,
        bank=pipe.enter(f"{name}_bank", facts.bank.value),
        fields={key: read(key) for key in stores},
        facts=facts,
        taken=taken,
        depth=beats.row_depth,
        lag=lambda size: load.lag(size) + start + (size - 1) // lanes,
    )
