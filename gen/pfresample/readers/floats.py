"""From a frame of numbers to the binary32 numbers of a core with `--float-weights`."""

import dataclasses
import math
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from ..numeric import binary32
from .opening import FileFault
from .runs import Floats, Run

#: Says a sentence of the first number that is marked, if any is.
Say = Callable[[NDArray[np.bool_], str], None]

IF_LOGARITHMS = "If these are log weights, give --values ln, log2 or log10."


def from_patterns(words: Run) -> Run:
    """The numbers in `$readmemh` words or an ILA capture, which hold the port's bit patterns."""
    if (unfit := (words.values < 0) | (words.values >= 1 << binary32.BITS)).any():
        location = words.origin(int(unfit.argmax())).location
        raise FileFault(location, "this word is not the 32 bits of a binary32.")
    return dataclasses.replace(words, values=binary32.numbers(words.values))


def for_port(numbers: Floats, kind: str, to_log2: float | None, say: Say) -> Floats:
    """The numbers as a core with `--float-weights KIND` takes them, but not yet rounded.

    `to_log2` turns the numbers into log2, or is None if they are weights. Nothing is refused,
    since the core has a rule for every number.
    """
    with np.errstate(all="ignore"):
        if kind == "ln":
            values = np.log(numbers) if to_log2 is None else numbers * (to_log2 / math.log2(math.e))
        elif to_log2 is None:
            values = _within_range(numbers, say)
        else:
            values = _exponentiated(numbers * to_log2, say)
    is_bad = binary32.bad_logarithms if kind == "ln" else binary32.bad_linear
    bad, fate = is_bad(binary32.patterns(values)), "The core counts it, and any like it, as zero."
    negative = bad & (numbers < 0) & (to_log2 is None)
    say(negative, f"is negative. {fate} {IF_LOGARITHMS}")
    say(bad & ~negative, f"is NaN or an infinite weight as a binary32. {fate}")
    return values


def true_weights(numbers: Floats, kind: str) -> Floats:
    """The weights that such a core would use if it rounded nothing. One at least is above zero."""
    usable = np.where(np.isfinite(numbers), numbers, -np.inf)
    return np.exp(usable - usable.max()) if kind == "ln" else np.maximum(usable, 0)


def _within_range(weights: Floats, say: Say) -> Floats:
    """Scales only a frame that binary32 cannot hold."""
    usable = np.isfinite(weights) & (weights > 0)
    largest = weights.max(initial=0, where=usable)
    nearest = binary32.rounded(weights)
    overflows = np.isinf(nearest[usable]).any()
    underflows = largest < np.finfo(np.float32).tiny and (nearest != weights)[usable].any()
    if not overflows and not underflows:
        return weights
    say(
        weights == largest,
        "is outside the range of binary32. This frame, and any like it, is scaled by a power of "
        "two, so that its largest weight is from 1 to 2.",
    )
    return np.where(usable, np.ldexp(weights, 1 - np.frexp(largest)[1]), weights)


def _exponentiated(logs: Floats, say: Say) -> Floats:
    finite = np.isfinite(logs)
    say(finite, "is a logarithm. Each frame is exponentiated, so that its largest weight is 1.")
    return np.exp2(logs - (logs[finite].max() if finite.any() else 0))
