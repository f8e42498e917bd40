"""Where a text table's data begin, and what the lines above them call its columns."""

import re
import statistics
from collections.abc import Callable, Iterator, Sequence

from .lines import SAMPLE_CHARACTERS, SAMPLE_LINES, Line, split_cells
from .names import is_prose, names_label, names_weight, series
from .numerals import counts_up, is_number, is_value, resembles_value
from .opening import FileFault, cell_location, quoted
from .rows import Row

#: Whether a name is that of a column which the caller looks for.
Wanted = Callable[[str], bool]

_SAMPLE_NAMES = 1000
_SETTING = re.compile(r"\b(?![tk]\b)[^\W\d]\w{0,40}+ ?= ?\d")
# Two words, or words with no digit, or one such as Var1, or a rule under a title.
_NO_NUMBER = re.compile(r"[^\W\d]{2}.*\s[^\W\d]{2}|^(?=\D*$).*\w|^[^\W\d]{3,}\d+$|^[-=*]{3,}$")


def surely_data(lines: Sequence[Line]) -> int:
    """The index of an early line that is no title or header."""
    counts: dict[int, int] = {}
    for index, line in enumerate(lines[: SAMPLE_LINES**2]):
        words = re.findall(r'[^\s,;"\[\]%]+', line.text[:SAMPLE_CHARACTERS])[:20]
        if values := sum(map(is_value, words)):
            counts[index] = values
        if 0 < values == len(words):
            return index
        if len(counts) == SAMPLE_LINES:
            break
    if not counts:
        reason = f"the file holds no numbers; it begins with {quoted(lines[0].text)}."
        raise FileFault(cell_location(lines[0].number, 1), reason)
    # No line is all numbers: the rows have labels, or each has a fault that reading will name.
    usual = statistics.median_low(counts.values())
    return next(index for index, count in counts.items() if 2 * count > usual)


def first_data_row(lines: Sequence[Line], rows: Sequence[Row], sure: int, wanted: Wanted) -> int:
    """Row `sure` is data. So is any above it that could be damaged data, lest it be skipped."""
    first, width = sure, rows[sure].width
    for index in reversed(range(sure)):
        cells, text = rows[index].cells(_SAMPLE_NAMES), lines[index].text[:SAMPLE_CHARACTERS]
        words = sum(not resembles_value(cell) for cell in cells)
        is_header = width > 1 and rows[index].width == width and words == len(cells)
        if is_header or (any(map(wanted, cells)) and not any(map(is_number, cells))):
            break
        if width > 1:
            begins_alike = len(cells) > 1 and is_value(cells[0])
            is_data = rows[index].width == width or begins_alike or words <= 1 < len(cells) - words
        else:
            is_name = _NO_NUMBER.search(text) or text[0] == '"' != lines[sure].text[0]
            is_below_name = index > 0 and lines[index - 1].text.isidentifier()
            is_data = not is_name or is_below_name or any(map(resembles_value, cells[:1]))
        first = index if is_data else first
    return first + _numbers_the_columns(rows[first], rows[first + 1 : first + SAMPLE_LINES])


def _numbers_the_columns(top: Row, below: Sequence[Row]) -> bool:
    """Whether this is a header such as `step,1,2,3`, or pandas's `,0,1,2`."""
    cells, labels = top.cells(), [row.cell(0) for row in below]
    if not (labels and all(labels) and counts_up(cells[1:]) and names_label(cells[0])):
        return False
    return bool(cells[0]) or cells[1] == "0" or counts_up(labels)


def is_units(cells: list[str], data: list[str]) -> bool:
    """Whether a row below the header holds units, and cannot be data with one bad number."""
    over_numbers = [cell for cell, value in zip(cells, data, strict=False) if is_value(value)]
    return sum(map(bool, over_numbers)) > 1 and not any(map(resembles_value, cells))


def find_header(
    titles: list[Line],
    comments: list[Line],
    rows: list[Row],
    top: str,
    delimiter: str,
    wanted: Wanted,
) -> tuple[Line | None, list[str]]:
    """The line above the `rows` that has a name for each column, and those names.

    Any of the `titles` and `comments` can be it if its names are `wanted` or a series. The last of
    each can, whatever its names are. `top` is the text of the first row.
    """
    widest = max(row.width for row in rows)
    found: tuple[Line | None, list[str]] = None, []
    for line in [*titles[::-1], *comments[::-1]]:
        for names in _splits(line, delimiter, is_title := line in titles):
            sample = names[:_SAMPLE_NAMES]
            is_plain = any(map(wanted, sample)) or bool(series(sample))
            if is_title and len(names) + 1 == widest and _has_row_names(names, rows, top):
                names = ["", *names]
            # Columns that are empty throughout must not leave the others to be read instead.
            has_empty = is_plain and is_title and delimiter != " " and len(names) > widest
            is_data = any(map(is_number, sample)) and not (is_title and counts_up(names[1:]))
            if (len(names) in (rows[0].width, widest) or has_empty) and not is_data:
                if is_plain:
                    return line, names
                if not found[0] and line in (*titles[-1:], *comments[-1:]):
                    found = line, names
    return found


def _splits(line: Line, delimiter: str, is_title: bool) -> Iterator[list[str]]:
    """The ways to cut a line into names. numpy's `header=` need not use the table's delimiter."""
    text = re.sub(r"^\w+: +", "", line.text).rstrip(",;\t ")
    joined = re.sub(r" (?=[\[(])", "", text)  # a name and its unit
    own = Line(line.number, joined if delimiter == " " else text)
    words = joined.split()
    ways = [split_cells(own, delimiter)] if text.count('"') % 2 == 0 else []
    ways += [re.split(r"[,;\t]", text), re.split(r"\s\s+", text), [] if is_title else words]
    for cells in ways:
        names = [cell.strip().strip('"') for cell in cells]
        is_sentence = names == words and len(words) > 1 and is_prose(text)
        if any(names) and not is_sentence and not _SETTING.search(text[:SAMPLE_CHARACTERS]):
            yield names


def _has_row_names(names: list[str], rows: list[Row], top: str) -> bool:
    """R's `write.table` begins each row with its name, for which the header has no cell."""
    labels = [row.cell(0) for row in rows]
    if re.match(r'"\d+"', top) and top.count('"') < 2 * rows[0].width:
        return True
    are_row_names = not any(map(is_value, labels)) or counts_up(sorted(labels, key="{:>9}".format))
    # R calls a vector x. Any other single name may be a title.
    is_header = len(names) > 1 or names[0] == "x" or names_weight(names[0])
    return len(rows) > 1 and are_row_names and is_header and not names_label(names[0])
