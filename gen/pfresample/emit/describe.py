"""NAME.json: a core's options, ports, fields, time and memories."""

from dataclasses import asdict
from typing import Any

from ..core import timing
from ..hdl.external.footprint import footprint
from ..options.config import Config
from ..shell import ports
from ..shell.layout import Layout
from ..shell.members import streams
from ..shell.registers import register_map
from ..version import __version__
from .export import memories


def _fields(config: Config, layout: Layout) -> dict[str, Any]:
    kinds = {field.name: {"kind": field.kind} for field in config.state_fields}
    fields = [asdict(field) | kinds.get(field.name, {}) for field in layout.fields]
    return {"lanes": layout.lanes, "lane_bits": layout.lane_bits, "fields": fields}


def interface(config: Config) -> dict[str, Any]:
    """What follows from the options alone, with no circuit built."""
    layouts = {f"{stream.prefix}_tdata": stream.layout for stream in streams(config)}
    return {
        "ports": [asdict(port) for port in ports.ports(config)],
        "fields": {port: _fields(config, layout) for port, layout in layouts.items()},
        **({"registers": register_map(config).as_json()} if config.bus == "dma" else {}),
        **({"memory_bytes": footprint(config).bytes} if config.memory else {}),
    }


def description(config: Config) -> dict[str, Any]:
    worst = timing.worst_case(config)
    return {
        "format": "pfresample-core",
        "version": 2,
        "generator": f"pfresample {__version__}",
        "options": config.options(),
        **interface(config),
        "worst_case": {"clocks": worst.clocks, "size": worst.size, "outputs": worst.outputs},
        "startup_clocks": timing.idle_clocks(config),
        "memories": [asdict(array) for array in memories(config)],
    }
