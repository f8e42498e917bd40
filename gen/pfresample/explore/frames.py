"""The user's weights, thinned to a sample and fitted to each core."""

import dataclasses
from collections.abc import Iterable
from os import PathLike

import numpy as np

from ..core.sweep import thin
from ..errors import InputError
from ..features.floats import from_field
from ..numeric.integers import Integers
from ..options.config import Config
from ..readers.weights import WeightFile, read_frames
from ..sim.frames import fitted_real_frames
from ..sim.run import Frames
from ..system.progress import Progress

MAX_FRAMES = 256


class FrameSource:
    """Reads a file once for each input format that the sweep has."""

    def __init__(self, weights: Frames | None, progress: Progress) -> None:
        self._progress = progress
        self._file = weights if isinstance(weights, WeightFile | str | PathLike) else None
        self._given: list[Integers] | None = None
        if weights is not None and not isinstance(weights, WeightFile | str | PathLike):
            self._given = self._sample(np.asarray(frame) for frame in weights)
        self._read: dict[object, list[Integers] | InputError] = {}

    def frames(self, config: Config) -> list[Integers]:
        """Padded with zero weights, where the lanes do not divide a frame."""
        frames, lanes = self._unpadded(config), config.lanes
        if not any(frame.size % lanes for frame in frames):
            return frames
        self._progress.note(
            f"--lanes {lanes} does not divide your frames. They are padded with zero weights "
            "here; such a core needs that of your design and your files too."
        )
        zero = from_field(config, np.array(config.weight_format.zero))
        return [np.append(frame, np.full(-frame.size % lanes, zero)) for frame in frames]

    def _unpadded(self, config: Config) -> list[Integers]:
        if self._given is not None:
            return self._given
        if self._file is None:
            return list(fitted_real_frames(config))
        key = (config.particles, config.weight_bits, config.log_weights, config.float_weights)
        if key not in self._read:
            if self._read and isinstance(self._file, WeightFile) and str(self._file.path) == "-":
                raise InputError("This core reads weights differently, and stdin is used up.")
            one_lane = dataclasses.replace(config, lanes=1)
            try:
                self._read[key] = self._sample(read_frames(self._file, one_lane, self._progress))
            except InputError as error:
                self._read[key] = error
        if isinstance(frames := self._read[key], InputError):
            raise frames
        return frames

    def _sample(self, frames: Iterable[Integers]) -> list[Integers]:
        kept, stride = thin(frames, MAX_FRAMES)
        if stride > 1:
            self._progress.note(f"Mean times are over one frame in {stride}, {len(kept)} in all.")
        return kept
