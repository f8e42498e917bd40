"""The mean and the spread of a field over a frame."""

import math
from dataclasses import dataclass

import numpy as np

from . import blocks
from .integers import Integers, exact

#: Fraction bits of a variance, and of the deviation that is its root.
VARIANCE_FRACTION_BITS = 8
DEVIATION_FRACTION_BITS = 6


@dataclass(frozen=True)
class Sums:
    """Weighted sums over one frame, of unsigned values."""

    weights: Integers
    drops: Integers
    fraction_bits: int

    @property
    def total(self) -> int:
        return self.of()

    def of(self, *factors: Integers) -> int:
        bound = int(self.weights.sum()) * math.prod(max(int(each.max()), 1) for each in factors)
        terms = math.prod(exact(each, bound) for each in (self.weights, *factors))
        return blocks.add_up(np.asarray(terms), self.drops, self.fraction_bits)


def counted(weights: Integers, padding: int) -> Integers:
    """The weights or, if all are zero, ones for all but the last few, which are `padding`."""
    return weights if weights.any() else 1 * (np.arange(len(weights), 0, -1) > padding)


def mean(sums: Sums, values: Integers, fraction_bits: int = 0) -> int:
    """Of unsigned values, rounded down."""
    return (sums.of(values) << fraction_bits) // sums.total


def mean_fraction_bits(bits: int) -> int:
    """With so many, a mean's square is as precise as a variance must be."""
    return bits + VARIANCE_FRACTION_BITS + 1


def deviation(sums: Sums, values: Integers, bits: int) -> int:
    """The weighted deviation of unsigned values, with `DEVIATION_FRACTION_BITS`."""
    fraction = mean_fraction_bits(bits)
    centre = mean(sums, values, fraction)
    mean_square = (sums.of(values, values) << VARIANCE_FRACTION_BITS) // sums.total
    # Sums that were shifted can leave it just below zero.
    variance = max(mean_square - (centre**2 >> 2 * fraction - VARIANCE_FRACTION_BITS), 0)
    return math.isqrt(variance << 2 * DEVIATION_FRACTION_BITS - VARIANCE_FRACTION_BITS)
