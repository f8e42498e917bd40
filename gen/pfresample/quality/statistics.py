"""From repeated resamplings of each frame to the figures of one core."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..numeric.integers import Integers
from ..readers.runs import Floats
from ..readers.scaling import total_variation

#: A frame's draws are dealt to this many groups, whose mean errors are then independent.
GROUPS = 8

#: A squared bias counts as found when it is this many standard errors above zero.
_STANDARD_ERRORS = 4

#: A chance below about this many in the number of draws may never come up.
_UNSEEN_DRAWS = 5


class Draw(NamedTuple):
    """One resampling of a frame."""

    counts: Integers
    masses: Floats  #: the weight that each particle's copies carry together, on any scale


@dataclass(frozen=True)
class Figures:
    """Means over the frames. Distances run from 0 to 1."""

    bias: float | None  #: RMS over particles, in copies; None if the draws cannot tell it from 0
    bias_at_most: float
    variance: float  #: of a particle's copies
    distinct: float  #: particles with at least one copy
    effective_sample_size: float  #: of the survivors; their number, where they weigh the same
    fewest_survivors: int
    most_survivors: int
    total_variation: float
    kolmogorov_smirnov: float
    #: The fraction of draws whose survivors all weigh zero. All their weight counts as moved.
    weightless: float = 0


class _FrameFigures(NamedTuple):
    squared_bias: float
    squared_bias_variance: float
    unseen: float  #: the squared bias that rare survivors alone could feign
    variance: float
    distinct: float
    effective_sample_size: float
    fewest_survivors: int
    most_survivors: int
    total_variation: float
    kolmogorov_smirnov: float
    weightless: float


def measure(
    frames: Sequence[Floats], resample: Callable[[int], Draw], outputs: int | None, draws: int
) -> Figures:
    """`resample(i)` resamples frame i. `draws` is 1 for a fixed rule, else at least `GROUPS`.

    `outputs` is M, or None if that is each frame's size.
    """
    each = [
        _measure_frame(weights, number, resample, outputs or len(weights), draws)
        for number, weights in enumerate(frames)
    ]
    mean = _FrameFigures(*np.mean(each, axis=0).tolist())
    margin = _STANDARD_ERRORS * (mean.squared_bias_variance / len(each)) ** 0.5 + mean.unseen
    squared_bias = max(mean.squared_bias, 0)
    return Figures(
        bias=squared_bias**0.5 if squared_bias >= margin else None,
        bias_at_most=(squared_bias + margin) ** 0.5,
        variance=mean.variance,
        distinct=mean.distinct,
        effective_sample_size=mean.effective_sample_size,
        fewest_survivors=min(frame.fewest_survivors for frame in each),
        most_survivors=max(frame.most_survivors for frame in each),
        total_variation=mean.total_variation,
        kolmogorov_smirnov=mean.kolmogorov_smirnov,
        weightless=mean.weightless,
    )


def _measure_frame(
    weights: Floats, number: int, resample: Callable[[int], Draw], outputs: int, draws: int
) -> _FrameFigures:
    size, wanted = len(weights), weights / weights.sum()
    errors = np.zeros((min(draws, GROUPS), size))
    sums, squares = np.zeros(size), np.zeros(size)
    totals, distinct, effective, moved, gaps = [], [], [], [], []
    for draw in range(draws):
        counts, masses = resample(number)
        has_weight = masses.any()
        error = (masses / masses.sum() if has_weight else 0) - wanted
        errors[draw % GROUPS] += outputs * error
        sums += counts
        squares += counts**2
        totals.append(int(counts.sum()))
        distinct.append(np.count_nonzero(counts))
        squared_masses = (masses**2 / np.maximum(counts, 1)).sum()
        effective.append(masses.sum() ** 2 / squared_masses if has_weight else 0)
        moved.append(total_variation(masses, wanted) if has_weight else 1)
        gaps.append(np.abs(np.cumsum(error)).max())
    errors /= np.bincount(np.arange(draws) % GROUPS)[:, None]

    # The square of a mean error holds its noise too. The product of two independent ones does not.
    products = errors @ errors.T / size
    pairs = products[np.triu_indices(GROUPS, 1)] if draws > 1 else products[0]
    return _FrameFigures(
        squared_bias=float(pairs.mean()),
        squared_bias_variance=float(pairs.var()) / len(pairs),
        unseen=(_UNSEEN_DRAWS / draws) ** 2 / size if draws > 1 else 0,
        variance=float((squares - sums**2 / draws).mean()) / max(draws - 1, 1),
        distinct=float(np.mean(distinct)),
        effective_sample_size=float(np.mean(effective)),
        fewest_survivors=min(totals),
        most_survivors=max(totals),
        total_variation=float(np.mean(moved)),
        kolmogorov_smirnov=float(np.mean(gaps)),
        weightless=effective.count(0) / draws,
    )
