"""Powers of two from a short piecewise linear table, for `--one-pass`.

A weight has many more bits than it has precision: the low ones matter only once it is shifted.
"""

import functools
import itertools
from dataclasses import dataclass
from decimal import Context, Decimal, localcontext
from fractions import Fraction

import numpy as np

from .integers import Integers

_LEAST_PRECISION, _MOST_PRECISION = 12, 16
_LONGEST_PLAIN_TABLE_BITS = 6


@dataclass(frozen=True)
class Curve:
    """A function of `bits` bits. The high ones choose a piece, and the `rest` move along it."""

    bits: int
    rest: int
    ends: tuple[int, ...]

    @property
    def rises(self) -> bool:
        return self.ends[0] < self.ends[-1]

    @property
    def slopes(self) -> list[int]:
        return [abs(end - start) for start, end in itertools.pairwise(self.ends)]

    def __call__(self, values: Integers) -> Integers:
        piece, within = values >> self.rest, values & (1 << self.rest) - 1
        starts = np.take(self.ends, piece)
        change = np.take(self.slopes, piece) * within >> self.rest
        return np.asarray(starts + change if self.rises else starts - change)


@dataclass(frozen=True)
class Mantissas:
    """How one core turns the fractions of its costs into weights."""

    weight_bits: int
    #: Two weights' ratio is right to within three parts in `2**precision`.
    precision: int
    cost_fraction_bits: int

    @classmethod
    def of(cls, weight_bits: int, output_bits: int, fraction_bits: int = 32) -> "Mantissas":
        """Chooses the precision. An error in a ratio moves a share by up to M / 4 times as much."""
        precision = min(max(output_bits + 2, _LEAST_PRECISION), _MOST_PRECISION)
        return cls(weight_bits, precision, min(fraction_bits, precision + 2))

    @property
    def bits(self) -> int:
        return min(self.precision + 3, self.weight_bits + 3)

    @property
    def _top(self) -> Fraction:
        """The weight of the cost 0, over `2**weight_bits`."""
        return 1 - Fraction(1, 1 << min(self.bits, self.weight_bits))

    @property
    def falling(self) -> Curve:
        """From a cost's fraction to its mantissa."""
        return self._curve(self._top, -1)

    @property
    def rising(self) -> Curve:
        """From the heaviest particle's fraction to the factor that gives it the largest weight."""
        return self._curve((1 - Fraction(1, 1 << self.weight_bits)) / self._top, 1)

    def _curve(self, start: Fraction, sign: int) -> Curve:
        bits = self.cost_fraction_bits
        index_bits = bits if bits <= _LONGEST_PLAIN_TABLE_BITS else (self.precision - 3) // 2
        return Curve(bits, bits - index_bits, _powers(start * (1 << self.bits), sign, index_bits))

    def weights(self, costs: Integers) -> Integers:
        """To the nearest whole number, from costs with `cost_fraction_bits`."""
        whole, fraction = np.divmod(costs, 1 << self.cost_fraction_bits)
        halves = self.falling(fraction) << self.weight_bits + 1 >> self.bits
        return np.asarray((halves >> np.minimum(whole, 63)) + 1 >> 1)

    def raised(self, total: int, fraction: int) -> int:
        """A total, on the scale on which the cost `fraction` has the largest weight."""
        return total * int(self.rising(np.array(fraction))) >> self.bits


@functools.cache
def _powers(start: Fraction, sign: int, bits: int) -> tuple[int, ...]:
    """Decimal gives the same on any machine."""
    with localcontext(Context(prec=30)):
        scale, step = Decimal(start.numerator) / start.denominator, Decimal(sign) / (1 << bits)
        return tuple(round(scale * 2 ** (step * k)) for k in range((1 << bits) + 1))
