"""Which of a file's arrays hold the weights, and how frames lie in them."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from .array_files import Arrays
from .columns import table_weights
from .doubts import could_split
from .lines import MAX_LINES
from .names import find_name, names_coordinate, names_frame, names_weight, series, weight_names
from .opening import FileFault, listed, named
from .reading import Reading
from .rows import Row
from .runs import Origin, Run, by_frame
from .table import Table

_PLAIN_NAMES = {"w", "weight", "weights"}


def array_weights(arrays: Arrays, reading: Reading) -> Run:
    stem, names = _frame_series(arrays, reading)
    name = names[0] if names else choose_array(arrays, reading.source.variable)
    if arrays[name].dtype.names:
        return table_weights(_table_of_records(arrays[name], reading), reading)
    reading.source.allow_only("an array", "layout", "variable")
    if names:
        reading.found(f"the arrays {named(name)} to {named(names[-1])}", stem)
        return _array_a_frame(arrays, names, stem, reading)
    reading.found(f"the array {named(name)}" if name else "the array", name)
    array = arrays[name]
    if not _is_real(array):
        raise FileFault(
            None,
            f"{reading.found_in} holds complex numbers, text or objects, such as a cell array. "
            "Save the weights as a plain matrix of real numbers.",
        )
    if len(shape := array.squeeze().shape if array.ndim > 2 else array.shape) > 2:
        raise FileFault(None, f"the array has shape {array.shape}; weights need one or two axes.")
    rows, columns = (1, 1, *shape)[-2:]
    fields = _fields(arrays, name, "", reading)
    if 1 in (rows, columns) and not (reading.source.frame_size or reading.source.layout):
        _doubt_labels(arrays, name, fields)
    by_columns = _frames_are_columns(rows, columns, reading)
    count, size = (columns, rows) if by_columns else (rows, columns)

    def in_frames(each: NDArray[Any]) -> NDArray[Any]:
        return each.reshape(rows, columns).ravel("F" if by_columns else "C")

    def origin(index: int) -> Origin:
        row, column = divmod(index, size)[:: -1 if by_columns else 1]
        return Origin(f"row {row + 1}, column {column + 1}")

    states = {field: in_frames(arrays[source]) for field, source in fields.items()}
    return Run(in_frames(array), origin, [size] * count if array.size else [], states)


def _is_real(array: NDArray[Any]) -> bool:
    return array.dtype.kind in "biuf"


def choose_array(arrays: Arrays, variable: str | None) -> str:
    """The name of the only array of numbers, or of the only one that is named like weights."""
    names = [*arrays]
    if variable is not None:
        return names[find_name(variable, names, "variable")]
    found = [name for name, each in arrays.items() if each.size > 1 and each.dtype.kind in "biufV"]
    likely = [found[index] for index in weight_names(found)]
    found = [name for name in likely if name.lower() in _PLAIN_NAMES] or likely or found or names
    if len(found) != 1:
        advice = " If each is a frame, give --layout rows." if series(names) else ""
        question = "say which variable holds the weights, with --variable."
        raise FileFault(None, f"{question} They are {listed(names)}.{advice}")
    return found[0]


def _frame_series(arrays: Arrays, reading: Reading) -> tuple[str, list[str]]:
    """The stem and names of vectors such as `w0, w1, ...`, which are a frame each."""
    names = [name for name, array in arrays.items() if _is_real(array) and array.ndim]
    if reading.source.variable or _PLAIN_NAMES & {name.lower() for name in names}:
        return "", []
    found = []
    for stem, indices in series(names).items():
        members = [arrays[names[index]] for index in indices]
        # Unnamed arrays of one length could as well be the states and the weights of one frame.
        are_all = len(members) == len(names) and (
            reading.source.layout == "rows" or len({array.size for array in members}) > 1
        )
        is_plain = are_all or names_weight(stem) or names_frame(stem)
        if is_plain and all(0 < each.size in each.shape for each in members):
            found.append((stem, [names[index] for index in indices]))
    return found[0] if len(found) == 1 else ("", [])


def _array_a_frame(arrays: Arrays, names: list[str], stem: str, reading: Reading) -> Run:
    # The states of the frame `w_3` are `x_3` and `y_3`.
    fields = [_fields(arrays, name, name.removeprefix(stem.rstrip("_")), reading) for name in names]
    sizes = [arrays[name].size for name in names]
    origin = by_frame(sizes, lambda frame, at: Origin(f"{named(names[frame])}, element {at + 1}"))
    if any(each.keys() != fields[0].keys() for each in fields):
        raise FileFault(None, "only some of its frames have arrays for the states.")
    states = {
        field: np.concatenate([arrays[each[field]].astype(object) for each in fields], axis=None)
        for field in fields[0]
    }
    return Run(np.concatenate([arrays[name] for name in names], axis=None), origin, sizes, states)


def _fields(arrays: Arrays, weights: str, suffix: str, reading: Reading) -> dict[str, str]:
    """The name of each field's array, which holds a whole number for each weight."""
    names = [name for name in arrays if name != weights and name.endswith(suffix)]
    found = reading.find_fields([name.removesuffix(suffix) for name in names], "variable")
    for name in (names[index] for index in found.values()):
        array, shape = arrays[name], arrays[weights].shape
        if not _is_real(array) or array.shape != shape:
            raise FileFault(None, f"{named(name)} needs a number for each weight: shape {shape}.")
        if array.dtype.kind == "f" and (bad := np.isinf(array) | (array != np.rint(array))).any():
            raise FileFault(
                None,
                f"{named(name)} holds {array[bad][0]}, which is not a whole number. "
                "Scale and round it to its fixed point.",
            )
    return {field: names[index] for field, index in found.items()}


def _doubt_labels(arrays: Arrays, weights: str, fields: dict[str, str]) -> None:
    """A vector beside a vector of weights could say which frame each is in."""
    for name, array in arrays.items():
        is_used = name in (weights, *fields.values()) or names_coordinate(name)
        is_alike = array.size == arrays[weights].size <= MAX_LINES and array.dtype.kind in "biufU"
        if is_alike and not is_used and could_split(array.ravel().tolist()):
            raise FileFault(
                None,
                f"the values in {named(name)} repeat, so it could split the weights into frames. "
                f"Give --frame-size with their size, which is {array.size} for one frame.",
            )


def _frames_are_columns(rows: int, columns: int, reading: Reading) -> bool:
    source = reading.source
    if source.layout:
        return source.layout == "columns"
    if 1 < columns < rows == (source.frame_size or reading.config.particles):
        raise FileFault(
            None,
            f"the array could be {rows} frames of {columns}, or {columns} frames of {rows}. "
            "Give --layout rows or --layout columns.",
        )
    reading.note_if_tall(rows, columns)
    return columns == 1


def _table_of_records(array: NDArray[Any], reading: Reading) -> Table:
    """A row for each record, numbered from 1. A matrix of records has a frame a row."""
    reading.source.allow_only("an array of records", "column", "frame_column", "variable")
    names = [name for name in array.dtype.names or () if array.dtype[name].kind in "biufSU"]
    if not names or array.ndim not in (1, 2) or not 0 < array.size <= MAX_LINES:
        raise FileFault(None, f"it needs 1 to {MAX_LINES:,} records of numbers, in 1 or 2 axes.")
    columns = {name: array[name].ravel().tolist() for name in names}
    if array.ndim == 2:
        columns = {"frame": (np.arange(array.size) // array.shape[1]).tolist()} | columns
    records = enumerate(zip(*columns.values(), strict=True), 1)
    return Table([*columns], [Row(number, [*map(str, row)]) for number, row in records], mark=".")
