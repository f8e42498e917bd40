"""Noise that is nearly Gaussian, and its standard deviation for a frame."""

from dataclasses import dataclass
from decimal import Context, Decimal, localcontext
from fractions import Fraction

import numpy as np

from .integers import Integers
from .trivium import Generator

#: A variate is the sum of so many dice with four faces, with random bits below it.
DICE = 8
FINE_BITS = 5
WORD_BITS = 2 * DICE + FINE_BITS

#: Variates are the odd numbers from `-LARGEST` to `LARGEST`, with this variance.
LARGEST = (3 * DICE + 1 << FINE_BITS) - 1
VARIANCE = 5 * DICE * 4**FINE_BITS + (4**FINE_BITS - 1) // 3

#: Fraction bits of the scale by which a variate is multiplied.
SCALE_FRACTION_BITS = 14

#: The words of so many fields are what a generator gives most cheaply in one clock.
_FIELDS_PER_GENERATOR = 3
_KEY_STEP = 0x9E3779B97F4A7C15

#: So many bits of M count after its leading one. A table of them has `STEP_FRACTION_BITS`.
STEP_BITS = 6
STEP_FRACTION_BITS = 10
_LEAST_GAIN_BITS = 11


def generators(fields: int) -> list[tuple[int, int]]:
    """For each generator, the bits in which its key differs from the seed, and how many fields."""
    firsts = enumerate(range(0, fields, _FIELDS_PER_GENERATOR), 1)
    return [
        (number * _KEY_STEP % (1 << 64), min(fields - first, _FIELDS_PER_GENERATOR))
        for number, first in firsts
    ]


def variates_of(words: Integers) -> Integers:
    dice = sum(words >> FINE_BITS + 2 * die & 3 for die in range(DICE))
    variates: Integers = 2 * ((dice << FINE_BITS) + words % (1 << FINE_BITS)) - LARGEST
    return variates


class Variates:
    """Gives the variates of the next so many survivors: a row for each field."""

    def __init__(self, seed: int, fields: int) -> None:
        self._sources = [(Generator(seed ^ key, WORD_BITS), n) for key, n in generators(fields)]

    def __call__(self, survivors: int) -> Integers:
        words = [draw(survivors * n).reshape(survivors, n) for draw, n in self._sources]
        return variates_of(np.hstack(words).T)


@dataclass(frozen=True)
class Gain:
    """What turns a spread into a scale, as a function of M: a table by octave, and one within."""

    octaves: tuple[int, ...]
    steps: tuple[int, ...]
    fraction_bits: int

    @classmethod
    def of(cls, factor: Decimal, base: Fraction, root: int, most_outputs: int) -> "Gain":
        """For noise whose deviation is `factor * (base / M)**(1 / root)` times the spread."""

        def rooted(ratio: Fraction) -> Decimal:
            return (Decimal(ratio.numerator) / ratio.denominator) ** (Decimal(1) / root)

        # Decimals give the same tables on every machine.
        with localcontext(Context(prec=30)):
            unit = factor / Decimal(VARIANCE).sqrt()
            octaves = [unit * rooted(base / 2**e) for e in range(most_outputs.bit_length())]
            bits = SCALE_FRACTION_BITS
            while octaves[-1] * 2**bits < 1 << _LEAST_GAIN_BITS:
                bits += 1
            first = 1 << STEP_BITS
            steps = [rooted(Fraction(first, first + step)) for step in range(first)]
            return cls(
                tuple(round(each * 2**bits) for each in octaves),
                tuple(round(each * 2**STEP_FRACTION_BITS) for each in steps),
                bits,
            )

    def __call__(self, outputs: int) -> int:
        octave = outputs.bit_length() - 1
        step = (outputs << STEP_BITS >> octave) - (1 << STEP_BITS)
        return self.octaves[octave] * self.steps[step] >> STEP_FRACTION_BITS
