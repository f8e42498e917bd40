"""Which columns of a table hold the weights, by its header and the flags."""

import dataclasses

from .doubts import doubt_first_row, doubt_headings
from .layouts import many_columns, one_column
from .lines import SAMPLE_LINES, Line
from .names import names_label, names_other, names_weight, series, weight_names, weight_series
from .numerals import counts_up, is_value
from .opening import FileFault, listed
from .reading import Reading
from .runs import Run
from .table import Table, read_table


def text_weights(lines: list[Line], reading: Reading) -> Run:
    source = reading.source
    hints = "layout", "column", "frame_column", "skip_rows", "decimal", "radix"
    source.allow_only("a text table", *hints)
    if sum(line.text.startswith("# name:") for line in lines) > 1:
        raise FileFault(None, "it holds several Octave variables. Save one, or save with -v7.")

    def wanted(name: str) -> bool:
        return names_weight(name) or name == source.column

    table = read_table(lines, source.decimal, wanted, pairs=reading.config.particles == 2)
    if titles := table.titles:
        first = f"lines {titles[0].number} to" if len(titles) > 1 else "line"
        reading.note(f"{first} {titles[-1].number}", "skipped as a title or a row of units.")
    if not table.names and source.skip_rows is None:
        top, *below = (row.cells() for row in table.rows[:2])
        # With no index, pandas's header 0,1,2 differs from its floats only in its spelling.
        is_header = len(top) > 2 and top[0] == "0" and counts_up(top)
        if is_header and below and not any(map(str.isdecimal, below[0])):
            table = dataclasses.replace(table, names=[*top], rows=table.rows[1:])
        else:
            doubt_first_row(table)
    return table_weights(table, reading)


def table_weights(table: Table, reading: Reading) -> Run:
    source, names, width = reading.source, table.names, table.width
    if source.column is not None:
        return one_column(table, table.find(source.column), reading)
    start = _label_columns(table)
    if width > 1 and not source.layout:
        doubt_headings(table)
    stem, columns = weight_series(names, start)
    if width - start == 1 and source.layout != "rows":
        found = [] if any(names[:start]) and names_other(names[-1]) else [start]
    elif names and not columns and not source.layout:
        found = [] if any(map(names_weight, series(names))) else weight_names(names)
    else:
        return many_columns(table, columns or range(start, width), stem, reading)
    if len(found) != 1:
        raise FileFault(
            f"line {table.rows[0].number}",
            f"it is not plain which column holds the weights. The columns are {listed(names)}. "
            "Give --column with a name or a number, or --layout if they all hold weights.",
        )
    return one_column(table, found[0], reading)


def _label_columns(table: Table) -> int:
    """How many columns at the left are empty, or number or name the rows."""
    for column in range(table.width - 1):
        name, cells = table.name(column), [row.cell(column) for row in table.rows[:SAMPLE_LINES]]
        is_text = len(cells) > 1 and not any(map(is_value, cells)) and not names_weight(name)
        if not is_text and not (table.names and names_label(name)):
            return column
    return table.width - 1
