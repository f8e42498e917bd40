"""What goes beside a core into another tool flow, and to a design review."""

import os
from pathlib import Path

from .. import emit
from ..options.arguments import as_config, as_path, check_number
from ..options.config import Config
from ..shell.ports import ports
from ..shell.registers import register_map
from ..system.files import write_into
from ..toolkit.synthesis.constraints import DEFAULT_MHZ, sdc, xdc
from .core_file import bundle_core_file, summary
from .datasheet import datasheet
from .drivers import c_driver, python_driver
from .instances import instance_files
from .primitives import primitive_files
from .testbench import testbench
from .vectors import excess_size, vector_files
from .vivado import vivado_files

#: The FuseSoC library that holds the generator.
GENERATOR_LIBRARY = Path(__file__).with_name("fusesoc")


def bundle_files(config: Config, clock_mhz: float = DEFAULT_MHZ) -> dict[str, str]:
    """The text of each file by its name, NAME.v and NAME.json among them."""
    name = config.name
    # These two can refuse, so they come before the slow steps.
    timed = name, ports(config), clock_mhz
    constraints = {f"{name}.xdc": xdc(*timed), f"{name}.sdc": sdc(*timed)}
    # A frame in the user's memory can be far too large for a file, and the rest is still needed.
    vectors = {} if config.memory and excess_size(config) else vector_files(config)
    return {
        **emit.core_files(config),
        f"{name}.md": datasheet(config, clock_mhz),
        **instance_files(config, ports(config)),
        **({f"{name}_tb.v": testbench(config, vectors)} if vectors else {}),
        **{file.name: file.text() for file in vectors.values()},
        **primitive_files(config),
        **constraints,
        f"{name}.core": bundle_core_file(
            config, summary(config), [f.name for f in vectors.values()]
        ),
        **(_beside_a_cpu(config) if config.bus == "dma" else {}),
    }


def _beside_a_cpu(config: Config) -> dict[str, str]:
    return {
        f"{config.name}_driver.h": c_driver(config),
        f"{config.name}_driver.py": python_driver(config),
        **vivado_files(
            config, summary(config), ports(config), register_map(config), emit.verilog(config)
        ),
    }


def generate_bundle(
    config: Config, folder: str | os.PathLike[str], *, clock_mhz: float = DEFAULT_MHZ
) -> list[Path]:
    """Writes a core and its bundle into `folder`, all or nothing. Returns the files' paths."""
    config, folder = as_config(config), as_path("folder", folder)
    check_number("clock_mhz", clock_mhz)
    return write_into(folder, bundle_files(config, clock_mhz))
