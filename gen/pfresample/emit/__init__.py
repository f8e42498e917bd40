"""A core as files: NAME.v and NAME.json."""

import functools
import json
import os
from pathlib import Path

from ..core import timing
from ..options.arguments import as_config, as_path
from ..options.config import Config
from ..shell import ports, shell_for
from ..system.files import write_into
from ..toolkit.design import Design
from .command import flags
from .describe import description
from .export import memories, verilog

__all__ = ["core_files", "description", "design", "flags", "generate", "memories", "verilog"]


def design(config: Config) -> Design:
    """The core, for the simulators and the synthesis flow."""
    return Design(
        config.name,
        verilog(config),
        ports.ports(config),
        memories(config),
        config.device,
        functools.partial(shell_for, config),
        config.options(),
        timing.worst_case(config).clocks,
    )


def core_files(config: Config) -> dict[str, str]:
    return {
        f"{config.name}.v": verilog(config),
        f"{config.name}.json": json.dumps(description(config), indent=2) + "\n",
    }


def generate(config: Config, folder: str | os.PathLike[str]) -> Path:
    """Writes NAME.v and NAME.json into `folder`, both or neither. Returns the first's path."""
    config, folder = as_config(config), as_path("folder", folder)
    return write_into(folder, core_files(config))[0]
