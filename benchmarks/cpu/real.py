"""The real case: binary32 logarithms in, four 16-bit fields copied, and their weighted mean."""

import functools
from collections.abc import Callable

import numpy as np

from pfresample.errors import ToolError

from .frames import frames_of
from .native import Native, aligned
from .trial import WORD_BITS, Array, Trial, time_in_python

#: How far a count may lie from its true share, and a mean from the true one, in a field's units.
COUNT_ERROR, MEAN_ERROR = 1.25, 0.6

#: From the logarithms, the states and a word for each call, to the thread's nanoseconds and the
#: last call's copies and mean.
Batch = Callable[[Array, Array, Array], tuple[int, tuple[Array, Array]]]


def trials(native: Native, size: int) -> list[Trial]:
    with np.errstate(divide="ignore"):
        frames = [np.log(frame).astype(np.float32) - 100 for frame in frames_of(size)]
    states = distinct_states(size)

    def checked(name: str, batch: Batch, logs: Array, words: Array) -> int:
        nanoseconds, result = batch(logs, states, words)
        if problem := fault(logs, states, *result):
            raise ToolError(f"{name} is wrong on the real case: {problem}.")
        return nanoseconds

    return [
        Trial(name, "real", size, frames, functools.partial(checked, name, batch))
        for name, batch in contenders(native).items()
    ]


def contenders(native: Native) -> dict[str, Batch]:
    def in_c(
        instructions: str, logs: Array, states: Array, words: Array
    ) -> tuple[int, tuple[Array, Array]]:
        inputs = aligned(logs, np.float32), aligned(states, np.int16)
        outputs = aligned(np.zeros_like(states), np.int16), np.zeros(4, np.float32)
        function = native.library("real", instructions).resample
        return native.time(function, (logs.size, *inputs, *outputs), words), outputs

    return {
        f"numpy {np.__version__}, bincount": _in_numpy,
        **{f"C, {each} marks": functools.partial(in_c, each) for each in native.instruction_sets},
    }


def distinct_states(size: int) -> Array:
    """Random fields, of which the first tells the particles apart."""
    random = np.random.default_rng(size)
    states = random.integers(-(1 << 15), 1 << 15, (size, 4), np.int16)
    states[:, 0] = random.permutation(1 << 16)[:size].astype(np.int16)
    return states


def fault(logs: Array, states: Array, copies: Array, mean: Array) -> str | None:
    """What is wrong with a result, going by the exponential in float64."""
    weights = np.exp(logs.astype(float) - logs.max())
    weights /= weights.sum()
    owners = np.zeros(1 << 16, np.uint16)
    owners[states[:, 0]] = np.arange(logs.size)
    survivors = owners[copies[:, 0]]
    counts = np.bincount(survivors, minlength=logs.size)
    if not np.array_equal(copies, states.take(survivors, axis=0)):
        return "a copy is no particle's state"
    if counts[weights == 0].any():
        return "a weight of zero survives"
    if not np.abs(counts - weights * logs.size).max() <= COUNT_ERROR:
        return f"a count is more than {COUNT_ERROR} from its share"
    if not np.abs(mean - weights @ states).max() <= MEAN_ERROR:
        return f"a mean is off by more than {MEAN_ERROR}"
    return None


def resample(logs: Array, states: Array, offset: float) -> tuple[Array, Array]:
    """The survivors' states and the weighted mean, in plain numpy. A state is a row."""
    weights = np.exp(logs - logs.max(), dtype=float)
    sums, size = weights.cumsum(), logs.size
    ends = (sums / sums[-1] * size + offset).astype(int)
    survivors = np.bincount(ends, minlength=size)[:size].cumsum()
    return states.take(survivors, axis=0), weights @ states / sums[-1]


def _in_numpy(logs: Array, states: Array, words: Array) -> tuple[int, tuple[Array, Array]]:
    return time_in_python(lambda word: resample(logs, states, word / 2**WORD_BITS), words)
