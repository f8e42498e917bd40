"""Frames from a table's weights: all in one column, a frame a row, or a frame a column."""

import bisect
import dataclasses
from collections.abc import Sequence

import numpy as np

from .doubts import doubt_columns, doubt_row_labels, doubt_row_lengths
from .names import names_frame, names_label, names_particle, names_total
from .numerals import is_value, whole_number
from .opening import FileFault, cell_location, named, quoted
from .particles import frames_of_rows, particle_numbers, particle_order
from .reading import Reading
from .rows import Row
from .runs import Floats, Run, by_frame
from .table import Table


def one_column(table: Table, column: int, reading: Reading) -> Run:
    """Each row is a particle, with its fields in the columns of their names."""
    name, table = table.name(column), _without_summaries(table, [column], reading)
    table.check_widths()
    names = ["" if each == column else name for each, name in enumerate(table.names)]
    fields = reading.find_fields(names, "column")
    order, sizes = frames_of_rows(table, column, fields.values(), reading)
    reading.found(f"the column {named(name)}" if name else f"column {column + 1}", name)
    if table.width == 1:
        _check_empty_lines(table, reading)
    mark = table.decimal_mark([column, *fields.values()])
    values = _weights(table, [column], [1] * len(order), mark)[order]
    states = {
        name: np.array([_field(row, at, name, mark) for row in table.rows], object)[order]
        for name, at in fields.items()
    }
    return Run(values, lambda index: table.rows[order[index]].origin(column), sizes, states)


def many_columns(table: Table, columns: Sequence[int], stem: str, reading: Reading) -> Run:
    """`stem` is what the names of the `columns` share, if they are a series."""
    source, first = reading.source, columns[0]
    hints = "layout", "skip_rows", "decimal", "radix"
    source.allow_only("a table with several weights a row", *hints)
    by_particle = any(map(names_particle, table.names[:first])) and not names_particle(stem)
    layout = source.layout or ("columns" if names_frame(stem) or by_particle else "rows")
    span = f", from column {first + 1} on" if first else ""
    if table.names:
        span = f", from {named(table.names[first])} to {named(table.names[columns[-1]])}"
    reading.found(f"the {layout}{span}", stem or " ".join(table.names[first:]))
    table = _without_summaries(table, columns, reading)
    if table.names:
        table.check_widths(may_end_early=True)
    read = _frame_a_column if layout == "columns" else _frame_a_row
    return read(table, columns, table.decimal_mark(columns), reading)


def _frame_a_column(table: Table, columns: Sequence[int], mark: str, reading: Reading) -> Run:
    count, sizes = len(table.rows), [len(table.rows)] * len(columns)
    values = _weights(table, columns, [len(columns)] * count, mark).reshape(count, -1)
    particle, numbers = particle_numbers(table, range(columns[0]), columns[0])
    order = particle_order(table, particle, numbers, [0], reading)
    origin = by_frame(sizes, lambda frame, index: table.rows[order[index]].origin(columns[frame]))
    return Run(values[order].ravel("F"), origin, sizes)


def _frame_a_row(table: Table, columns: Sequence[int], mark: str, reading: Reading) -> Run:
    source, sizes, ascend = reading.source, [], [*columns] == sorted(columns)
    for row in table.rows:
        size = bisect.bisect_left(columns, row.width) if ascend else len(columns)
        while size and not row.cell(columns[size - 1]):
            size -= 1
        sizes.append(max(size, 1))
    values = _weights(table, columns, sizes, mark)
    doubt_row_labels(table, columns[0])
    if not source.layout:
        doubt_row_lengths(table, sizes[: -1 if source.frame_size else None] or sizes)
        if not table.names:
            doubt_columns(table, columns[: min(sizes)], mark)
        if not source.frame_size:
            reading.note_if_tall(len(sizes), max(sizes))
    return Run(values, by_frame(sizes, lambda row, at: table.rows[row].origin(columns[at])), sizes)


def _weights(table: Table, columns: Sequence[int], sizes: list[int], mark: str) -> Floats:
    """Row after row, the numbers in as many of the `columns` as each row's size says."""
    top, text = table.rows[0], table.rows[0].cell(columns[0])
    if text and not is_value(text) and len(table.names) < 2:
        advice = f"Correct it, or give --skip-rows {top.number} if the line is a title or header."
        raise top.fault(columns[0], f"is not a number. {advice}")
    rows = zip(table.rows, sizes, strict=True)
    return np.fromiter((x for row, size in rows for x in row.values(columns[:size], mark)), float)


def _field(row: Row, column: int, name: str, mark: str) -> int:
    if (value := whole_number(row.cell(column), mark)) is None:
        advice = "Scale and round it to its fixed point."
        raise row.fault(column, f"is not a whole number, as {name!r} must be. {advice}")
    return value


def _check_empty_lines(table: Table, reading: Reading) -> None:
    """In a table of one column, an empty line may stand for a missing weight."""
    for number, text in table.gaps:
        # pandas writes a NaN that is alone in its row as an empty pair of quotes.
        if text == '""':
            raise FileFault(cell_location(number, 1), "the cell is empty.")
    if empty := [number for number, text in table.inner_gaps() if not text.strip()]:
        reading.note(f"line {empty[0]}", "an empty line is skipped: it is no weight.")


def _without_summaries(table: Table, weights: Sequence[int], reading: Reading) -> Table:
    summaries = {} if 0 in weights else {row.number: row.cell(0) for row in table.summaries()}
    for line, label in summaries.items():
        if not names_total(label) and not names_label(table.name(0)):
            reason = f"the row {quoted(label)} could be a summary. Remove it, or correct it."
            raise FileFault(f"line {line}", reason)
        reading.note(f"line {line}", f"the row {quoted(label)} is skipped as a summary.")
    rows = [row for row in table.rows if row.number not in summaries]
    return dataclasses.replace(table, rows=rows)
