"""The weights that survivors are judged against, and each core's rounding of them."""

import dataclasses
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from os import PathLike

import numpy as np
from numpy.typing import ArrayLike

from ..core.resolve import configure
from ..core.sweep import thin
from ..errors import InputError
from ..numeric.integers import Integers
from ..numeric.power import CostFormat
from ..options.arguments import wrong_argument
from ..options.config import Config
from ..readers.runs import Floats
from ..readers.scaling import as_numbers, quantize, unshifted_costs
from ..readers.weight_file import as_weight_file
from ..readers.weights import WeightFile, read_particles
from ..sim.frames import fitted_real_frames
from ..sim.run import Frames
from ..system.progress import Progress
from .costs import CostRange

#: A file is read once, at the widest weight, and every narrower core rounds from that.
_REFERENCE_BITS = 32


@dataclass(frozen=True, eq=False)
class Frame:
    weights: Floats  #: on any scale
    costs: Integers | None = None  #: where the file held the core's costs themselves

    def inputs(self, config: Config) -> Integers:
        """What this core takes, by the rule that every command has for a file."""
        if self.costs is not None:
            return self.costs
        return quantize(self.weights, config, "linear")


def true_weights(costs: Integers, cost: CostFormat) -> Floats:
    """The exponential of each cost, free of a core's rounding."""
    excess = (costs - costs.min()) / (1 << cost.fraction_bits)
    return np.where(costs == cost.infinite, 0.0, np.exp2(-excess))


def reference_frames(
    weights: Frames | None,
    configs: Sequence[Config],
    most: int,
    costs: CostRange,
    progress: Progress,
) -> list[Frame]:
    """All frames in memory, or at most `most`, evenly spaced, of a file or the shipped ones.

    `costs` is told of every frame that the user gave.
    """
    particles = configs[0].particles
    frames: Iterable[Frame]
    if weights is None:
        frames = (Frame(1.0 * each) for each in fitted_real_frames(configure(particles=particles)))
    elif isinstance(weights, WeightFile | str | PathLike):
        frames = _from_file(as_weight_file(weights), configs, costs, progress)
    else:
        frames = list(_from_memory(weights, configs[0], costs))
        most = max(len(frames), 1)
    kept, stride = thin((frame for frame in frames if frame.weights.any()), most)
    if not kept:
        raise InputError("Every frame is all zero, so there is no distribution to compare with.")
    if stride > 1:
        progress.note(f"Using one frame in {stride}, {len(kept)} in all. --frames takes more.")
    return kept


def _from_memory(frames: Iterable[ArrayLike], config: Config, costs: CostRange) -> Iterator[Frame]:
    for frame in frames:
        if (weights := as_numbers("Each frame", frame)).ndim != 1:
            raise wrong_argument("Each frame", "a row of weights", frame)
        quantize(weights, config, "linear")  # for its refusals
        costs.add(unshifted_costs(weights, None))
        yield Frame(weights)


def _from_file(
    file: WeightFile, configs: Sequence[Config], costs: CostRange, progress: Progress
) -> Iterator[Frame]:
    formats = {config.log_weights for config in configs}
    if not file.values and all(config.float_weights == "ln" for config in configs):
        file = dataclasses.replace(file, values="ln")
    if file.values or formats == {None}:
        progress.step(f"Reading the weights to {_REFERENCE_BITS} bits, as the reference")
        widest = configure(particles=configs[0].particles, weight_bits=_REFERENCE_BITS)
        for frame in read_particles(file, widest, (), progress):
            costs.add(unshifted_costs(frame.numbers, file.values))
            yield Frame(1.0 * frame.inputs)
        return
    cost = formats.pop()
    if formats or cost is None:
        raise InputError(
            "--log-weights has several values, and each would read the file's numbers differently. "
            "Say what they are with --values linear, ln, log2, log10 or cost."
        )
    for codes, _, numbers in read_particles(file, configs[0], (), progress):
        costs.add(np.where(codes == cost.infinite, np.inf, numbers / (1 << cost.fraction_bits)))
        yield Frame(true_weights(codes, cost), codes)
