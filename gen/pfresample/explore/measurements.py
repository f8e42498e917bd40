"""Measures cores on an executor, and keeps each result in the cache as soon as it is done."""

import contextlib
import functools
import hashlib
from collections.abc import Callable, Iterable, Mapping
from concurrent.futures import FIRST_COMPLETED, Executor, Future, wait
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from ..numeric.integers import Integers
from ..options.config import Config
from ..system import cache
from ..system.progress import Progress
from ..toolkit import simulators
from ..toolkit.synthesis.targets import Target
from ..toolkit.synthesis.workspace import tool_versions, warm_up
from .measure import measure
from .pool import local_pool

Fields = dict[str, Any]


class Effort(NamedTuple):
    """What is done to a core besides counting its cells."""

    seeds: int
    simulated: bool


@dataclass
class Measurements(contextlib.ExitStack):
    """What is known of each core so far. Leaving its `with` block drops the work not yet begun."""

    frames: Mapping[Config, list[Integers]]
    labels: Mapping[Config, str]
    part: Target
    seeds: int
    timeout: float | None
    simulator: str | None
    executor: Executor | None
    progress: Progress
    #: The fields of each core's `Point`.
    known: dict[Config, Fields] = field(default_factory=dict)
    _running: dict[Future[Fields], tuple[Config, Effort]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        super().__init__()

    def recall(self, config: Config, effort: Effort) -> bool:
        """Takes a result from the cache, if it is there."""
        if kept := cache.load(self._key(config, effort)):
            self._learn(config, effort, kept)
        return bool(kept)

    def take_all(self, configs: list[Config], effort: Effort) -> None:
        submit = self._submit
        doing = "Synthesizing and simulating" if effort.simulated else "Counting the cells of"
        self.progress.step(f"{doing} {len(configs)} cores", len(configs))
        # The widest cores take longest, and one started last would leave the other workers idle.
        for config in sorted(configs, key=lambda config: -config.lanes):
            self._running[submit(config, effort)] = config, effort
        for done in range(1, len(configs) + 1):
            config = self._next_done()
            self.progress.advance()
            status = self.known[config]["status"].replace("not routed", "counted")
            self.progress.note(f"{done} of {len(configs)}: {self.labels[config]}: {status}")

    def route(self, wanted: Callable[[], Iterable[Config]]) -> None:
        """Routes the cores that `wanted` names, and asks it again after each, until it has none."""
        effort = Effort(self.seeds, simulated=True)
        while True:
            begun = {config for config, _ in self._running.values()}
            for config in dict.fromkeys(each for each in wanted() if each not in begun):
                self._running[self._submit(config, effort)] = config, effort
            if not self._running:
                return
            first, *others = (self.labels[config] for config, _ in self._running.values())
            self.progress.step(f"Routing {first}" + (f" and {len(others)} more" if others else ""))
            config = self._next_done()
            self.progress.note(f"{self.labels[config]}: {self.known[config]['status']}")

    @functools.cached_property
    def _submit(self) -> Callable[[Config, Effort], Future[Fields]]:
        """Gets the tools and workers ready, which a sweep that is all in the cache never needs."""
        simulator = simulators.choose(self.simulator, self.progress)
        warm_up(self.part, self.progress, routed=self.seeds > 0)
        pool = self.executor or self.enter_context(local_pool())
        self.callback(self._cancel)

        def submit(config: Config, effort: Effort) -> Future[Fields]:
            simulates = effort.simulated and "mean_clocks" not in self.known.get(config, ())
            frames = self.frames[config] if simulates else None
            try:
                return pool.submit(
                    measure, config, frames, self.part.name, effort.seeds, self.timeout, simulator
                )
            except RuntimeError as error:  # a pool that has lost a worker takes no more work
                refused: Future[Fields] = Future()
                refused.set_exception(error)
                return refused

        return submit

    def _cancel(self) -> None:
        for future in self._running:
            future.cancel()

    def _next_done(self) -> Config:
        future = wait(self._running, return_when=FIRST_COMPLETED).done.pop()
        config, effort = self._running.pop(future)
        result = self.known.get(config, {}) | _outcome(future)
        # A failure may be the machine's, so it is tried again next time.
        if result["status"] != "failed":
            cache.store(self._key(config, effort), result, self.progress)
        self._learn(config, effort, result)
        return config

    def _learn(self, config: Config, effort: Effort, result: Fields) -> None:
        unrouted = result["status"] == "ok" and effort.seeds < self.seeds
        self.known[config] = result | {"status": "not routed"} if unrouted else result

    def _key(self, config: Config, effort: Effort) -> str:
        weights = hashlib.sha256()
        for frame in self.frames[config] if effort.simulated else ():
            weights.update(repr((frame.shape, frame.dtype)).encode() + frame.tobytes())
        tools = tool_versions(self.part, routed=effort.seeds > 0)
        return cache.digest(
            _source_digest(), tools, config.options(), weights.hexdigest(), self.part.name, effort
        )


@functools.cache
def _source_digest() -> str:
    """The cache's key has this, since making the Verilog just to look a core up takes too long."""
    files = sorted(Path(__file__).parent.parent.rglob("*.py"))
    return hashlib.sha256(b"".join(file.read_bytes() for file in files)).hexdigest()


def _outcome(future: Future[Fields]) -> Fields:
    try:
        return future.result()
    except Exception as error:  # a lost worker, or anything else, costs only its own point
        return {"status": "failed", "reason": f"{type(error).__name__}: {error}"}
