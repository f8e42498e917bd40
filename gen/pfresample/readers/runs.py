"""What every format is read into: a run of numbers that know where they came from."""

import bisect
import itertools
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .opening import FileFault, cell_location, quoted

Floats = NDArray[np.float64]


class Origin(NamedTuple):
    location: str
    text: str | None = None  #: the number as it was spelled, in a text file


class Word(NamedTuple):
    """A whole number from a file, with all its bits."""

    value: int
    line: int
    column: int


@dataclass(frozen=True)
class Run:
    """The numbers of one frame, or those of a whole file, frame after frame."""

    values: NDArray[Any]
    origin: Callable[[int], Origin]  #: of the value with this index
    sizes: Sequence[int] = ()  #: of the frames, unless there is only one
    fields: Mapping[str, NDArray[Any]] = field(default_factory=dict)  #: a whole number a value

    def frame(self, start: int, stop: int) -> "Run":
        fields = {name: values[start:stop] for name, values in self.fields.items()}
        values = as_floats(self.values[start:stop])
        return Run(values, lambda index: self.origin(start + index), fields=fields)

    def about_first(self, marked: ArrayLike, sentence: str) -> tuple[str, str]:
        """Where the first marked number is, and the sentence with that number as its subject."""
        location, text = self.origin(index := int(np.argmax(marked)))
        return location, f"{quoted(text) if text else self.values[index]} {sentence}"

    def refuse_any(self, marked: ArrayLike, sentence: str) -> None:
        if np.asarray(marked).any():
            raise FileFault(*self.about_first(marked, sentence))


def run_of_words(words: Sequence[Word], sizes: Sequence[int]) -> Run:
    values = np.array([word.value for word in words], np.float64)
    return Run(values, lambda index: Origin(cell_location(*words[index][1:])), sizes)


def by_frame(sizes: Sequence[int], origin: Callable[[int, int], Origin]) -> Callable[[int], Origin]:
    """A run's `origin`, from one that takes a frame and an index in that frame."""
    starts = [0, *itertools.accumulate(sizes)]
    return lambda index: origin(frame := bisect.bisect(starts, index) - 1, index - starts[frame])


def as_floats(values: NDArray[Any]) -> Floats:
    # A long double past float64's range becomes infinite, and is refused with its location.
    with np.errstate(all="ignore"):
        return values.astype(np.float64)
