"""A set of cores and their allocator: its options, components, files and model."""

import json
import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..core.golden import Result
from ..core.resolve import configure
from ..errors import InputError
from ..numeric.integers import Integers
from ..options.arguments import as_config, as_instance, as_path, as_whole, wrong_argument
from ..options.config import Config
from ..options.option import PORT, flag, refuse
from ..system.files import write_into
from ..version import __version__
from .allocator import Allocator
from .core import RpaCore
from .export import AxiShell

MOST_CORES = 64
#: The options of `systematic` that the cores can honour together.
OPTIONS = (
    *("particles", "outputs", "weight_bits", "state_bits", "state"),
    *("rng", "random_bits", "seed", "banks", "device", "name"),
)


@dataclass(frozen=True, eq=False)
class Share:
    """The survivors that one core gives, in the order in which they leave it."""

    indices: Integers  #: within the core's own part
    places: Integers  #: among all M survivors


@dataclass(frozen=True)
class Rpa:
    """So many `cores` that together give the survivors of one `systematic` core with `config`.

    Each holds up to N / `cores` particles. A frame is their parts, joined in the cores' order.
    """

    config: Config
    cores: int = 4

    def __post_init__(self) -> None:
        config = as_config(self.config)
        object.__setattr__(self, "cores", as_whole("--cores", self.cores, 2, MOST_CORES))
        plain = configure(**self._options).options()
        for name, value in config.options().items():
            if value != plain.get(name) and name not in OPTIONS:
                refuse(flag(name), "RPA is plain systematic resampling, with one lane to a core")
        if config.outputs == PORT:
            refuse("--outputs port", "the cores store their sums times M, so they must know it")
        if config.seed == PORT:
            refuse("--seed port", "the allocator has no such port; use --rng external")
        if config.particles % self.cores or self.part < 2:
            refuse(
                f"--cores {self.cores}",
                f"it must divide --particles, which is {config.particles}, into parts of 2 or more",
            )
        if any(field.name == "place" for field in config.state_fields):
            refuse("--state", "the output has a field named place already")

    @property
    def part(self) -> int:
        """The most particles that one core holds."""
        return self.config.particles // self.cores

    @property
    def _options(self) -> dict[str, int | str]:
        return {name: value for name, value in self.config.options().items() if name in OPTIONS}

    def core(self) -> RpaCore:
        """A new Amaranth component with the streams `i`, `o`, `report` and `grant`."""
        return RpaCore(self.config, self.part)

    def allocator(self) -> Allocator:
        """A new Amaranth component, with lists of the streams: `reports` and `grants`."""
        return Allocator(self.config, self.cores)

    def shares(self, result: Result, sizes: Sequence[int]) -> list[Share]:
        """What each core gives of `Model(config)`'s result, where the parts have these sizes."""
        indices = as_instance("result", result, Result).indices
        if np.ndim(sizes) != 1 or len(sizes) != self.cores:
            raise wrong_argument("sizes", f"{self.cores} numbers, one for each core", sizes)
        ends = np.cumsum([as_whole("A part's size", size, 1, self.part) for size in sizes])
        if ends[-1] != len(result.counts):
            raise InputError(
                f"The parts have {ends[-1]} particles, the frame {len(result.counts)}."
            )
        owners = np.searchsorted(ends, indices, side="right")
        places = [np.flatnonzero(owners == core) for core in range(self.cores)]
        return [Share(indices[own] - ends[k] + sizes[k], own) for k, own in enumerate(places)]

    def files(self) -> dict[str, str]:
        """NAME_core.v, NAME_allocator.v and NAME_rpa.json, by their names."""
        options = {"cores": self.cores} | self._options
        command = " ".join(f"{flag(name)} {value}" for name, value in options.items())
        files, modules, core, allocator = {}, {}, self.core(), self.allocator()
        for role, block in (("core", core), ("allocator", allocator)):
            name, shell = f"{self.config.name}_{role}", AxiShell(self.config, block)
            remarks = [
                f"Module {name}: the {role} of a resampler in {self.cores} parts, "
                f"from pfresample {__version__}.",
                "This file is yours, to use under any terms. To make it again:",
                "",
                f"  pfresample rpa {command} -o .",
            ]
            files[f"{name}.v"] = shell.verilog(name, remarks)
            modules[role] = {"module": name, **shell.description()}
        about = {"format": "pfresample-rpa", "version": 1, "generator": f"pfresample {__version__}"}
        # The slowest frame gives all its survivors to the core that is answered last.
        clocks = (
            core.report_latency + allocator.latency + core.latency + self.config.max_outputs - 1
        )
        text = json.dumps(
            {**about, "options": options, "worst_case_clocks": clocks, **modules}, indent=2
        )
        return files | {f"{self.config.name}_rpa.json": f"{text}\n"}

    def generate(self, folder: str | os.PathLike[str]) -> list[Path]:
        """Writes `files` into a folder, all or none, and returns their paths."""
        return write_into(as_path("folder", folder), self.files())
