"""A whole filter: it tracks a ship, which drifts in a plane, from noisy bearings alone."""

import functools
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from pfresample.errors import ToolError

from .native import Native, aligned
from .real import resample
from .trial import Array, Trial, time_in_python

STEPS = 24
#: A state is x, y, vx and vy. These are the prior's mean and deviation, and ship.c's units.
PRIOR = np.array([[-0.2, 0.7, 0.001, -0.055], [0.05, 0.05, 0.005, 0.005]])
UNITS = 2.0 ** np.array([-14, -14, -18, -18])
ACCELERATION, BEARING_DEVIATION = 1e-3, 0.005

#: Over this many tracks, the median ratio of a filter's error to numpy's must be this near 1.
CHECKED_TRACKS, TOLERANCE = 400, 0.05
_TIMED_TRACKS = 32


class Track(NamedTuple):
    truth: Array  #: a state for each step
    bearings: Array
    prior: Array  #: the particles with which a filter starts


class Run(NamedTuple):
    """What ship.c leaves, in the model's units: each step's mean, and the last one's particles."""

    means: Array
    states: Array
    logs: Array


#: From a track and a seed for each run, to the thread's nanoseconds and the last run's means.
Batch = Callable[[Track, Array], tuple[int, Array]]


def initial(count: int, random: np.random.Generator) -> Array:
    return np.asarray(random.normal(PRIOR[0], PRIOR[1], (count, 4)))


def move(states: Array, random: np.random.Generator) -> Array:
    x, y, vx, vy = states.T
    ax, ay = random.normal(0, ACCELERATION, (2, len(states)))
    return np.stack([x + vx + ax / 2, y + vy + ay / 2, vx + ax, vy + ay], axis=1)


def log_likelihood(states: Array, bearing: float) -> Array:
    miss = (np.arctan2(states[:, 1], states[:, 0]) - bearing + np.pi) % (2 * np.pi) - np.pi
    return np.asarray(-0.5 * (miss / BEARING_DEVIATION) ** 2)


def simulate(particles: int, seed: int) -> Track:
    random = np.random.default_rng([particles, seed])
    state = initial(1, random)
    truth = np.concatenate([state := move(state, random) for _ in range(STEPS)])
    bearings = random.normal(np.arctan2(truth[:, 1], truth[:, 0]), BEARING_DEVIATION)
    return Track(truth, bearings, initial(particles, random))


def numpy_filter(track: Track, seed: int) -> Array:
    random, states, means = np.random.default_rng(seed), track.prior, []
    for bearing in track.bearings:
        states = move(states, random)
        states, mean = resample(log_likelihood(states, bearing), states, random.random())
        means.append(mean)
    return np.array(means)


def c_filter(native: Native, instructions: str, track: Track, seeds: Array) -> tuple[int, Run]:
    size, steps = len(track.prior), len(track.bearings)
    prior, states, spare = (aligned(np.rint(track.prior / UNITS), np.int16) for _ in range(3))
    logs, means = aligned(np.zeros(size), np.float32), np.zeros((steps, 4), np.float32)
    members = size, steps, track.bearings.astype(np.float32), prior, states, spare, logs, means
    nanoseconds = native.time(native.library("ship", instructions).filter, members, seeds)
    return nanoseconds, Run(means * UNITS, states * UNITS, logs)


def trials(native: Native, size: int) -> list[Trial]:
    def in_c(instructions: str, track: Track, seeds: Array) -> tuple[int, Array]:
        nanoseconds, run = c_filter(native, instructions, track, seeds)
        return nanoseconds, run.means

    tracks = [simulate(size, seed) for seed in range(CHECKED_TRACKS)]
    contenders: dict[str, Batch] = {f"numpy {np.__version__}, bincount": _in_numpy}
    for instructions in native.instruction_sets:
        batch = contenders[f"C, {instructions} marks"] = functools.partial(in_c, instructions)
        check_tracking(batch, tracks)
    return [
        Trial(name, "ship", size, tracks[:_TIMED_TRACKS], functools.partial(_time, batch), STEPS)
        for name, batch in contenders.items()
    ]


def check_tracking(batch: Batch, tracks: list[Track]) -> None:
    ratio = np.median(_errors(batch, tracks) / _errors(_in_numpy, tracks))
    if not abs(ratio - 1) <= TOLERANCE:
        raise ToolError(f"The C filter's tracking error is {ratio:.2f} times numpy's.")


def _errors(batch: Batch, tracks: list[Track]) -> Array:
    """For each track, the root mean square of the distances from the true position."""
    misses = [batch(track, np.array([seed]))[1] - track.truth for seed, track in enumerate(tracks)]
    return np.asarray(np.sqrt(np.square(misses)[..., :2].sum(axis=2).mean(axis=1)))


def _in_numpy(track: Track, seeds: Array) -> tuple[int, Array]:
    return time_in_python(functools.partial(numpy_filter, track), seeds)


def _time(batch: Batch, track: Track, seeds: Array) -> int:
    return batch(track, seeds)[0]
