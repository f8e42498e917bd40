"""The software's side of `--bus dma`, as hardware, so that one bench serves both buses."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from amaranth import Cat, Module, Mux, Signal
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out

from ..shell import members
from ..shell.layout import c_member_bits
from ..shell.ports import REGISTER_PREFIX
from ..shell.registers import WORD_BITS, RegisterMap

#: Clocks in a row for which the registers may keep it busy. An access takes three.
_PATIENCE = 4095


@dataclass(frozen=True)
class _Access:
    offset: int
    value: Any  #: what to write, or where to put what is read
    writes: bool


class Processor(wiring.Component):  # type: ignore[misc]
    """Makes a DMA core look like one with `--bus stream`, by working its registers.

    While it does so it is `busy`: no beat moves, and the bench must stand still. It takes a frame's
    last beat early, and offers it again with the status that it has read for it.

    `outer` has a signal for each port of the stream bus, and `inner` for each of the core's.
    """

    def __init__(
        self,
        registers: RegisterMap,
        streams: Sequence[members.Stream],
        outer: Mapping[str, Any],
        inner: Mapping[str, Any],
    ) -> None:
        self._map, self._streams, self._outer, self._inner = registers, streams, outer, inner
        self._status: dict[str, Any] = {}  #: what was read for each port of `outer`
        super().__init__({"frame_in": In(1), "busy": Out(1), "hung": Out(1)})

    def elaborate(self, platform: object) -> Any:
        m, outer, inner = Module(), self._outer, self._inner
        reset, holding = outer["rst"], Signal(name="holding_last_beat")
        last_beat = inner["m_axis_tvalid"] & inner["m_axis_tlast"] & ~holding
        jobs = [self._set_up(m), *self._set_for_frame(m), (last_beat, self._read_status())]
        starts = self._run(m, jobs)
        takes_last = starts[-1]

        m.d.comb += inner["aresetn"].eq(~reset)
        for stream in self._streams:
            if stream.inward:
                self._pass_in(m, stream)
        held = Signal.like(inner["m_axis_tdata"], name="last_beat")
        with m.If(takes_last):
            m.d.sync += [holding.eq(1), held.eq(inner["m_axis_tdata"])]
        with m.Elif(reset | (~self.busy & outer["m_axis_tready"])):
            m.d.sync += holding.eq(0)
        ready = outer["m_axis_tready"] & ~self.busy & ~holding
        tdata = Signal.like(held, name="beat")
        m.d.comb += [
            tdata.eq(Mux(holding, held, inner["m_axis_tdata"])),
            inner["m_axis_tready"].eq(takes_last | ready),
            outer["m_axis_tvalid"].eq(holding | inner["m_axis_tvalid"]),
            outer["m_axis_tlast"].eq(holding),
            outer["m_axis_tdata"].eq(self._less_signs(tdata)),
        ]
        for port, read in self._status.items():
            m.d.comb += outer[port].eq(Mux(holding, read, inner.get(port, 0)))
        return m

    def _pass_in(self, m: Any, stream: members.Stream) -> None:
        def both(signal: str) -> tuple[Any, Any]:
            name = f"{stream.prefix}_{signal}"
            return self._inner[name], self._outer[name]

        for signal in ("tdata", *(members.SIDEBANDS[name] for name, _ in stream.sidebands)):
            inner, outer = both(signal)
            m.d.comb += inner.eq(outer)
        (inner_valid, outer_valid), (inner_ready, outer_ready) = both("tvalid"), both("tready")
        m.d.comb += [
            self._inner[f"{stream.prefix}_tkeep"].eq(-1),
            inner_valid.eq(outer_valid & ~self.busy),
            outer_ready.eq(inner_ready),
        ]

    def _less_signs(self, tdata: Any) -> Any:
        """The stream bus pads with zeros, so a sign that is wrongly extended leaves ones."""
        layout = next(each.layout for each in self._streams if each.prefix == "m_axis")
        pieces, end = [], 0
        for lane in range(layout.lanes):
            for field in (field for field in layout.fields if field.name in layout.signed):
                start = lane * layout.lane_bits + field.offset + field.bits
                padding = tdata[start:][: c_member_bits(field.bits) - field.bits]
                pieces += [tdata[end:start], Mux(tdata[start - 1], ~padding, padding)]
                end = start + len(padding)
        return Cat(*pieces, tdata[end:])

    def _accesses(self, name: str, value: Any, *, writes: bool) -> list[_Access]:
        register = self._map[name]
        return [
            _Access(register.offset + 4 * word, value[word * WORD_BITS :][:WORD_BITS], writes)
            for word in range(register.words)
        ]

    def _command(self, name: str) -> _Access:
        command = self._map["command"]
        return _Access(command.offset, command.mask(name), writes=True)

    def _set_up(self, m: Any) -> tuple[Any, list[_Access]]:
        """After a reset. The read gives the core the clock that it needs to leave its own."""
        due, accesses = Signal(name="set_up_due"), []
        with m.If(self._outer["rst"] | self.busy):
            m.d.sync += due.eq(self._outer["rst"])
        if "seed" in self._outer:
            seed = Signal.like(self._outer["seed"], name="seed_in_reset")
            with m.If(self._outer["rst"]):
                m.d.sync += seed.eq(self._outer["seed"])
            accesses = [*self._accesses("seed", seed, writes=True), self._command("reset")]
        return due, [*accesses, *self._accesses("fingerprint", Signal(32), writes=False)]

    def _set_for_frame(self, m: Any) -> list[tuple[Any, list[_Access]]]:
        """Before a frame's first beat, each setting that is to change."""
        outer, inside = self._outer, Signal(name="inside_frame")
        with m.If(outer["rst"]):
            m.d.sync += inside.eq(0)
        with m.Elif(~self.busy & outer["s_axis_tvalid"] & outer["s_axis_tready"]):
            m.d.sync += inside.eq(~self.frame_in)
        jobs = []
        for setting in self._map.settings:
            if not setting.constant and setting.name != "seed":
                wanted = outer[setting.name]
                read_back = Signal.like(wanted, name=f"{setting.name}_read", init=setting.reset)
                with m.If(outer["rst"]):
                    m.d.sync += read_back.eq(setting.reset)
                accesses = self._accesses(setting.name, wanted, writes=True)
                accesses += self._accesses(setting.name, read_back, writes=False)
                jobs.append((outer["s_axis_tvalid"] & ~inside & (wanted != read_back), accesses))
        return jobs

    def _read_status(self) -> list[_Access]:
        """The first read passes the two clocks that a status takes to show."""
        accesses = self._accesses("waiting", Signal(32), writes=False)
        for register in self._map.frame:
            if register.port in self._outer:
                self._status[register.port] = read = Signal(register.bits, name=register.name)
                accesses += self._accesses(register.name, read, writes=False)
        return [*accesses, self._command("release")]

    def _run(self, m: Any, jobs: list[tuple[Any, list[_Access]]]) -> list[Any]:
        """Does the first job that is due, access by access. Returns when each job starts."""

        def bus(signal: str) -> Any:
            return self._inner[f"{REGISTER_PREFIX}_{signal}"]

        position = Signal(range(1 + sum(len(accesses) for _, accesses in jobs)), name="position")
        asked, waited = Signal(name="asked"), Signal(range(_PATIENCE + 1), name="busy_clocks")
        starts = [Signal(name=f"job_{number}_starts") for number in range(len(jobs))]
        answered, running = bus("bvalid") | bus("rvalid"), ~self._outer["rst"]
        m.d.comb += [
            bus("bready").eq(1),
            bus("rready").eq(1),
            bus("wstrb").eq(-1),
            self.busy.eq(running & (position.any() | Cat(starts).any())),
            self.hung.eq(waited == _PATIENCE),
        ]
        m.d.sync += [
            asked.eq(running & position.any() & ~answered),
            waited.eq(Mux(self.busy, waited + ~self.hung, 0)),
        ]
        first, free = 1, running & ~position.any()
        for start, (due, accesses) in zip(starts, jobs, strict=True):
            m.d.comb += start.eq(free & due)
            free &= ~due
            with m.If(start):
                m.d.sync += position.eq(first)
            for number, access in enumerate(accesses, first):
                with m.If(position == number):
                    # An idle register file is ready on every channel.
                    for channel in ("aw", "w") if access.writes else ("ar",):
                        m.d.comb += bus(f"{channel}valid").eq(~asked)
                    m.d.comb += [bus("awaddr").eq(access.offset), bus("araddr").eq(access.offset)]
                    if access.writes:
                        m.d.comb += bus("wdata").eq(access.value)
                    with m.If(answered):
                        m.d.sync += position.eq(0 if access is accesses[-1] else number + 1)
                        if not access.writes:
                            m.d.sync += access.value.eq(bus("rdata"))
            first += len(accesses)
        with m.If(~running):
            m.d.sync += position.eq(0)
        return starts
