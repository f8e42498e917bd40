"""The model's sources of random words. They are classes so that a model can be pickled."""

from collections.abc import Iterable
from itertools import islice
from numbers import Real

import numpy as np

from ..errors import InputError
from ..numeric.integers import Integers, exact
from ..numeric.logarithm import exponential_variates
from ..numeric.trivium import Generator
from ..options.arguments import as_config, as_whole
from ..options.config import Config
from ..options.option import PORT

_MOST_WORDS = 1 << 24


def checked_seed(config: Config, at_port: int | None) -> int | None:
    """The seed of the core's generators, from its options or else from the value at its port."""
    if (at_port is not None) != (config.seed == PORT):
        raise InputError("Give `seed` if, and only if, the core's seed is 'port'.")
    return config.fixed_seed if at_port is None else as_whole("seed", at_port, 0, (1 << 64) - 1)


class InternalWords:
    """What the built-in generator gives the method."""

    def __init__(self, config: Config, seed: int | None) -> None:
        self._bits, self._exponential = config.word_bits, config.exponential_words
        self._uniform = Generator(seed, self._bits) if seed is not None and self._bits else None

    def __call__(self, count: int) -> Integers:
        if self._uniform is None:
            return np.zeros(count, np.int64)
        words = self._uniform(count)
        return exponential_variates(words, self._bits) if self._exponential else words


def random_words(config: Config, count: int, seed: int | None = None) -> Integers:
    """The first words that the core's generator gives its method after a reset.

    `seed` is the port's value, for `seed="port"`.
    """
    config, count = as_config(config), as_whole("count", count, 0, _MOST_WORDS)
    if config.rng != "internal":
        raise InputError("This core's method takes no words from the built-in generator.")
    return InternalWords(config, checked_seed(config, seed))(count)


class ListedWords:
    """The words that a user gave, checked as they are taken."""

    def __init__(self, words: Iterable[int], bits: int) -> None:
        self._remaining, self._largest = iter(words), (1 << bits) - 1

    def __call__(self, count: int) -> Integers:
        taken, largest = list(islice(self._remaining, count)), self._largest
        if len(taken) < count:
            raise InputError(
                f"The random words ran out: this frame needs {count}, and {len(taken)} were left."
            )
        for word in taken:
            if not isinstance(word, Real) or not 0 <= word <= largest or word != int(word):
                raise InputError(f"Random word {word} is not a whole number from 0 to {largest}.")
        return exact([int(word) for word in taken], largest)
