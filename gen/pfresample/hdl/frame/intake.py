"""The input of a core: cutting the stream into frames, and checking M."""

from amaranth.hdl import Const, Mux, Signal, Value
from amaranth.lib import data, stream, wiring
from amaranth.lib.wiring import In, Out
from amaranth.utils import ceil_log2

from ...toolkit.lib.block import Block, Datapath, insert
from ...toolkit.lib.pipeline import Pipeline, Staged, choose
from ...toolkit.lib.scope import Scope
from .values import Facts, Load


class Intake(Block):
    """Cuts the input stream into frames, numbers each frame's beats, and assigns it a RAM bank. It
    stalls the input while no bank is free.

    A frame ends with `last`, or with its `beats`-th beat. `outputs` and any `track` are sampled
    with its first. `position` and `bank` hold after its last until the frame is `taken`, and only
    then does the next begin. `retired` frees a bank.

    Latency: 1. Throughput: a beat a clock.
    """

    latency = 1

    def __init__(self, layout: data.StructLayout, beats: int, banks: int, count_bits: int) -> None:
        fields = {name: Out(field.width) for name, field in layout if name != "last"}
        self.field_names = [name for name in fields if name != "track"]
        marks = {"valid": Out(1), "position": Out(range(beats)), "last": Out(1, init=1)}
        facts = {"bank": Out(range(banks)), "no_tlast": Out(1), "outputs": Out(count_bits)}
        super().__init__(
            {
                "i": In(stream.Signature(layout)),
                "outputs": In(count_bits),
                "taken": In(1),
                "retired": In(1),
                "o": Out(wiring.Signature(marks | facts | fields)),
            }
        )
        m, i, o = self.m, self.i, self.o
        occupied = Signal(range(banks + 1))
        pending = Signal()
        accept = Signal()
        ends = Signal()
        m.d.comb += [
            accept.eq(i.valid & i.ready),
            ends.eq(i.payload.last | Mux(o.last, beats == 1, o.position == beats - 2)),
        ]
        m.d.sync += [
            o.valid.eq(accept),
            pending.eq(accept & ends | pending & ~self.taken),
            occupied.eq(occupied + (o.valid & o.last) - self.retired),
            i.ready.eq(~(accept & ends) & ~pending & (occupied != banks)),
            o.bank.eq(o.bank ^ self.taken),
        ]
        with m.If(accept):
            m.d.sync += o.last.eq(ends)
        self._keep("position", accept, Mux(o.last, 0, o.position + 1))
        self._keep("outputs", accept & o.last, self.outputs)
        self._keep("no_tlast", accept, ~i.payload.last)
        # `valid` marks the real beats, so the wide fields need no enable.
        for name in fields:
            self._keep(name, accept & o.last if name == "track" else Const(1), i.payload[name])

    def _keep(self, name: str, when: Value, value: Value) -> None:
        """An output from a register that has no reset, as no data register has."""
        port = getattr(self.o, name)
        register = self.signal(f"beat_{name}", len(port), reset_less=True)
        self.m.d.comb += port.eq(register)
        with self.m.If(when):
            self.m.d.sync += register.eq(value)


class OutputsCheck(Datapath):
    """Checks the number of survivors that was asked for, M. If it is zero, above the largest frame
    N, or no multiple of the lanes, it is flagged and replaced by N.

    Latency: 1. Throughput: a value a clock.
    """

    def __init__(self, particles: int, lanes: int) -> None:
        bits, beats, lane_bits = particles.bit_length(), particles // lanes, ceil_log2(lanes)
        results = {"outputs": Out(bits), "last_beat": Out(range(beats)), "bad": Out(1)}
        super().__init__({"wanted": In(bits), **results})
        wanted = self.steady_input("wanted")
        bad = (wanted == 0) | (wanted > particles) | (wanted[:lane_bits] != 0)
        last_beat = choose(bad, beats - 1, wanted[lane_bits:] - 1)[: len(self.last_beat)]
        self.give(
            outputs=choose(bad, particles, wanted).reg("good_outputs"),
            last_beat=last_beat.reg("good_last_beat"),
            bad=bad.reg("was_bad"),
        )


def loading(scope: Scope, intake: Intake, particles: int, lanes: int, outputs: int | None) -> Load:
    """What an intake gives, as a load. `outputs` is M, or None if the intake samples it."""
    port, pipe = intake.o, Pipeline(scope, Const(1))
    counts: list[Staged]
    if outputs is None:
        wanted = scope.steady("wanted", port.outputs)
        counts = insert("outputs_check", OutputsCheck(particles, lanes), wanted=wanted)
    else:
        beats = outputs // lanes
        constants = Const(outputs), Const(beats - 1, range(beats)), Const(0)
        counts = [scope.steady("outputs", constant) for constant in constants]
    facts = Facts(
        zip(("outputs", "last_output_beat", "bad_outputs"), counts, strict=True),
        bank=scope.steady("bank", port.bank),
        last_beat=scope.steady("last_beat", port.position),
        no_tlast=scope.steady("no_tlast", port.no_tlast),
    )
    fields = {name: pipe.enter(name, getattr(port, name)) for name in intake.field_names}
    return Load(
        valid=pipe.enter_valid(port.valid),
        position=pipe.enter("position", port.position),
        last=pipe.enter("last", port.last),
        bank=pipe.enter("bank", port.bank),
        fields={name: value.split(lanes) for name, value in fields.items() if len(value)},
        facts=facts,
        taken=intake.taken,
        depth=particles // lanes << len(port.bank),
    )
