"""Frames from a table's weights: all in one column, a frame a row, or a frame a column."""

import bisect
import dataclasses
import itertools
from collections.abc import Sequence

import numpy as np

from ..numeric.integers import Integers
from .doubts import doubt_columns, doubt_row_lengths
from .names import (
    names_coordinate,
    names_frame,
    names_label,
    names_particle,
    names_total,
    names_weight,
)
from .numerals import resembles_value, whole_number
from .opening import FileFault, cell_location, listed, named, quoted
from .particles import frames_of_rows, particle_numbers, particle_order
from .reading import Reading
from .runs import Floats, Run
from .table import Cells, Table, floats


def one_column(table: Table, column: int, reading: Reading) -> Run:
    """Each row is a particle, with its fields in the columns of their names."""
    name, given = table.name(column), reading.source.frame_column
    table = _without_summaries(table, [column], reading)
    table.check_widths()
    names = ["" if each == column else name for each, name in enumerate(table.names)]
    fields = reading.find_fields(names, "column")
    frame = None if given in (None, "none") else table.find(given or "")
    others = sorted({*range(table.width)} - {column, frame, *fields.values()})
    order, sizes = frames_of_rows(table, column, others, frame, reading)
    reading.takes(f"the column {named(name)}" if name else f"column {column + 1}", name)
    for number, text in table.gaps if table.width == 1 else ():
        # pandas writes a NaN that is alone in its row as an empty pair of quotes.
        if text == '""':
            raise FileFault(cell_location(number, 1), "the cell is empty.")
    inside = range(table.rows[0].number, table.rows[-1].number) if table.width == 1 else ()
    for gap in [gap for gap in table.gaps if gap.number in inside and not gap.text.strip()][:1]:
        reading.note(f"line {gap.number}", "an empty line is skipped: it is no weight.")
    weights, cells = table.column(column), {name: table.column(at) for name, at in fields.items()}
    mark = table.decimal_mark(weights, *cells.values())
    values = _weights(table, weights, mark)[order]
    states = {name: _whole_numbers(name, each, mark)[order] for name, each in cells.items()}
    return Run(values, lambda index: weights.origin(order[index]), sizes, states)


def many_columns(table: Table, columns: Sequence[int], stem: str, reading: Reading) -> Run:
    """`stem` is what the names of the `columns` share, if they are a series."""
    source, first = reading.source, columns[0]
    source.allow_only(
        "a table with several weights a row", "layout", "skip_rows", "decimal", "radix"
    )
    by_particle = any(map(names_particle, table.names[:first])) and not names_particle(stem)
    layout = source.layout or ("columns" if names_frame(stem) or by_particle else "rows")
    span = f", from column {first + 1} on" if first else ""
    if table.names:
        span = f", from {named(table.names[first])} to {named(table.names[columns[-1]])}"
    reading.takes(f"the {layout}{span}", stem or " ".join(table.names[first:]))
    table = _without_summaries(table, columns, reading)
    if table.names:
        table.check_widths(may_end_early=True)
    cells, sizes = _row_after_row(table, columns, filled=layout == "columns")
    mark = table.decimal_mark(cells)
    values = _weights(table, cells, mark)
    if layout == "columns":
        particle, numbers = particle_numbers(table, range(first), first)
        rows = particle_order(table, particle, numbers, [(0, len(sizes))], reading)
        order = np.arange(len(values)).reshape(len(sizes), -1)[rows].T.ravel()
        return Run(values[order], lambda index: cells.origin(order[index]), [len(sizes)] * sizes[0])
    _refuse_other_quantities(table, first)
    if not source.layout:
        doubt_row_lengths(table, sizes[: -1 if source.frame_size else None] or sizes)
        if not table.names:
            doubt_columns(table, columns[: min(sizes)], mark)
        if not source.frame_size:
            reading.note_if_tall(len(sizes), max(sizes))
    return Run(values, cells.origin, sizes)


def _row_after_row(table: Table, columns: Sequence[int], filled: bool) -> tuple[Cells, list[int]]:
    """The cells, and how many each row has. Unless they must be `filled`, a row may end early."""
    texts: list[str] = []
    sizes, is_tail = [], [*columns] == [*range(columns[0], table.width)]
    for row in table.rows:
        cells = [*row.cells[columns[0] :]] if is_tail else [*map(row.cell, columns)]
        while cells and not cells[-1]:
            cells.pop()
        if len(cells) < (len(columns) if filled else 1):
            location = cell_location(row.number, columns[len(cells)] + 1)
            raise FileFault(location, "the cell is empty.")
        texts += cells
        sizes.append(len(cells))
    starts = [0, *itertools.accumulate(sizes)]

    def locate(index: int) -> str:
        row = bisect.bisect_right(starts, index) - 1
        return cell_location(table.rows[row].number, columns[index - starts[row]] + 1)

    return Cells(texts, locate), sizes


def _weights(table: Table, cells: Cells, mark: str) -> Floats:
    line = table.rows[0].number
    advice = f" Correct it, or give --skip-rows {line} if the line is a title or header."
    return floats(cells, mark, "" if table.names and table.width > 1 else advice)


def _whole_numbers(name: str, cells: Cells, mark: str) -> Integers:
    values = [whole_number(text, mark) for text in cells.texts]
    if None in values:
        index = values.index(None)
        raise FileFault(
            cells.location(index),
            f"{quoted(cells.texts[index])} is not a whole number, as {name!r} must be. "
            "Scale and round it to its fixed point.",
        )
    return np.array(values, object)


def _without_summaries(table: Table, weights: Sequence[int], reading: Reading) -> Table:
    summaries = {} if 0 in weights else {row.number: row.cell(0) for row in table.summaries()}
    for line, label in summaries.items():
        if not names_total(label) and not names_label(table.name(0)):
            reason = f"the row {quoted(label)} could be a summary. Remove it, or correct it."
            raise FileFault(f"line {line}", reason)
        reading.note(f"line {line}", f"the row {quoted(label)} is skipped as a summary.")
    return dataclasses.replace(
        table, rows=[row for row in table.rows if row.number not in summaries]
    )


def _refuse_other_quantities(table: Table, first: int) -> None:
    """Labels such as `x` and `weight` say that not every row is a frame."""
    for labels in map(table.column, range(first)):
        kinds = {text for text in labels.texts if not resembles_value(text)}
        if any(map(names_coordinate, kinds)) or len({*map(names_weight, kinds)}) > 1:
            raise FileFault(
                labels.location(0),
                f"the rows are labelled {listed(sorted(kinds))}, so not all are weights. "
                "Keep only those that are.",
            )
