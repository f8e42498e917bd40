"""The sums of `--one-pass`, in which each block of particles has a scale of its own.

Each block has a *drop*: how many halvings its scale lies above that of the block before. A running
sum is shifted right by it as the block begins.
"""

import itertools

import numpy as np

from ..options.config import BLOCK
from .integers import Integers

BLOCK_BITS = BLOCK.bit_length() - 1
#: A larger drop counts as the largest. Nothing that matters is left after that.
DROP_BITS = 6


def running_best(values: Integers) -> Integers:
    """For each particle, the largest value up to the end of its block."""
    best = np.maximum.accumulate(np.maximum.reduceat(values, np.arange(0, len(values), BLOCK)))
    return best.repeat(BLOCK)[: len(values)]


def drops_of(scales: Integers) -> Integers:
    """For each block, from each particle's scale, which is in halvings and never falls."""
    rises = np.diff(scales[::BLOCK], prepend=scales[0])
    return np.asarray(np.minimum(rises, (1 << DROP_BITS) - 1), np.int64)


def _runs(drops: Integers, size: int) -> list[tuple[slice, int]]:
    """The stretches of one scale, each with the drop at its start."""
    starts = [0, *(BLOCK * np.flatnonzero(drops)).tolist(), size]
    return [(slice(*ends), int(drops[ends[0] // BLOCK])) for ends in itertools.pairwise(starts)]


def add_up(terms: Integers, drops: Integers, fraction_bits: int = 0) -> int:
    """The running sum at the frame's end."""
    total = 0
    for run, drop in _runs(drops, len(terms)):
        total = (total >> drop) + (int(terms[run].sum()) << fraction_bits)
    return total


def cumulative(terms: Integers, drops: Integers) -> Integers:
    """The running sum as it stood at each particle, shifted by all the drops since."""
    pieces, total, to_come = [], 0, int(drops.sum())
    for run, drop in _runs(drops, len(terms)):
        sums = np.cumsum(terms[run]) + (total >> drop)
        total, to_come = int(sums[-1]), to_come - drop
        pieces.append(sums >> min(to_come, total.bit_length()))
    return np.concatenate(pieces)
