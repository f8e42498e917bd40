"""A self-checking Verilog testbench that needs only its vector files."""

from ..core import timing
from ..hdl.external.axi import LATENCY, MOST_BURSTS
from ..options.config import Config
from ..shell.ports import stream_ports
from ..shell.registers import queued_frames, register_map
from ..sim.axi_memory import BASE
from ..sim.records import Records
from .rendering import render
from .vectors import PORT_SEED, VectorFile

#: What the template of a testbench's memory needs.
MEMORY_MODEL = {"memory_base": BASE, "memory_latency": LATENCY, "most_bursts": MOST_BURSTS}


def testbench(config: Config, vectors: dict[str, VectorFile]) -> str:
    registers, columns = register_map(config), vectors["results"].columns
    return render(
        "testbench.v",
        config,
        vectors=vectors,
        widths={port.name: port.bits for port in stream_ports(config)},
        worst_case=timing.worst_case(config).clocks,
        startup=timing.idle_clocks(config),
        port_seed=PORT_SEED,
        **MEMORY_MODEL,
        registers=registers,
        queued_frames=queued_frames(config),
        at_last=Records(config).at_last,
        status_registers=[(each, each.port) for each in registers.frame if each.port in columns],
    )
