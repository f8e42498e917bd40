"""The check behind `pfresample simulate`."""

import itertools
import os
import shlex
from collections.abc import Iterable, Iterator

from numpy.typing import ArrayLike

from .. import emit
from ..errors import InputError
from ..options.arguments import as_config, as_path, as_progress, as_whole, check_frames
from ..options.config import Config
from ..options.option import spelled
from ..readers.fields import read_core_frames
from ..readers.weights import WeightFile
from ..system.progress import SILENT, Progress
from ..toolkit import simulators
from . import scenarios
from .checker import CheckFailed, Passage
from .driver import play
from .report import SimulationReport, Tally
from .script import Frame, Reset
from .session import running

_WEIGHTS_READ_AHEAD = 1 << 20
#: Where reading ahead does not reach the end, the run is taken to be this many times as long.
_MORE_UNREAD = 3

#: A weight file, or its frames.
Frames = Iterable[ArrayLike] | WeightFile | str | os.PathLike[str]


def simulate(
    config: Config,
    frames: Frames | None = None,
    *,
    stress: int = 0,
    stimulus_seed: int = 0,
    simulator: str | None = None,
    vcd: str | os.PathLike[str] | None = None,
    progress: Progress = SILENT,
) -> SimulationReport:
    """Runs the core's Verilog against the golden model. Raises `CheckFailed` if they differ.

    `frames` is a weight file, or an iterable of frames. `stress` adds that many random frames,
    with gaps, stalls and resets. With neither, the shipped real frames and edge frames are used.
    State fields come from a file's columns of their names, and are otherwise random.
    """
    config, progress = as_config(config), as_progress(progress)
    check_frames("frames", frames)
    vcd = as_path("vcd", vcd) if vcd else None
    stress, stimulus_seed = as_whole("--stress", stress), as_whole("--stimulus-seed", stimulus_seed)
    name = simulators.choose(simulator, progress)
    source = WeightFile(frames) if isinstance(frames, str | os.PathLike) else frames
    given = _given_frames(config, source, progress) if source is not None or not stress else ()
    script: Iterator[Frame | Reset] = scenarios.timed_then_replayed(given)

    # Reading ahead finds a bad file before the compile, and tells the length of a short run.
    few = min(_WEIGHTS_READ_AHEAD // config.particles, 1000)
    ahead = list(itertools.islice(script, few + 1))
    if not ahead and not stress:
        raise InputError("There are no frames to simulate.")
    length = len(ahead) + stress if len(ahead) <= few else None
    if stress:
        script = itertools.chain(script, scenarios.stress(config, stress, stimulus_seed))

    tally = Tally()

    def on_frame(passage: Passage) -> None:
        tally.add(passage)
        progress.advance()

    try:
        expected = length or _MORE_UNREAD * len(ahead) + stress
        with running(config, name, frames=expected, vcd=vcd, progress=progress) as session:
            progress.step("Simulating", length)
            clocks = play(config, itertools.chain(ahead, script), session, on_frame, stimulus_seed)
    except CheckFailed as failure:
        failure.repeat = repeat_command(config, source, stress, stimulus_seed, simulator)
        raise
    return tally.report(config, name, clocks)


def _given_frames(
    config: Config, source: Iterable[ArrayLike] | WeightFile | None, progress: Progress
) -> Iterable[Frame | ArrayLike]:
    if source is None:
        return scenarios.shipped_frames(config)
    if not isinstance(source, WeightFile):
        return source
    frames = read_core_frames(source, config, progress, random_if_absent=True)
    return (Frame(frame.inputs, fields=frame.states | frame.added) for frame in frames)


def repeat_command(
    config: Config,
    source: Iterable[ArrayLike] | WeightFile | None,
    stress: int,
    stimulus_seed: int,
    simulator: str | None,
) -> str:
    words = ["pfresample", "simulate", *emit.flags(config)]
    if isinstance(source, WeightFile):
        words += source.flags()
    elif source is not None:
        words += ["--weights", "FILE_WITH_THESE_FRAMES"]
    own = {"stress": stress, "stimulus_seed": stimulus_seed, "simulator": simulator}
    words += spelled({name: value for name, value in own.items() if value})
    return shlex.join(words)
