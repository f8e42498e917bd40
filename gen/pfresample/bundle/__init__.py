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
    name, listed, about = config.name, ports(config), summary(config)
    # These two can refuse, so they come before the slow steps.
    constraints = {
        f"{name}.xdc": xdc(name, listed, clock_mhz),
        f"{name}.sdc": sdc(name, listed, clock_mhz),
    }
    # A frame in the user's memory can be far too large for a file, and the rest is still needed.
    vectors = {} if config.memory and excess_size(config) else vector_files(config)
    files = {
        **emit.core_files(config),
        f"{name}.md": datasheet(config, clock_mhz),
        **instance_files(config, listed),
        **({f"{name}_tb.v": testbench(config, vectors)} if vectors else {}),
        **{file.name: file.text() for file in vectors.values()},
        **primitive_files(config),
        **constraints,
        f"{name}.core": bundle_core_file(config, about, [file.name for file in vectors.values()]),
    }
    if config.bus == "dma":
        files |= {f"{name}_driver.h": c_driver(config), f"{name}_driver.py": python_driver(config)}
        files |= vivado_files(config, about, listed, register_map(config), emit.verilog(config))
    return files


def generate_bundle(
    config: Config, folder: str | os.PathLike[str], *, clock_mhz: float = DEFAULT_MHZ
) -> list[Path]:
    """Writes a core and its bundle into `folder`, all or nothing. Returns the files' paths."""
    config, folder = as_config(config), as_path("folder", folder)
    check_number("clock_mhz", clock_mhz)
    return write_into(folder, bundle_files(config, clock_mhz))
