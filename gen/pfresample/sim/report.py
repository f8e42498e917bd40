"""What a simulation that passed found out."""

import dataclasses
from collections import Counter
from dataclasses import dataclass
from statistics import fmean

from ..core import timing
from ..options.config import Config
from .checker import CheckFailed, Passage


@dataclass(frozen=True)
class Clocks:
    """Resampling time, over the frames that were sent from idle and at full speed."""

    frames: int
    min: int
    mean: float
    max: int


@dataclass(frozen=True)
class SimulationReport:
    config: Config
    simulator: str
    frames: int  #: checked in full, replays included
    beats: int
    simulated_clocks: int
    resampling_clocks: Clocks | None
    worst_case_clocks: int  #: as the core states it

    def as_json(self) -> dict[str, object]:
        figures = dataclasses.asdict(self)
        del figures["config"]
        return _json_header(self.config, passed=True) | figures


def failure_json(config: Config, failure: CheckFailed) -> dict[str, object]:
    names = ("frame", "beat", "clock", "reason", "repeat")
    return _json_header(config, passed=False) | {name: getattr(failure, name) for name in names}


def _json_header(config: Config, *, passed: bool) -> dict[str, object]:
    return {
        "format": "pfresample-simulation",
        "version": 1,
        "options": config.options(),
        "passed": passed,
    }


class Tally:
    """Counts frames by their time, so that memory does not grow with their number."""

    def __init__(self) -> None:
        self._frames = self._beats = 0
        self._times = Counter[int]()

    def add(self, passage: Passage) -> None:
        self._frames += 1
        self._beats += passage.beats_received
        if passage.timed:
            self._times[passage.clocks] += 1

    def report(self, config: Config, simulator: str, clocks: int) -> SimulationReport:
        spread, worst = None, timing.worst_case(config).clocks
        if times := self._times:
            spread = Clocks(times.total(), min(times), fmean(times, [*times.values()]), max(times))
        return SimulationReport(config, simulator, self._frames, self._beats, clocks, spread, worst)
