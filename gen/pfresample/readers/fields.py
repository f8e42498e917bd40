"""Frames with the fields that a core takes beside the weight, from the columns of their names."""

from collections.abc import Iterator
from typing import NamedTuple

from ..core.checked import checked_fields
from ..core.fields import Ranges, added_ranges, depends_on_states, state_ranges
from ..errors import InputError
from ..numeric.integers import Integers
from ..options.config import Config
from ..system.progress import Progress
from .opening import file_name
from .weights import Particles, WeightFile, read_particles

_HOW = "a table with a header and a row for each particle, or a .npz file with an array for each"


class CoreFrame(NamedTuple):
    inputs: Integers
    states: dict[str, Integers]  #: all the fields of `--state`, or none
    added: dict[str, Integers]  #: those of the input's other fields that the file has


def read_core_frames(
    source: WeightFile, config: Config, progress: Progress, *, random_if_absent: bool = False
) -> Iterator[CoreFrame]:
    """Refuses a file that lacks a field on which the result depends, unless `random_if_absent`."""
    states, added = state_ranges(config), added_ranges(config)
    groups = [list(states), *([name] for name in added)]
    for number, frame in enumerate(read_particles(source, config, groups, progress), 1):
        absent = [name for name in (*states, *added) if name not in frame.fields]
        if number == 1 and absent:
            needed = [name for name in absent if name in added or depends_on_states(config)]
            if needed and not random_if_absent:
                raise InputError(
                    f"{file_name(source.path)}: {_lacks(needed)}, on which this core's result "
                    f"depends. Give {_HOW} name."
                )
            outcome = "Random values are used" if random_if_absent else "No states are given"
            progress.note(f"{file_name(source.path)}: {_lacks(absent)}. {outcome}.")
        try:
            yield CoreFrame(frame.inputs, _checked(frame, states), _checked(frame, added))
        except InputError as error:
            raise InputError(f"{file_name(source.path)}, frame {number}: {error}") from None


def _lacks(names: list[str]) -> str:
    there = "is no column" if len(names) == 1 else "are no columns"
    return f"there {there} {', '.join(map(repr, names))}"


def _checked(frame: Particles, ranges: Ranges) -> dict[str, Integers]:
    given = {name: frame.fields[name] for name in ranges if name in frame.fields}
    return checked_fields("file", given, {name: ranges[name] for name in given}, len(frame.inputs))
