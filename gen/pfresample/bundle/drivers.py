"""The drivers of a DMA core: a C header that needs no library, and a Python module for PYNQ."""

from ..core.catalog import METHODS
from ..core.likelihood import has_shift, leaving_unit
from ..model.flags import Flag
from ..options.config import Config
from ..shell.registers import queued_frames, register_map
from .formats import valid_outputs
from .rendering import render
from .structs import c_name, structs


def most_results(config: Config) -> int:
    """The size of the longest frame that can leave."""
    if config.output == "counts":
        return config.particles
    most = METHODS[config.method].most_survivors(config)
    return min(most, config.survivor_limit or most)


def c_driver(config: Config) -> str:
    return _render("driver.h", config)


def litex_driver(config: Config) -> str:
    return _render("litex.h", config)


def python_driver(config: Config) -> str:
    return _render("driver.py", config)


def _render(template: str, config: Config) -> str:
    return render(
        template,
        config,
        registers=register_map(config),
        structs=structs(config),
        flags=list(Flag),
        most_results=most_results(config),
        valid_outputs=valid_outputs(config),
        queued_frames=queued_frames(config),
        c_name=c_name,
        has_shift=has_shift(config),
        leaving_unit=leaving_unit(config),
    )
