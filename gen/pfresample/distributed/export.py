"""A core or an allocator as a Verilog module with AXI4-Stream ports."""

import textwrap
from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from amaranth.hdl import Module
from amaranth.lib import wiring

from ..options.config import Config
from ..shell import members
from ..shell.ports import Port, flat_signature
from ..shell.stream import join_stream
from ..toolkit.lib.block import Block
from ..toolkit.printer import convert

_MEANINGS = {
    "i": "particles",
    "o": "survivors",
    "report": "a part's total and size",
    "grant": "a part's share of the survivors",
    "random": "random words",
    "last": "the part's last beat",
    "flags": "flags, steady through the part",
}


def _ports(stream: members.Stream) -> Iterator[Port]:
    for signal, bits, meaning in (
        ("tdata", stream.layout.bits, _MEANINGS[stream.member.rstrip("0123456789")]),
        ("tvalid", 1, "a beat is offered"),
        ("tready", 1, "the beat is taken"),
        *((members.SIDEBANDS[name], bits, _MEANINGS[name]) for name, bits in stream.sidebands),
    ):
        inward = stream.inward != (signal == "tready")
        yield Port(f"{stream.prefix}_{signal}", "input" if inward else "output", bits, meaning)


class AxiShell(wiring.Component):
    """Its one block behind AXI4-Stream ports. It is wires only."""

    def __init__(self, config: Config, block: Block) -> None:
        self._block = block
        self._streams = [
            members.as_stream(config, *each) for each in block.signature.members.items()
        ]
        self.ports = [
            Port("clk", "input", 1, "the clock"),
            Port("rst", "input", 1, "synchronous reset, active high"),
            *(port for stream in self._streams for port in _ports(stream)),
        ]
        super().__init__(flat_signature(self.ports))

    def elaborate(self, platform: object) -> Module:
        m = Module()
        m.submodules.inner = self._block
        for stream in self._streams:
            m.d.comb += join_stream(self, stream, getattr(self._block, stream.member))
        return m

    def verilog(self, name: str, remarks: list[str]) -> str:
        ports = (f"  {port.name:<23} {port.meaning}" for port in self.ports)
        header = textwrap.indent("\n".join([*remarks, "", *ports]), "// ", lambda _: True)
        return header.replace(" \n", "\n") + "\n\n" + convert(self, name, self.ports).text

    def description(self) -> dict[str, Any]:
        return {
            "ports": [asdict(port) for port in self.ports],
            "fields": {
                f"{stream.prefix}_tdata": [asdict(field) for field in stream.layout.fields]
                for stream in self._streams
            },
            "latency": self._block.latency,
        }
