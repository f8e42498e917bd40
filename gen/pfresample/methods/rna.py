"""Resampling with non-proportional allocation."""

from collections.abc import Iterator

import numpy as np

from ..model.frame import Frame
from ..model.survivors import Survivors, scaled_words, split_weight
from ..numeric.integers import Integers, exact
from ..options.common import MAX_PARTICLES
from ..options.config import Config
from ..options.option import PORT, Option, integer, refuse
from .claims import ANY_COPIES, LI, Bias, Words
from .method import Method
from .shared.ring import Rna

_MOST_GROUPS = 32
_USUAL_EXCHANGE = 4

_OPTIONS = (
    Option(
        "groups",
        "K",
        integer(1, _MOST_GROUPS),
        "For rna: groups that resample by themselves. K divides N and M, and --lanes is 1 or K.",
        4,
        samples=(2, 3, 1, 8),
    ),
    Option(
        "exchange",
        "S",
        integer(0, MAX_PARTICLES),
        "For rna: every S-th survivor moves to the next group, and none with 0.",
        default_rule=f"{_USUAL_EXCHANGE}, or a group's survivors if they are fewer",
        samples=(2, 1, 0, 3),
    ),
)


def _settle(config: Config) -> Config:
    groups = config.groups
    if config.lanes not in (1, groups):
        refuse(
            f"--lanes {config.lanes}",
            f"rna has one lane, or one for each group, and --groups is {groups}",
        )
    if config.outputs == PORT and (config.lanes != groups or groups == 1):
        refuse("--outputs port", "rna takes M from a port only with a lane for each of its groups")
    for name, size in (("particles", config.particles), ("outputs", config.max_outputs)):
        if size % groups:
            refuse(f"--groups {groups}", f"it must divide --{name}, which is {size}")
    if config.exchange is not None:
        return config
    return config.settled(exchange=min(_USUAL_EXCHANGE, max(config.max_outputs // groups, 2)))


def _warnings(config: Config) -> Iterator[str]:
    if config.groups == 1:
        return
    fewest, harm = config.exchange * config.groups, "one of them soon has all the weight."
    if config.exchange <= 1 or fewest > config.max_outputs:
        yield f"With --exchange {config.exchange} the groups never mix, so in a closed loop {harm}"
    elif config.outputs == PORT:
        yield f"With an M below {fewest} the groups never mix, so in a closed loop {harm}"


def _rows(config: Config, columns: Integers, each: int, words: Integers) -> Integers:
    """Each group's survivors, numbered within it. A group is a column, here and in the result."""
    length, groups = columns.shape
    totals, turns = columns.sum(axis=0), np.arange(each)[:, None]
    offsets, bound = scaled_words(words, totals, config.word_bits), each * int(totals.sum())
    # With the groups laid end to end, one search serves them all.
    sums, wide = np.cumsum(exact(columns.T.ravel(), bound)) * each, exact(totals, bound)
    points = (np.cumsum(wide) - wide) * each + turns * wide + offsets
    found = np.searchsorted(sums, points, side="right") - length * np.arange(groups)
    return np.where(totals > 0, found, turns % length)


def _model(config: Config, frame: Frame) -> Survivors:
    groups, each = config.groups, frame.outputs // config.groups
    columns = np.pad(frame.weights, (0, -frame.size % groups)).reshape(-1, groups)
    rows = _rows(config, columns, each, frame.words)
    indices = np.minimum(rows * groups + np.arange(groups), frame.size - 1)
    weights = np.tile(split_weight(columns.sum(axis=0), np.array(each)), (each, 1))
    if period := config.exchange:
        for field in (indices, weights):
            field[period - 1 :: period] = np.roll(field[period - 1 :: period], 1, axis=1)
    return Survivors(indices.ravel(), weights.ravel())


METHOD = Method(
    name="rna",
    summary="groups resample by themselves, and pass some survivors round a ring",
    model=_model,
    circuit=Rna,
    options=_OPTIONS,
    settle=_settle,
    warnings=_warnings,
    most_lanes=_MOST_GROUPS,
    citation=LI,
    clocks="K lanes: M / K; one: M + K",
    variance="medium",
    bias=Bias.WEIGHTED,
    copies=ANY_COPIES,
    words=Words("K", lambda config, weights, outputs: config.groups, per_lane=True),
    ascending=False,
    weighted=True,
    zero_can_survive=True,
)
