"""The grid that sorts states into bins."""

import re
from dataclasses import dataclass

from ..errors import suggestion
from .config import Config
from .option import Option, refuse
from .state import StateField

_MOST_AXES = 64
_AXIS = re.compile(r"\s*(\w{1,64}):([0-9]{1,4})\s*", re.ASCII)


class Grid(tuple[tuple[str, int], ...]):
    """Names of fields, each with the number of its low bits that a bin drops."""

    def __str__(self) -> str:
        return ",".join(f"{name}:{dropped}" for name, dropped in self)


@dataclass(frozen=True)
class Axis:
    field: StateField
    dropped: int

    @property
    def bits(self) -> int:
        return self.field.bits - self.dropped


def _grid(value: object) -> Grid:
    matches = [_AXIS.fullmatch(part) for part in str(value).split(",", _MOST_AXES)]
    if not isinstance(value, str | Grid) or not all(matches):
        raise ValueError("fields of --state, each with how many low bits to drop, as in x:8,y:8")
    grid = Grid((match[1], int(match[2])) for match in matches if match)
    if len(dict(grid)) < len(grid):
        raise ValueError("a list that names no field twice")
    return grid


BINS = Option(
    "bins",
    "FIELD:BITS,...",
    _grid,
    "--kld and merge-split: the fields that make a bin, and the low bits of each that are dropped.",
    samples=("x:7,theta:6", "x:0", "theta:0,y:0,x:1"),
    has_commas=True,
)


def axes(config: Config) -> list[Axis]:
    fields = {field.name: field for field in config.state_fields}
    return [Axis(fields[name], dropped) for name, dropped in config.bins]


def check_bins(config: Config, needed_by: str) -> None:
    """Refuses a grid that is missing, or that does not fit the state."""
    if not config.state or not config.bins:
        example = "--state x:s16,y:s16 --bins x:10,y:10"
        refuse(needed_by, f"it needs --state and --bins, as in {example}")
    fields = {field.name: field for field in config.state_fields}
    for name, dropped in config.bins:
        if name not in fields:
            hint = suggestion(name, fields).rstrip("?")
            refuse("--bins", f"--state has no field {name!r}" + (f" ({hint[1:]}?)" if hint else ""))
        if dropped >= fields[name].bits:
            refuse("--bins", f"{name} has {fields[name].bits} bits, and one at least must be left")
