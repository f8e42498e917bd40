"""A core behind the ports of `--bus dma`."""

from typing import Any

from amaranth.hdl import Module, Mux, ResetInserter, ResetSignal, Signal, Value
from amaranth.lib import wiring

from ..core.resampler import Resampler
from ..core.signature import minds_padding
from . import axi_lite, members
from .layout import c_member_bits
from .ports import REGISTER_PREFIX, flat_signature, ports
from .registers import queued_frames, register_map
from .status_queue import StatusQueue
from .stream import join, join_memory, join_sidebands, tdata_fields

#: A command takes one clock to reach `restarting` or the queue, and one more to reach the ports.
_COMMAND_CLOCKS = 2


class DmaShell(wiring.Component):
    """The core between two DMA streams, with its settings and status in AXI4-Lite registers.

    It adds no clock to a frame's time. The core leaves reset one clock after the shell, when the
    `seed` register has its value. A command is answered only when it has taken effect: from then
    on, no beat or interrupt from before a reset shows, and every beat that is accepted counts.
    """

    def __init__(self, core: Resampler) -> None:
        self.core, self._config, self._map = core, core.config, register_map(core.config)
        super().__init__(flat_signature(ports(core.config)))

    def elaborate(self, platform: object) -> Module:
        m = Module()
        registers = axi_lite.RegisterFile(self._map, settling=_COMMAND_CLOCKS)
        m.submodules.registers = registers
        for name, (member, _) in axi_lite.SIGNALS.items():
            port = getattr(self, f"{REGISTER_PREFIX}_{name}")
            m.d.comb += join(member.flow == wiring.In, getattr(registers.bus, name), port)

        def switch(register: str, name: str) -> Value:
            return getattr(registers, register)[self._map[register].mask(name).bit_length() - 1]

        restarting = Signal(init=1)
        m.d.sync += restarting.eq(switch("command", "reset"))
        m.submodules.core = ResetInserter(restarting)(self.core)
        for setting in self._map.settings:
            if not setting.constant:
                inner = Value.cast(getattr(self.core, setting.name))
                m.d.comb += inner.eq(getattr(registers, setting.name))
        if self._config.memory:
            self._share_reset_with_memory(m)
            m.d.comb += join_memory(self, self.core)

        queue = self._keep_status(m, registers, restarting)
        m.d.comb += queue.release.eq(switch("command", "release") | switch("mode", "discard"))
        m.d.sync += self.irq.eq(switch("mode", "interrupt") & queue.waiting.any() & ~restarting)

        for stream in members.streams(self._config):
            inner = getattr(self.core, stream.member)
            m.d.comb += join_sidebands(self, stream, inner.payload)
            if stream.inward:
                self._take(m, stream, inner, allowed=~restarting)
            else:
                self._give(m, stream, inner, allowed=queue.room if stream.member == "o" else 1)
        return m

    def _share_reset_with_memory(self, m: Module) -> None:
        """`aresetn` is the reset of all the buses. The command `reset` spares the memory."""
        # A `ResetInserter` around the shell shows only in a register.
        was_reset = Signal(init=1)
        m.d.sync += was_reset.eq(0)
        m.d.comb += self.core.memory_rst.eq(ResetSignal() | was_reset)

    def _keep_status(self, m: Module, registers: Any, restarting: Signal) -> StatusQueue:
        output, stream = self.core.o, members.stream(self._config, "o")
        values = {name: output.payload[name] for name, _ in stream.sidebands if name != "last"}
        for scalar in members.scalars(self._config):
            if not scalar.inward:
                values[scalar.name] = getattr(self.core, scalar.name)
        queue = StatusQueue(
            {name: Value.cast(value).shape() for name, value in values.items()},
            depth=queued_frames(self._config),
            lanes=stream.layout.lanes,
            result_bits=self._map["frame_results"].bits,
        )
        m.submodules.status = ResetInserter(restarting)(queue)
        m.d.comb += [
            queue.beat.eq(output.valid & output.ready),
            queue.last.eq(output.payload.last),
            registers.waiting.eq(queue.waiting),
            registers.frame_count.eq(queue.count),
            registers.frame_number.eq(queue.number),
            registers.frame_results.eq(queue.results),
        ]
        for name, value in values.items():
            m.d.comb += queue.values[name].eq(value)
            m.d.comb += getattr(registers, f"frame_{name}").eq(queue.oldest[name])
        return queue

    def _take(self, m: Module, stream: members.Stream, inner: Any, allowed: Value) -> None:
        """A lane whose first byte is not kept becomes a particle of weight zero."""
        keep = getattr(self, f"{stream.prefix}_tkeep")
        m.d.comb += [
            inner.valid.eq(getattr(self, f"{stream.prefix}_tvalid")),
            getattr(self, f"{stream.prefix}_tready").eq(inner.ready & allowed),
        ]
        kept_lanes = keep[:: stream.layout.lane_bits // 8]
        if stream.member == "i" and minds_padding(self._config):
            m.d.comb += self.core.padding.eq(Mux(inner.payload.last, ~kept_lanes, 0))
        for name, lane, value, tdata in tdata_fields(self, stream, inner.payload):
            kept = kept_lanes[lane]
            nothing = self._config.weight_format.zero if name == "weight" else 0
            m.d.comb += value.eq(Mux(kept, tdata[: len(value)], nothing))

    def _give(self, m: Module, stream: members.Stream, inner: Any, allowed: Value) -> None:
        """A signed field's sign fills its member of the struct."""
        m.d.comb += [
            getattr(self, f"{stream.prefix}_tvalid").eq(inner.valid & allowed),
            inner.ready.eq(getattr(self, f"{stream.prefix}_tready") & allowed),
            getattr(self, f"{stream.prefix}_tkeep").eq(-1),
        ]
        for _, _, value, tdata in tdata_fields(self, stream, inner.payload):
            m.d.comb += tdata[: c_member_bits(len(value))].eq(value)
