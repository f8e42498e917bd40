"""The Verilog module's ports, which follow from `Resampler`'s signature."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from amaranth.lib import data, wiring

from ..hdl.external import axi
from ..options.config import Config
from . import axi_lite, members
from .layout import Layout

Direction = Literal["input", "output"]

REGISTER_PREFIX = "s_axil"
MEMORY_PREFIX = "m_axi"

_SIDEBAND_MEANINGS = {
    "last": "the frame's last beat",
    "flags": "flags, all valid with the last beat",
    "track": "the frame's track, steady through the frame",
}


@dataclass(frozen=True)
class _Listed:
    """What NAME.json says of a port."""

    name: str
    direction: Direction
    bits: int
    meaning: str


class Port(_Listed):
    """A port, and the Verilog attributes that tell a vendor's tool what it is."""

    def __init__(
        self, name: str, direction: Direction, bits: int, meaning: str, **attributes: str
    ) -> None:
        super().__init__(name, direction, bits, meaning)
        self.attributes: Mapping[str, str] = attributes


def input_layout(config: Config) -> Layout:
    return members.stream(config, "i").layout


def output_layout(config: Config) -> Layout:
    return members.stream(config, "o").layout


def random_layout(config: Config) -> Layout:
    """For a core with no such port, the layout that the port would have."""
    return members.layout_of(config, data.ArrayLayout(config.word_bits, config.words_per_beat))


def ports(config: Config) -> list[Port]:
    """Every port of the module, in the order of its declaration: clock and reset come first."""
    return _dma_ports(config) if config.bus == "dma" else stream_ports(config)


def stream_ports(config: Config) -> list[Port]:
    """The ports of `--bus stream`. For another bus, they are as wide as its `tdata`."""
    found = _clock_and_reset("clk", "rst", _buses(config))
    for stream in members.streams(config):
        found += _axi_stream(config, stream)
    for scalar in members.scalars(config):
        found.append(Port(scalar.name, _direction(scalar.inward), scalar.bits, scalar.meaning))
    return [*found, *memory_ports(config)]


def memory_ports(config: Config) -> list[Port]:
    """The AXI4 master of `--memory axi`, if the core has one."""
    if not config.memory:
        return []
    signals = _memory_mapped(MEMORY_PREFIX, axi.signals(config.memory_bits))
    limits = f"NUM_READ_OUTSTANDING {axi.MOST_BURSTS}, NUM_WRITE_OUTSTANDING {axi.MOST_BURSTS}"
    kind = f"PROTOCOL AXI4, MAX_BURST_LENGTH {axi.BURST}, SUPPORTS_NARROW_BURST 0, {limits}"
    return list(_interface("aximm", MEMORY_PREFIX, signals, kind))


def _memory_mapped(prefix: str, signals: Mapping[str, tuple[wiring.Member, str]]) -> list[Port]:
    return [
        Port(f"{prefix}_{name}", _direction(member.flow == wiring.In), member.shape, text)
        for name, (member, text) in signals.items()
    ]


def _buses(config: Config) -> list[str]:
    streams = (stream.prefix for stream in members.streams(config))
    return [*streams, *[MEMORY_PREFIX] * bool(config.memory)]


def _dma_ports(config: Config) -> list[Port]:
    found = _clock_and_reset("aclk", "aresetn", [*_buses(config), REGISTER_PREFIX])
    for stream in members.streams(config):
        tdata, *others = _axi_stream(config, stream)
        meaning = "the bytes that count" if stream.inward else "all ones"
        tkeep = Port(f"{stream.prefix}_tkeep", tdata.direction, tdata.bits // 8, meaning)
        found += _interface("axis", stream.prefix, [tdata, tkeep, *others])
    lite = _memory_mapped(REGISTER_PREFIX, axi_lite.SIGNALS)
    found += _interface("aximm", REGISTER_PREFIX, lite, "PROTOCOL AXI4LITE")
    found += memory_ports(config)
    irq = Port("irq", "output", 1, "a frame's status waits, if enabled")
    return [*found, _lone_signal("interrupt", irq, "INTERRUPT", "SENSITIVITY LEVEL_HIGH")]


def _lone_signal(kind: str, port: Port, role: str, parameter: str) -> Port:
    """The port, marked for Vivado as a clock, a reset or an interrupt."""
    info = f"xilinx.com:signal:{kind}:1.0 {port.name} {role}"
    attributes = {"X_INTERFACE_INFO": info, "X_INTERFACE_PARAMETER": parameter}
    return Port(port.name, port.direction, port.bits, port.meaning, **attributes)


def _interface(kind: str, prefix: str, signals: list[Port], parameter: str = "") -> Iterator[Port]:
    """The ports, marked for Vivado as the signals of one bus."""
    for port in signals:
        signal = port.name.removeprefix(f"{prefix}_").upper()
        attributes = {"X_INTERFACE_INFO": f"xilinx.com:interface:{kind}:1.0 {prefix} {signal}"}
        if parameter and port is signals[0]:
            attributes["X_INTERFACE_PARAMETER"] = parameter
        yield Port(port.name, port.direction, port.bits, port.meaning, **attributes)


def flat_signature(listed: Sequence[Port]) -> dict[str, wiring.Member]:
    """A member for each port but the clock and the reset."""
    return {
        port.name: (wiring.In if port.direction == "input" else wiring.Out)(port.bits)
        for port in listed[2:]
    }


def _direction(inward: bool) -> Direction:
    return "input" if inward else "output"


def _clock_and_reset(clock: str, reset: str, buses: list[str]) -> list[Port]:
    level = "low" if reset.endswith("n") else "high"
    clock_port = Port(clock, "input", 1, "the clock")
    reset_port = Port(reset, "input", 1, f"synchronous reset, active {level}")
    associated = f"ASSOCIATED_BUSIF {':'.join(buses)}, ASSOCIATED_RESET {reset}"
    return [
        _lone_signal("clock", clock_port, "CLK", associated),
        _lone_signal("reset", reset_port, "RST", f"POLARITY ACTIVE_{level.upper()}"),
    ]


def _axi_stream(config: Config, stream: members.Stream) -> Iterator[Port]:
    load, item = {
        "i": ("particles", "a particle"),
        "o": (config.output, "a result"),
        "random": ("random words", "a word"),
    }.get(stream.member, (stream.member.replace("_", " "), "a beat"))
    along, against = _direction(stream.inward), _direction(not stream.inward)
    taker = "the core" if stream.inward else "the receiver"
    yield Port(f"{stream.prefix}_tdata", along, stream.layout.bits, load)
    yield Port(f"{stream.prefix}_tvalid", along, 1, f"{item} is offered")
    yield Port(f"{stream.prefix}_tready", against, 1, f"{taker} takes {item}")
    for name, bits in stream.sidebands:
        signal = members.SIDEBANDS[name]
        yield Port(f"{stream.prefix}_{signal}", along, bits, _SIDEBAND_MEANINGS[name])
