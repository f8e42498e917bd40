"""The random words that the bench offers to a core with `--rng external`."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError
from ..numeric.integers import Integers, exact
from ..options.config import Config

Words = NDArray[np.uint64]

_BLOCK = 4096
_MEAN_RUN = 24


class WordStream:
    """The words from one reset to the next. Equal arguments give equal streams."""

    def __init__(
        self, config: Config, seed: int, given: Sequence[int] | None, extreme: bool
    ) -> None:
        self._config, self._extreme = config, extreme
        self._random = np.random.default_rng(seed)
        self._endless = given is None
        self._ready = np.array([] if given is None else given, np.uint64)

    def take(self, count: int) -> Words:
        """The next `count` words, or fewer where given words run out."""
        if self._endless and count > len(self._ready):
            blocks = -(-(count - len(self._ready)) // _BLOCK)
            self._ready = np.concatenate([self._ready, *(self._block() for _ in range(blocks))])
        taken, self._ready = self._ready[:count], self._ready[count:]
        return taken

    def draw(self, count: int) -> Integers:
        """The next words, as `Model` takes them."""
        if len(words := self.take(count)) < count:
            raise InputError("The script's random words ran out.")
        return exact(words, (1 << self._config.word_bits) - 1)

    def _block(self) -> Words:
        random, largest = self._random, (1 << self._config.word_bits) - 1
        uniform = random.integers(0, largest, _BLOCK, np.uint64, endpoint=True)
        if self._extreme:
            # Runs, so that whole frames get nothing but zeros or nothing but ones.
            run = np.cumsum(random.random(_BLOCK) < 1 / _MEAN_RUN)
            ones = np.full(_BLOCK, largest, np.uint64)
            top_bits = uniform & (ones ^ ones >> 2)  # quarters, which make ties
            styles = [uniform, uniform, uniform, top_bits, ones & 0, ones, (uniform & 1) * ones]
            words: Words = np.choose(random.integers(len(styles), size=_BLOCK + 1)[run], styles)
            return words
        if self._config.exponential_words:
            scale = max(largest / 16, 1)
            variates = np.minimum(random.exponential(scale, _BLOCK), largest * (1 - 2**-50))
            return np.rint(variates).astype(np.uint64)
        return uniform
