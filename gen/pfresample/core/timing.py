"""Resampling times, in clocks from accepting the last weight to delivering the last result."""

from dataclasses import dataclass

import numpy as np

from ..features.floats import from_field
from ..options.arguments import as_config
from ..options.config import Config
from .resampler import built


@dataclass(frozen=True)
class WorstCase:
    """The longest resampling time, and a frame that takes it."""

    clocks: int
    size: int
    outputs: int
    weights: tuple[float, ...]  #: integers, except on a float core


def frame_clocks(config: Config, size: int, outputs: int) -> int:
    """The longest time for `size` weights. On the tree, every such frame takes exactly this."""
    return built(config).assembly.clocks(size, outputs)


def idle_clocks(config: Config) -> int:
    """Clocks after a reset until the generator is ready and the stated times hold."""
    return built(config).assembly.startup


def worst_case(config: Config) -> WorstCase:
    """Finds the slowest frame. For every engine it is all zero, and either full or of one beat.

    From the user's memory such a frame is quick. There the last particle alone weighs something,
    and comes close to a time that is only a bound.
    """
    outputs = config.max_outputs
    size = max((config.particles, config.lanes), key=lambda n: frame_clocks(config, n, outputs))
    zero = from_field(config, np.array(config.weight_format.zero)).item()
    last = from_field(config, np.array(config.weight_format.unit)).item() if config.memory else zero
    weights = (*(zero,) * (size - 1), last)
    return WorstCase(frame_clocks(config, size, outputs), size, outputs, weights)


def worst_case_clocks(config: Config) -> int:
    """The longest resampling time of this core, on any frame."""
    return worst_case(as_config(config)).clocks


def first_clocks(config: Config) -> int:
    """The most clocks from a frame's last weight to its first result."""
    worst = worst_case(config)
    items = worst.size if config.output == "counts" else worst.outputs
    return worst.clocks - (items // config.lanes - 1)
