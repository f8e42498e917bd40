"""Ready-made scripts."""

import dataclasses
from collections.abc import Iterable, Iterator

import numpy as np
from numpy.typing import ArrayLike

from ..core import timing
from ..options.config import Config
from ..options.option import PORT
from .frames import edge_frames, fitted_real_frames, random_frame
from .script import FULL_SPEED, Frame, Reset, Traffic

#: Gaps and stalls on every stream.
BUSY = Traffic(gaps=64, stalls=64, word_gaps=64)

_REPLAYED_FRAMES = 8
_CHANCES = (0, 0, 16, 64, 128, 224)
_LOOP_DEPTHS = (0, 0, 1, 2, 7, 255)
_SEEDS = (0, 1, (1 << 64) - 1)


def shipped_frames(config: Config) -> Iterator[Frame]:
    """The real frames, the edge frames, and the frame that takes the longest."""
    yield from map(Frame, fitted_real_frames(config))
    yield from map(Frame, edge_frames(config))
    yield Frame(next(fitted_real_frames(config)), tlast=False)
    worst = timing.worst_case(config)
    yield Frame(worst.weights, outputs=worst.outputs)


def timed_then_replayed(frames: Iterable[Frame | ArrayLike]) -> Iterator[Frame]:
    """Each frame from idle. Then the first few again: back to back, and with gaps and stalls."""
    kept: list[Frame] = []
    for given in frames:
        frame = given if isinstance(given, Frame) else Frame(np.array(given))
        yield dataclasses.replace(frame, from_idle=True)
        if len(kept) < _REPLAYED_FRAMES:
            kept.append(frame)
    yield from kept
    for number, frame in enumerate(kept):
        yield dataclasses.replace(frame, traffic=BUSY, from_idle=number == 0)


def stress(config: Config, frames: int, seed: int) -> Iterator[Frame | Reset]:
    """Random frames under random traffic, with resets and closed loops.

    A longer run with the same seed begins with the same frames.
    """
    dice = _Dice(config, seed)
    yield dice.reset(None)
    traffic, loop_depth = FULL_SPEED, None
    for _ in range(frames):
        if dice.chance(0.3):
            traffic = dice.traffic()
            # One bank cannot take a frame in while the last one leaves.
            looped = bool(config.banks == 2 or config.tracks) and dice.chance(0.2)
            loop_depth = dice.pick(_LOOP_DEPTHS) if looped else None
        frame = dice.frame(traffic, loop_depth)
        if not dice.chance(0.08):
            yield frame
            continue
        beats = np.size(frame.weights) // config.lanes
        if dice.chance(0.4):
            frame = dataclasses.replace(frame, cut=dice.below(beats))
        yield frame
        yield dice.reset(dice.delay(beats))


class _Dice:
    def __init__(self, config: Config, seed: int) -> None:
        self._config, self._random = config, np.random.default_rng([seed, 2])

    def chance(self, probability: float) -> bool:
        return self._random.random() < probability

    def below(self, limit: int) -> int:
        return int(self._random.random() * limit)

    def pick(self, choices: tuple[int, ...]) -> int:
        return choices[self.below(len(choices))]

    def traffic(self) -> Traffic:
        if self.chance(0.3):
            return FULL_SPEED
        return Traffic(
            gaps=self.pick(_CHANCES),
            stalls=self.pick(_CHANCES),
            word_gaps=self.pick(_CHANCES),
            burst_bits=self.pick((0, 0, 0, 1, 3, 5)),
            ready_after_valid=self.chance(0.15),
        )

    def size(self) -> int:
        lanes = self._config.lanes
        most = self._config.particles // lanes
        if self.chance(0.5):
            return lanes * most
        return lanes * (1 + self.below(min(most, 3) if self.chance(0.3) else most))

    def frame(self, traffic: Traffic, loop_depth: int | None) -> Frame:
        config, size, outputs = self._config, self.size(), None
        if config.outputs == PORT and self.chance(0.6):
            outputs = self.below(1 << config.count_bits) if self.chance(0.15) else self.size()
        return Frame(
            random_frame(config, self._random, size),
            outputs=outputs,
            tlast=self.chance(0.8),
            traffic=traffic,
            from_idle=self.chance(0.15),
            loop_depth=loop_depth,
        )

    def delay(self, beats: int) -> int:
        """A wait that can end at any time during a frame, and often in its first clocks."""
        config = self._config
        longest = timing.frame_clocks(config, beats * config.lanes, config.max_outputs)
        return self.below(4 if self.chance(0.25) else longest + 4)

    def reset(self, delay: int | None) -> Reset:
        any_seed = int(self._random.integers(1 << 64, dtype=np.uint64))
        return Reset(
            delay=delay,
            clocks=self.pick((1, 1, 1, 2, 5)),
            seed=self.pick((*_SEEDS, any_seed, any_seed)),
            extreme_words=self.chance(0.7),
        )
