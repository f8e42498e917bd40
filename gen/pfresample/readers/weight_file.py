"""A weight file, and its hints: the flags that settle what the file itself leaves open."""

from dataclasses import dataclass, fields
from os import PathLike

from ..errors import InputError
from ..options.arguments import as_instance, as_path, as_whole
from ..options.option import flag
from .opening import FileFault

CHOICES = {
    "layout": ("rows", "columns"),
    "decimal": ("point", "comma"),
    "radix": ("decimal", "hex", "binary"),
    "values": ("linear", "ln", "log2", "log10", "cost"),
}
_LEAST = {"frame_size": 1, "skip_rows": 0, "column": 1, "frame_column": 1}


def checked_hint(name: str, value: object) -> object:
    if value is None or (name in ("column", "frame_column") and isinstance(value, str)):
        return value
    if name in _LEAST:
        return as_whole(flag(name), value, _LEAST[name])
    if name in CHOICES and not (isinstance(value, str) and value in CHOICES[name]):
        raise InputError(f"{flag(name)} must be one of {', '.join(CHOICES[name])}.")
    return as_instance(flag(name), value, str)


@dataclass(frozen=True)
class WeightFile:
    """Each hint is the flag of the same name. A hint left as None is taken from the file."""

    path: str | PathLike[str]  #: a `Path`, once the object is made
    layout: str | None = None
    frame_size: int | None = None
    column: str | int | None = None  #: a name, or a number from 1
    variable: str | None = None
    skip_rows: int | None = None
    decimal: str | None = None
    radix: str | None = None
    values: str | None = None
    valid: str | None = None
    frame_column: str | int | None = None  #: a name, a number from 1, or `none`

    def __post_init__(self) -> None:
        object.__setattr__(self, "path", as_path("A weight file", self.path))
        for name, value in self._hints().items():
            object.__setattr__(self, name, checked_hint(name, value))
        if self.column is not None and self.layout is not None:
            raise InputError("--column reads one column, so --layout cannot go with it.")
        if self.frame_column is not None and self.frame_size is not None:
            raise InputError("--frame-column and --frame-size both say where frames end. Give one.")

    def flags(self) -> list[str]:
        """The flags that read this file in the same way again."""
        hints = [[flag(name), str(value)] for name, value in self._hints().items()]
        return ["--weights", str(self.path), *(word for hint in hints for word in hint)]

    def allow_only(self, kind: str, *names: str) -> None:
        """Refuses a hint that would do nothing for this kind of file."""
        for name in self._hints():
            if name not in (*names, "frame_size", "values"):
                raise FileFault(None, f"{flag(name)} does not apply to {kind}.")

    def _hints(self) -> dict[str, object]:
        values = {f.name: getattr(self, f.name) for f in fields(self) if f.name != "path"}
        return {name: value for name, value in values.items() if value is not None}


def as_weight_file(weights: WeightFile | str | PathLike[str]) -> WeightFile:
    return weights if isinstance(weights, WeightFile) else WeightFile(weights)
