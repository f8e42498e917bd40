"""A core on its bench, in a simulator."""

import functools
from contextlib import AbstractContextManager
from pathlib import Path

from .. import emit
from ..hdl.external.footprint import footprint
from ..options.config import Config
from ..shell.members import streams
from ..shell.ports import ports
from ..shell.registers import register_map
from ..system.files import reserved
from ..system.progress import SILENT, Progress
from ..toolkit import simulators
from ..toolkit.simulators.session import Session
from .bench import StreamBench
from .processor import Processor
from .records import Records


def running(
    config: Config,
    simulator: str,
    *,
    frames: float = 1000,
    vcd: Path | None = None,
    progress: Progress = SILENT,
) -> AbstractContextManager[Session]:
    """`frames` is about how many will be sent, which tells how long a compile is repaid."""
    with reserved([vcd] if vcd else []):
        progress.step("Generating the Verilog")
        design = emit.design(config)
    clocks = frames * (config.particles // config.lanes + (design.worst_case_clocks or 0))
    bench = _bench(config)
    return simulators.running(design, bench, simulator, clocks=clocks, vcd=vcd, progress=progress)


@functools.lru_cache(maxsize=8)
def _bench(config: Config) -> StreamBench:
    size = footprint(config).bytes if config.memory else 0
    processor = None
    if config.bus == "dma":
        processor = functools.partial(Processor, register_map(config), streams(config))
    return StreamBench(ports(config), Records(config), processor, memory_bytes=size)
