"""Readings over time, from a table with a header and a row for each time step."""

import math
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from .lines import read_lines
from .names import find_name, matching
from .numerals import is_missing
from .opening import FileFault, opened, quoted
from .rows import Row
from .runs import Floats
from .table import Table, read_table
from .weight_file import checked_hint


def read_series(
    path: Path, required: Sequence[str], optional: Sequence[str] = (), *, decimal: str | None = None
) -> dict[str, Floats]:
    """The `required` columns, and those of `optional` that the file has. NaN is a missing reading.

    A name is matched exactly, or else in any case. `decimal` is `point` or `comma`.
    """
    checked_hint("decimal", decimal)
    asked = [*required, *optional]
    with opened(path) as file:
        table = read_table(read_lines(file), decimal, lambda name: bool(matching(name, asked)))
        if not table.header:
            reason = f"no header above this row has a name for each of its {table.width} columns."
            raise FileFault(f"line {table.rows[0].number}", reason)
        for row in table.summaries():
            reason = f"the row {quoted(row.cell(0))} could be a summary. Remove it, or correct it."
            raise FileFault(f"line {row.number}", reason)
        table.check_widths()
        columns = {
            name: find_name(name, table.names, "column", asked, f"line {table.header.number}")
            for name in asked
            if name in required or matching(name, table.names, asked)
        }
        steps, mark = _steps(table), table.decimal_mark(columns.values())
        return {
            name: np.array([_reading(row, column, mark) for row in steps])
            for name, column in columns.items()
        }


def _reading(row: Row, column: int, mark: str) -> float:
    value = math.nan if is_missing(row.cell(column)) else row.value(column, mark)
    if math.isinf(value):
        raise row.fault(column, "is infinite. Leave the cell empty for a missing reading.")
    return value


def _steps(table: Table) -> list[Row]:
    """The rows, with an empty one for each step at which every reading is missing."""
    end = table.rows[-1].number
    empty = [gap for gap in table.gaps if not gap.text.strip(' \t,;"')]
    if table.width > 1:
        empty = [gap for gap in empty if gap.text.strip(" ") and table.delimiter != " "]
    # After the last reading, only pandas's "" for one column is sure to be a step.
    end = max([end, *(gap.number for gap in empty if gap.text == '""')])
    missing = [Row(gap.number, ()) for gap in empty if gap.number <= end]
    return sorted(table.rows + missing, key=lambda row: row.number)
