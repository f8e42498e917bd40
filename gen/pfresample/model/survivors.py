"""What a model returns, and the pieces that several models share."""

from dataclasses import dataclass

import numpy as np

from ..numeric.integers import Integers, exact
from ..options.config import NEW_WEIGHT_FRACTION_BITS


@dataclass(frozen=True)
class Survivors:
    indices: Integers
    weights: Integers | None = None  #: one for each survivor, where they differ
    #: Each survivor's state, field by field, or None for that of its index.
    states: dict[str, Integers] | None = None


def replicate(counts: Integers, weights: Integers | None = None) -> Survivors:
    """`counts[k]` copies of particle k, each with `weights[k]`."""
    indices = np.repeat(np.arange(len(counts)), counts.astype(np.int64))
    return Survivors(indices, None if weights is None else weights[indices])


def quotas(weights: Integers, outputs: int) -> tuple[Integers, Integers]:
    """`divmod(M * w, W)` for each particle."""
    scaled, total = exact(weights, outputs * int(weights.max())) * outputs, int(weights.sum())
    return (scaled // total).astype(np.int64), (scaled % total).astype(np.int64)


def scaled_words(words: Integers, by: Integers | int, word_bits: int) -> Integers:
    """`U * by >> B`. It is below an integer x exactly when `U * by < x * 2**B`."""
    bound = (int(np.max(by)) + 1) << word_bits
    product: Integers = exact(words, bound) * (by if isinstance(by, int) else exact(by, bound))
    return (product >> word_bits).astype(np.int64)


def split_weight(weight: Integers, copies: Integers) -> Integers:
    """The weight field of each of `copies` survivors that split `weight`."""
    new_weights: Integers = (weight << NEW_WEIGHT_FRACTION_BITS) // np.maximum(copies, 1)
    return new_weights
