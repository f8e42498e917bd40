"""Refusals of a table that reads two ways. Each names the flags that settle it."""

import collections
import itertools
import re
from collections.abc import Hashable, Sequence

import numpy as np

from .lines import SAMPLE_CHARACTERS, SAMPLE_LINES
from .names import is_prose, names_coordinate, names_label, names_weight, series
from .numerals import is_number, resembles_value
from .opening import FileFault, listed, quoted
from .runs import Floats
from .table import Table

_TITLE = re.compile(r".*[:=].*|[A-Z][a-z]*( [a-z]+)+\W*")


def could_split(values: Sequence[Hashable]) -> bool:
    """Whether a column has a pattern that frames would give it, and chance would not.

    It stays the same for whole blocks of rows, or goes through its values again.
    """
    counts = collections.Counter(values)
    if not 1 < len(counts) < len(values):
        return False
    blocks = [len([*block]) for _, block in itertools.groupby(values)]
    are_labels = not any(re.search(r"[.,]\d*[1-9]", str(value)) for value in counts)
    are_sorted = are_labels and len(blocks) == len(counts) <= len(values) * 2 / 3
    # Each value is followed by one other, or by the first again: 0, 1, 2, 0, 1.
    steps = {step for step in itertools.pairwise(values) if step[1] != values[0]}
    repeat = values[0] != values[1] and counts[values[0]] > 1 and counts[values[1]] > 1
    starts_again = repeat and len(steps) == len(dict(steps))
    return min(blocks) > 1 or are_sorted or len({*counts.values()}) == 1 or starts_again


def doubt_headings(table: Table) -> None:
    """A line that could be a header, though it does not fit, or a title, though it does."""
    if table.header and table.header.text == " ".join(table.names) and _ends_as_title(table.names):
        is_numbered = names_label(table.names[0]) and table.rows[0].cell(0).isdecimal()
        if not is_numbered and not any(map(names_coordinate, table.names)):
            raise FileFault(
                f"line {table.header.number}",
                f"{quoted(table.header.text)} could be a title or a header. Give --skip-rows "
                f"{table.header.number} for a title, or --column {table.width} for a header.",
            )
    lines = [] if table.names else [*table.titles[-SAMPLE_LINES:], *table.comments]
    for line in sorted(lines, reverse=True):
        text = re.sub(r"^\w+: +\S+$", "", line.text[:SAMPLE_CHARACTERS].rstrip(",;\t"))
        words = re.findall(r'[^\s,;"]+', text)
        has_name = any(names_coordinate(word) or _names_one_weight(word) for word in words)
        is_title = _TITLE.fullmatch(text) or is_prose(text) or _ends_as_title(words)
        is_one_cell = line in table.titles and table.delimiter not in text
        is_list = len(words) > 1 and not (is_title or is_one_cell) and line == max(lines)
        if has_name or ((is_list or series(words)) and not any(map(is_number, words))):
            raise FileFault(
                f"line {line.number}",
                f"{quoted(line.text)} could be a header, but does not name each of {table.width} "
                "columns. Give --column with the number of the weights' column, or --layout rows "
                "if each row is a frame.",
            )


def _names_one_weight(name: str) -> bool:
    return names_weight(name) and name[-1] not in "sS"


def _ends_as_title(words: Sequence[str]) -> bool:
    return len(words) > 1 and names_weight(words[-1]) and not _names_one_weight(words[-1])


def doubt_first_row(table: Table) -> None:
    """Whole numbers at the top of a table with no header could name or count what is below."""
    number, cells, below = table.rows[0].number, table.rows[0].cells(), table.rows[1:]
    if not below or not all(cell.isdecimal() and len(cell) < 20 for cell in cells):
        return
    numbers = [*map(int, cells)]
    texts = [text for row in below[:SAMPLE_LINES] for text in row.cells(SAMPLE_LINES)]
    stand_out = numbers == sorted({*numbers}) != [1] and not any(map(str.isdecimal, texts))
    is_count = len(cells) == 1 and numbers[0] == len(below) > 2
    is_header = len(cells) > 1 and numbers == [*range(len(cells))]
    if len(cells) == below[0].width and (stand_out or is_count or is_header):
        raise FileFault(
            f"line {number}",
            f"{quoted(','.join(cells))} could be weights, or a count or a header such as pandas "
            f"writes. Give --skip-rows {number - 1} to read it, or --skip-rows {number} not to.",
        )


def doubt_row_labels(table: Table, label_columns: int) -> None:
    """Labels such as `x` and `weight` say that not every row is a frame."""
    for column in range(label_columns):
        kinds = {text for text in table.column(column) if not resembles_value(text)}
        if any(map(names_coordinate, kinds)) or len({*map(names_weight, kinds)}) > 1:
            raise FileFault(
                table.rows[0].location(column),
                f"the rows are labelled {listed(sorted(kinds))}, so not all are weights. "
                "Keep only those that are.",
            )


def doubt_row_lengths(table: Table, sizes: Sequence[int]) -> None:
    """Frames may differ in length. But a lone number, or an odd first row, may be no frame."""
    is_odd = sizes[0] == min(sizes) <= 2 or (len(sizes) > 2 and len({*sizes[1:]}) == 1)
    if min(sizes) < max(sizes) and (1 in sizes or (is_odd and not table.names)):
        index = 0 if is_odd and not table.names else sizes.index(1)
        number = table.rows[index].number
        remedy = "remove it" if index or table.names else f"give --skip-rows {number}"
        raise FileFault(
            f"line {number}",
            f"this row differs in length from the others, and could be a count or a label. "
            f"If it is, {remedy}. If it is a frame of {sizes[index]}, give --layout rows.",
        )


def doubt_columns(table: Table, columns: Sequence[int], mark: str) -> None:
    """In a table with no header, a column near either side could be an index, a time or a label."""
    for row in table.rows[:SAMPLE_LINES]:
        for index, pair in enumerate(itertools.pairwise(row.cells(SAMPLE_LINES))):
            if table.delimiter in ", " and re.fullmatch(r"[1-9]\d? 0\d\d(\D\d+)?", " ".join(pair)):
                raise FileFault(
                    row.location(index),
                    f"{quoted(table.delimiter.join(pair))} could be one number. Save the file with "
                    "no groups of thousands, or give --layout rows if it is two.",
                )
    near_sides = *columns[:2], columns[-1]
    outer = {at: np.array([row.value(at, mark) for row in table.rows]) for at in near_sides}
    has_fractions = any((values != np.rint(values)).all() for values in outer.values())
    with np.errstate(all="ignore"):
        found = [column for column, values in outer.items() if _counts(values, has_fractions)]
        times = [column for column, values in outer.items() if _rises_evenly(values)]
    if found := found or (times if len(times) < len(outer) else []):
        raise FileFault(
            table.rows[0].location(found[0]),
            "this column could number or label the rows. Give --column with the number of the "
            "weights' column, or --layout rows if all are weights, or add a header such as "
            "step,w0,w1.",
        )


def _rises_evenly(values: Floats) -> bool:
    steps = np.diff(values)
    return bool(len(steps) > 2 and steps[0] > 0 and np.allclose(steps, steps[0], atol=0))


def _counts(values: Floats, beside_fractions: bool) -> bool:
    """0, 1, 2, which may start again. Beside fractions, any whole numbers that never fall."""
    steps = np.diff(values)
    are_whole, returns = (values == np.rint(values)).all(), values[1:] == values[0]
    counts = values[0] in (0, 1) and (steps == 1).sum() > 1 and (steps[~returns] == 1).all()
    ascends = beside_fractions and steps.any() and (steps >= 0).all()
    return bool(are_whole and ((counts and steps.all()) or ascends))
