"""Frames of weights from a file in any format."""

import io
import itertools
from collections.abc import Iterator, Sequence
from os import PathLike
from typing import NamedTuple

from ..errors import InputError
from ..numeric.integers import Integers
from ..options.arguments import as_config, as_progress
from ..options.config import Config
from ..system.progress import SILENT, Progress
from .array_files import load_arrays
from .arrays import array_weights
from .columns import text_weights
from .floats import from_patterns
from .ila import capture_weights, is_capture
from .lines import read_lines
from .opening import FileFault, opened
from .reading import Reading
from .readmem import hex_weights, is_hex
from .runs import Floats, Run
from .scaling import Scaler
from .weight_file import WeightFile, as_weight_file

__all__ = ["WeightFile", "read_frames", "read_particles"]


class Particles(NamedTuple):
    """One frame, in the particles' order."""

    inputs: Integers  #: as the core takes them
    fields: dict[str, list[int]]
    numbers: Floats  #: the weights as the file has them


def read_frames(
    weights: WeightFile | str | PathLike[str], config: Config, progress: Progress = SILENT
) -> Iterator[Integers]:
    """Each frame as the core takes it: weights that fit, costs, or float32 with `float_weights`.

    The file is read whole when the first frame is asked for. Each frame is checked as it is
    given, so an `InputError` can come with any of them.
    """
    return (frame.inputs for frame in read_particles(weights, config, (), progress))


def read_particles(
    weights: WeightFile | str | PathLike[str],
    config: Config,
    field_groups: Sequence[Sequence[str]],
    progress: Progress = SILENT,
) -> Iterator[Particles]:
    """As `read_frames`, with the whole numbers in the columns or arrays of these names.

    A file may lack any of the groups, but not a part of one.
    """
    source, config = as_weight_file(weights), as_config(config)
    if source.frame_size and source.frame_size > config.particles:
        raise InputError(
            f"--frame-size {source.frame_size} is above --particles, which is {config.particles}."
        )
    return _read(Reading(source, config, as_progress(progress), field_groups))


def _read(reading: Reading) -> Iterator[Particles]:
    source, config = reading.source, reading.config
    scaled = Scaler(config, source.values, reading.note)
    with opened(source.path) as file:
        run = _numbers(file, reading)
        sizes = _frame_sizes(run, reading)
        for start, stop in itertools.pairwise(itertools.accumulate(sizes, initial=0)):
            _check_size(run, start, stop - start, config)
            frame = run.frame(start, stop)
            fields = {name: [*map(int, values)] for name, values in frame.fields.items()}
            yield Particles(scaled(frame), fields, frame.values)
    count, size = len(sizes), " to ".join(map(str, sorted({min(sizes), max(sizes)})))
    kind = "cost code" if config.log_weights and not source.values else "weight"
    frames_read = f"{count} frame{'s' * (count > 1)} of {size} {kind}{'s' * (size != '1')}"
    reading.note(None, f"read {frames_read} from {reading.found_in}.")
    scaled.report()


def _numbers(file: io.BufferedReader, reading: Reading) -> Run:
    if (arrays := load_arrays(file)) is not None:
        return array_weights(arrays, reading)
    lines = read_lines(file)[reading.source.skip_rows :]
    if is_capture(lines):
        words = capture_weights(lines, reading)
    elif is_hex(lines, reading.source):
        words = hex_weights(lines, reading)
    else:
        return text_weights(lines, reading)
    return from_patterns(words) if reading.config.float_weights else words


def _frame_sizes(run: Run, reading: Reading) -> Sequence[int]:
    if not (count := len(run.values)):
        raise FileFault(None, "the file is empty: it holds no weights.")
    if not (size := reading.source.frame_size):
        return run.sizes or [count]
    if rest := count % size:
        location = run.origin(count - rest).location
        reading.note(location, f"the last frame has {rest} weights, not {size}.")
    return [size] * (count // size) + [rest] * bool(rest)


def _check_size(run: Run, start: int, size: int, config: Config) -> None:
    if size > config.particles:
        raise FileFault(
            run.origin(start + config.particles).location,
            f"this frame is longer than --particles, which is {config.particles}: it has {size} "
            "weights. Raise --particles, or give --frame-size to cut it into frames, or --layout "
            "to say which way frames run.",
        )
    if size % config.lanes:
        raise FileFault(
            run.origin(start + size - 1).location,
            f"--lanes {config.lanes} does not divide this frame of {size} weights. "
            "Pad it with zero weights.",
        )
