"""A core behind the ports of `--bus stream`."""

from collections.abc import Iterator
from typing import Any

from amaranth.hdl import Module, Value
from amaranth.lib import wiring

from ..core.resampler import Resampler
from . import members
from .ports import MEMORY_PREFIX, flat_signature, memory_ports, ports


def join(inward: bool, inner: Value, outer: Value) -> Any:
    return inner.eq(outer) if inward else outer.eq(inner)


def tdata_fields(
    shell: wiring.Component, stream: members.Stream, payload: Any
) -> Iterator[tuple[str, int, Value, Value]]:
    """Each field's name, its lane, its value in the payload, and `tdata` from its first bit on."""
    tdata, layout = getattr(shell, f"{stream.prefix}_tdata"), stream.layout
    offsets = {field.name: field.offset for field in layout.fields}
    for name, lane, value in members.lane_fields(payload):
        yield name, lane, value, tdata[lane * layout.lane_bits + offsets[name] :]


def join_sidebands(shell: wiring.Component, stream: members.Stream, payload: Any) -> Iterator[Any]:
    for name, _ in stream.sidebands:
        port = getattr(shell, f"{stream.prefix}_{members.SIDEBANDS[name]}")
        yield join(stream.inward, Value.cast(payload[name]), port)


def join_stream(shell: wiring.Component, stream: members.Stream, inner: Any) -> Iterator[Any]:
    """Wires a whole stream to its AXI4-Stream ports."""
    yield join(stream.inward, inner.valid, getattr(shell, f"{stream.prefix}_tvalid"))
    yield join(not stream.inward, inner.ready, getattr(shell, f"{stream.prefix}_tready"))
    yield from join_sidebands(shell, stream, inner.payload)
    for _, _, value, tdata in tdata_fields(shell, stream, inner.payload):
        yield join(stream.inward, value, tdata[: len(value)])


def join_memory(shell: wiring.Component, core: Resampler) -> Iterator[Any]:
    for port in memory_ports(core.config):
        inner = getattr(core.m_axi, port.name.removeprefix(f"{MEMORY_PREFIX}_"))
        yield join(port.direction == "input", inner, getattr(shell, port.name))


class StreamShell(wiring.Component):
    """The core behind AXI4-Stream ports.

    It is wires only. Its members are the ports of `ports`, less the clock and the reset.
    """

    def __init__(self, core: Resampler) -> None:
        self.core = core
        super().__init__(flat_signature(ports(core.config)))

    def elaborate(self, platform: object) -> Module:
        m, config = Module(), self.core.config
        m.submodules.core = self.core
        for stream in members.streams(config):
            m.d.comb += join_stream(self, stream, getattr(self.core, stream.member))
        for scalar in members.scalars(config):
            inner = Value.cast(getattr(self.core, scalar.name))
            m.d.comb += join(scalar.inward, inner, getattr(self, scalar.name))
        m.d.comb += join_memory(self, self.core)
        return m
