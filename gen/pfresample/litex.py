"""A core in a LiteX system, with LiteX's DMA from memory to memory. It needs the extra `litex`."""

from pathlib import Path
from typing import Any

from .bundle.drivers import c_driver, litex_driver
from .bundle.structs import stream_tag
from .emit import core_files
from .errors import InputError, ToolError
from .options.config import Config
from .shell import axi_lite, members
from .shell.ports import MEMORY_PREFIX, REGISTER_PREFIX, memory_ports, ports
from .shell.registers import ADDRESS_BITS
from .system.files import write_into

try:
    from litex.gen import LiteXModule
    from litex.soc.cores.dma import WishboneDMAReader, WishboneDMAWriter
    from litex.soc.integration.soc import SoCRegion
    from litex.soc.interconnect import axi, stream, wishbone
    from litex.soc.interconnect.csr import CSRStatus, CSRStorage
    from litex.soc.interconnect.csr_eventmanager import EventManager, EventSourceLevel
    from migen import Cat, ClockSignal, Instance, ResetSignal
except ImportError as error:
    raise ToolError(f'{error}. Install it with: pip install "pfresample[litex]"') from None

__all__ = ["add_resampler"]

_WORD_BITS = 32
# LiteX's DMA swaps the bytes of each word for "little", and leaves them alone for this.
_BYTES_UNSWAPPED = "big"


def add_resampler(soc: Any, config: Config) -> None:
    """Adds a core to a `SoCCore`, under the core's name in lower case.

    When the SoC is built, NAME.v, NAME.json and the headers NAME_driver.h and NAME_litex.h appear
    in the folder NAME of its output directory. With `memory="axi"`, `m_axi` is one more master of
    the SoC's bus.
    """
    if config.bus != "dma":
        raise InputError('A core in a LiteX system needs bus="dma".')
    if soc.cpu.endianness != "little":
        raise InputError("A particle is a little-endian struct, and this SoC's CPU is big-endian.")
    masters = getattr(soc, "dma_bus", soc.bus)
    if config.memory and config.memory_bits != masters.data_width:
        bits = masters.data_width
        raise InputError(f"This SoC's bus has {bits} bits. Give the core memory_bits={bits}.")
    name, core = config.name.lower(), _Core(soc.platform, config)
    if hasattr(soc, name):
        raise InputError(f"The SoC already has a part named {name}. Give the core another name.")
    soc.add_module(name, core)
    region = SoCRegion(size=1 << ADDRESS_BITS, cached=False)
    soc.bus.add_slave(f"{name}_registers", core.bus, region)
    for tag, channel in core.channels.items():
        masters.add_master(f"{name}_{tag}", channel.bus)
    if config.memory:
        masters.add_master(f"{name}_memory", core.memory)
    if soc.irq.enabled:
        soc.irq.add(name, use_loc_if_exists=True)


class _Channel(LiteXModule):
    """One stream's DMA and its CSRs. `pins` has what joins each signal of the stream."""

    def __init__(self, axis: members.Stream) -> None:
        self.base = CSRStorage(32, name="base", description="The array's address: a whole word's.")
        self.length = CSRStorage(32, name="length", description="Its size in bytes.")
        self.enable = CSRStorage(name="enable", description="A change from 0 to 1 starts it.")
        self.done = CSRStatus(name="done", description="The transfer has ended.")
        self.bus = wishbone.Interface(data_width=_WORD_BITS, address_width=32, addressing="word")
        self.pins: dict[str, Any] = {}
        port = self._read(axis) if axis.inward else self._write(axis)
        self.pins |= {"tdata": port.data, "tvalid": port.valid, "tready": port.ready}
        self.pins["tlast"] = port.last
        self.comb += [
            self.dma.base.eq(self.base.storage),
            self.dma.length.eq(self.length.storage + _WORD_BITS // 8 - 1),
            self.dma.enable.eq(self.enable.storage),
            self.done.status.eq(self.dma.done),
        ]

    def _read(self, axis: members.Stream) -> Any:
        self.dma = WishboneDMAReader(self.bus, endianness=_BYTES_UNSWAPPED)
        self.dma.add_ctrl()
        self.widen = stream.Converter(_WORD_BITS, axis.layout.bits)
        self.comb += self.dma.source.connect(self.widen.sink)
        port, beat_bytes = self.widen.source, axis.layout.bits // 8
        rest = self.length.storage[: beat_bytes.bit_length() - 1]
        whole = ~port.last | (rest == 0)
        self.pins["tkeep"] = Cat(whole | (byte < rest) for byte in range(beat_bytes))
        if bits := dict(axis.sidebands).get("track"):
            self.track = CSRStorage(bits, name="track", description="The frame's track.")
            self.pins["tid"] = self.track.storage
        return port

    def _write(self, axis: members.Stream) -> Any:
        self.dma = WishboneDMAWriter(self.bus, endianness=_BYTES_UNSWAPPED)
        # By default it would swallow what comes before it is started.
        self.dma.add_ctrl(ready_on_idle=0)
        self.narrow = stream.Converter(axis.layout.bits, _WORD_BITS)
        self.comb += self.narrow.source.connect(self.dma.sink)
        return self.narrow.sink


def _wire(bus: Any, signal: str) -> Any:
    """The wire of one of LiteX's AXI interfaces, from a name such as `awaddr`."""
    channel = signal[:2] if signal.startswith("a") else signal[:1]
    return getattr(getattr(bus, channel), signal.removeprefix(channel))


class _Core(LiteXModule):
    """The Verilog, a channel for each of its streams, and its registers on `bus`."""

    def __init__(self, platform: Any, config: Config) -> None:
        self._platform, self._config = platform, config
        self.bus = axi.AXILiteInterface(data_width=_WORD_BITS, address_width=32)
        self.ev = EventManager()
        self.ev.frame = EventSourceLevel(name="frame", description="The core's `irq`.")
        self.ev.finalize()

        pins = {"aclk": ClockSignal(), "aresetn": ~ResetSignal(), "irq": self.ev.frame.trigger}
        for signal, (member, _) in axi_lite.SIGNALS.items():
            pins[f"{REGISTER_PREFIX}_{signal}"] = _wire(self.bus, signal)[: member.shape]
        if config.memory:
            self.memory = axi.AXIInterface(data_width=config.memory_bits, address_width=32)
        for port in memory_ports(config):
            pins[port.name] = _wire(self.memory, port.name.removeprefix(f"{MEMORY_PREFIX}_"))
        self.channels: dict[str, _Channel] = {}
        for axis in members.streams(config):
            tag = f"{stream_tag(axis)}s"
            self.channels[tag] = _Channel(axis)
            self.add_module(tag, self.channels[tag])
            pins |= {f"{axis.prefix}_{name}": pin for name, pin in self.channels[tag].pins.items()}
        joined = (port for port in ports(config) if port.name in pins)
        self.specials += Instance(
            config.name, **{f"{port.direction[0]}_{port.name}": pins[port.name] for port in joined}
        )

    def do_finalize(self) -> None:
        name = self._config.name
        folder = Path(self._platform.output_dir or "build", name).resolve()
        files = core_files(self._config)
        files[f"{name}_driver.h"] = c_driver(self._config)
        files[f"{name}_litex.h"] = litex_driver(self._config)
        write_into(folder, files)
        self._platform.add_source(str(folder / f"{name}.v"))
