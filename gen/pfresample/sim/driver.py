"""Plays a script on a simulator, a batch at a time, so that memory does not grow with it."""

import dataclasses
from collections import deque
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..core import timing
from ..core.golden import Model
from ..errors import InputError
from ..model.flags import Flag
from ..options.config import Config
from ..options.option import PORT
from ..toolkit.simulators.records import Rows
from ..toolkit.simulators.session import Session
from .checker import Checker, Passage
from .packing import Fields, Packer
from .records import Action
from .script import FULL_SPEED, Frame, Reset, Script
from .words import WordStream

_BATCH_BYTES = 1 << 19
_FIRST_WORD_BEATS = 64


def play(
    config: Config,
    script: Script,
    session: Session,
    on_frame: Callable[[Passage], None],
    seed: int = 0,
) -> int:
    """Returns the number of clocks, or raises `CheckFailed`. `seed` fixes words and states."""
    driver = _Driver(config, session, on_frame, seed)
    for item in script:
        if isinstance(item, Reset):
            driver.reset(item)
        else:
            driver.send(item)
    driver.finish()
    return driver.clocks


class _Parents(NamedTuple):
    """A frame's output, for a closed loop."""

    number: int
    states: Fields
    track: int | None


class _Driver:
    def __init__(
        self, config: Config, session: Session, on_frame: Callable[[Passage], None], seed: int
    ) -> None:
        self._config, self._session = config, session
        self._random = np.random.default_rng([seed, 1])
        self._packer = Packer(config, self._random)
        self._checker = Checker(config, on_frame)
        self._idle_clocks = timing.idle_clocks(config)
        self._patience = 2 * (timing.worst_case(config).clocks + self._idle_clocks) + 100
        self._steps: list[Rows] = []
        self._queued_bytes = 0
        self._traffic = FULL_SPEED
        self._model: Model | None = None
        self._parents: deque[_Parents] = deque(maxlen=config.tracks or 1)
        self._words = WordStream(config, 0, [], extreme=False)
        self._word_beats = _FIRST_WORD_BEATS
        self._needs_words = False
        self.clocks = 0

    def reset(self, reset: Reset) -> None:
        config = self._config
        if self._model and reset.delay is None:
            self._wait(Action.DRAIN, 0)
        elif self._model and reset.delay:
            self._wait(Action.WAIT, reset.delay - 1)
        seed = reset.seed if config.seed == PORT else None
        values = {"action": Action.RESET, "count": self._patience, "data": seed or 0}
        self._steps.append(self._packer.steps(reset.clocks, self._traffic, **values))
        self._flush()
        self._checker.reset()
        self._parents.clear()
        if config.rng != "external":
            self._model = Model(config, seed=seed)
            return
        # The core reads ahead, so the bench and the model each have a copy of the words.
        stream = (config, int(self._random.integers(1 << 62)), reset.words, reset.extreme_words)
        self._words, self._word_beats = WordStream(*stream), _FIRST_WORD_BEATS
        self._needs_words = True
        self._model = Model(config, words=WordStream(*stream).draw, seed=seed)

    def send(self, frame: Frame) -> None:
        if not self._model:
            self.reset(Reset())
        assert self._model
        config, packer = self._config, self._packer
        weights, (survivors, states, track) = np.asarray(frame.weights), _Parents(0, {}, None)
        if frame.circling <= len(self._parents):
            survivors, states, track = self._parents[-frame.circling]
        if frame.loop_depth is not None and not 0 < survivors <= config.particles:
            frame = dataclasses.replace(frame, loop_depth=None)
        if frame.loop_depth is None:
            fields = packer.fields(frame, weights.size)
        else:
            weights = np.resize(weights, survivors)
            fields = packer.fields(Frame(weights), survivors) | states
        if config.tracks and frame.track is not None:
            track = frame.track
        elif config.tracks and frame.loop_depth is None:
            track = int(self._random.integers(config.tracks))
        size = weights.size
        if size < config.particles and not frame.tlast:
            frame = dataclasses.replace(frame, tlast=True)

        at_port = size if frame.outputs is None else frame.outputs
        try:
            outputs = at_port if config.outputs == PORT else None
            result = self._model(weights, outputs=outputs, **packer.for_model(fields))
        except InputError as error:
            raise InputError(f"Frame {self._checker.frames_sent}: {error}") from None
        from_port = config.outputs == PORT and Flag.BAD_OUTPUTS not in result.flags
        states = packer.leaving(result, fields)
        beats = packer.output_beats(result, states, frame.tlast, track)
        self._parents.append(_Parents(len(beats) * config.lanes, states, track))
        self._checker.expect(frame, size, at_port if from_port else config.max_outputs, beats)

        if frame.waits and frame.traffic != self._traffic:
            self._wait(Action.DRAIN, 0)
        self._traffic = frame.traffic
        if frame.waits:
            self._wait(Action.DRAIN, self._idle_clocks)
        self._steps.append(self._packer.frame_steps(frame, weights, fields, at_port, track))
        self._queued_bytes += self._steps[-1].nbytes + beats.nbytes
        if self._queued_bytes > _BATCH_BYTES:
            self._flush()

    def finish(self) -> None:
        if self._model:
            # Long enough for a frame that should not exist to show itself.
            self._wait(Action.DRAIN, self._patience // 2)
            self._flush()

    def _wait(self, action: Action, clocks: int) -> None:
        self._steps.append(self._packer.steps(1, self._traffic, action=action, count=clocks))

    def _flush(self) -> None:
        """Simulates until every queued step is done."""
        queues = {"step": np.concatenate(self._steps)}
        self._steps, self._queued_bytes = [], 0
        while True:
            if self._needs_words:
                queues["word"] = self._next_words()
            reply = self._session.exchange(**queues)
            self.clocks += reply.clocks
            self._checker.check(reply.events, reply.unknown)
            queues, self._needs_words = {}, "word" in reply.empty
            if "step" in reply.empty:
                return

    def _next_words(self) -> Rows:
        # Batches start small, since a reset throws away what is left of one.
        rows = self._packer.word_rows(
            self._words.take(self._word_beats * self._config.words_per_beat)
        )
        if rows.nbytes < _BATCH_BYTES // 2:
            self._word_beats = 2 * len(rows)
        return rows
