"""Checks the arrays that a user gives the model against what the core's ports can take."""

import contextlib
from collections.abc import Iterable, Mapping
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..features.floats import to_field
from ..numeric.integers import Integers, exact
from ..options.arguments import wrong_argument
from ..options.config import Config


def _array(given: ArrayLike) -> Integers:
    try:
        values = np.asarray(given)
    except ValueError:
        raise InputError("A frame is one row of numbers; these rows differ in length.") from None
    # numpy makes floats of a list that has both small integers and those above 2**63.
    listed = isinstance(given, list | tuple)
    if listed and values.dtype.kind == "f" and (abs(values) >= 2**53).any():
        return np.array(given, dtype=object)
    return values


def _whole_numbers(what: str, values: Integers, low: int, high: int) -> Integers:
    if values.dtype.kind in "iu" and not high >> 63 and low <= values.min() <= values.max() <= high:
        return values.astype(np.int64)
    try:
        if values.dtype.kind not in "iufO":
            raise TypeError
        good = (values >= low) & (values <= high)
    except TypeError:
        raise InputError(
            f"{what}s must be whole numbers; these are of type {values.dtype}."
        ) from None
    if good.all() and values.dtype.kind not in "iu":
        good = values % 1 == 0
    if not good.all():
        index = int(np.argmin(good))
        raise InputError(
            f"{what} {index} is {values[index]}, not a whole number from {low} to {high}."
        )
    if high >> 63:
        return exact([int(value) for value in values], high)
    return values.astype(np.int64)


def _floats(values: Integers) -> Integers:
    if values.dtype.kind in "iuf":
        return to_field(values)
    if values.dtype.kind == "O" and all(isinstance(value, Real) for value in values):
        with contextlib.suppress(OverflowError):
            return to_field(values.astype(np.float64))
    raise InputError(f"Weights must be floats or integers; these are of type {values.dtype}.")


def checked_frame(config: Config, frame: ArrayLike, *, whole_beats: bool = True) -> Integers:
    """The weight field of each particle. On a float core, integers too are values."""
    values = _array(frame)
    if values.ndim != 1 or not 1 <= len(values) <= config.particles:
        advice = " For several frames, use `Model.batch`." if values.ndim == 2 else ""
        raise InputError(
            f"A frame is a row of 1 to {config.particles} weights (--particles); "
            f"this one has shape {values.shape}.{advice}"
        )
    if whole_beats and len(values) % config.lanes:
        raise InputError(
            f"--lanes {config.lanes} does not divide a frame of {len(values)} weights. "
            "Pad the frame with zero weights."
        )
    if config.float_weights:
        return _floats(values)
    return _whole_numbers("Weight", values, 0, (1 << config.weight_format.bits) - 1)


def checked_fields(
    kind: str, given: Mapping[str, ArrayLike], ranges: Mapping[str, tuple[int, int]], size: int
) -> dict[str, Integers]:
    """A value of each field for each of `size` particles. `ranges` has each field's ends."""
    if not isinstance(given, Mapping) or given.keys() != ranges.keys():
        wanted = f"the {kind} fields {', '.join(ranges)}" if ranges else f"no other {kind} fields"
        got = ", ".join(map(str, given)) if isinstance(given, Mapping) else type(given).__name__
        raise InputError(f"This core has {wanted}, and the model was given {got or 'none'}.")
    fields = {}
    for name, (low, high) in ranges.items():
        values = _array(given[name])
        if values.shape != (size,):
            raise InputError(f"Field {name} has shape {values.shape}, for {size} weights.")
        fields[name] = _whole_numbers(f"Field {name}: value", values, low, high)
    return fields


def as_rows(name: str, value: Any, number: int | None = None) -> list[Any]:
    """An item for each frame of a batch."""
    listed = isinstance(value, Iterable) and not isinstance(value, str | bytes | Mapping)
    if not listed or getattr(value, "shape", None) == ():
        raise wrong_argument(name, "a matrix or a list, with a row for each frame", value)
    rows = list(value)
    if number not in (None, len(rows)):
        raise InputError(f"There are {number} frames, and {name} has {len(rows)} rows.")
    return rows


def fields_by_frame(name: str, fields: object, number: int) -> list[Any]:
    """From each field's rows to each frame's fields."""
    if not isinstance(fields, Mapping):
        raise wrong_argument(name, "a dict of fields", fields)
    rows = {field: as_rows(field, values, number) for field, values in fields.items()}
    return [{field: each[frame] for field, each in rows.items()} for frame in range(number)]
