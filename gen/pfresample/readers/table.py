"""A text table: its header, its rows, and the lines that are neither."""

import functools
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from .header import Wanted, find_header, first_data_row, is_units, surely_data
from .lines import COMMENT, SAMPLE_LINES, Line, content, find_delimiter, split_cells
from .names import find_name, names_total
from .numerals import MARKS, is_number, is_value, parse_number
from .opening import FileFault, cell_location
from .rows import Row

_WORD = re.compile(r"[^\W\d]{3}\D*")
_MAYBE_THOUSANDS = re.compile(r"[-+\u2212]?[1-9]\d{0,2}[.,]\d{3}")


@dataclass(frozen=True)
class Table:
    names: list[str]  #: none, if there is no header
    rows: list[Row]
    delimiter: str = ","
    mark: str | None = None  #: the decimal mark, if the user gave it
    header: Line | None = None
    titles: Sequence[Line] = ()  #: the other lines above the data, but for comments
    comments: Sequence[Line] = ()  #: those above the data, without their signs
    #: The lines below the header that are no rows: empty ones, comments, and the header again.
    gaps: Sequence[Line] = ()

    @functools.cached_property
    def width(self) -> int:
        return len(self.names) or max(row.width for row in self.rows)

    def find(self, column: str | int) -> int:
        """The index of a column that the user gave by name, or by number from 1."""
        if column in self.names or not re.fullmatch(r"[0-9]{1,9}", str(column)):
            return find_name(str(column), self.names, "column")
        if not 1 <= int(column) <= self.width:
            raise FileFault(None, f"there is no column {column}: they are 1 to {self.width}.")
        return int(column) - 1

    def name(self, column: int) -> str:
        return "".join(self.names[column : column + 1])

    def column(self, index: int) -> list[str]:
        return [row.cell(index) for row in self.rows]

    def inner_gaps(self) -> list[Line]:
        return [gap for gap in self.gaps if self.rows[0].number < gap.number < self.rows[-1].number]

    def check_widths(self, *, may_end_early: bool = False) -> None:
        """Refuses a row whose cells may have moved. Between spaces, an empty cell is not seen."""
        width = len(self.names) or self.rows[0].width
        least = width if self.delimiter == " " and not may_end_early else 0
        for row in self.rows:
            if not least <= row.width <= width:
                raise FileFault(
                    row.location(min(width, row.width)),
                    f"this row has {row.width} cells, for {width} columns. Correct it, or quote "
                    f"any cell with {self.delimiter!r} in it.",
                )

    def summaries(self) -> list[Row]:
        """The rows labelled with a word, such as `Total`, that end the table or a frame."""
        labels = self.column(0)
        numbered = [label[-1:].isdigit() for label in labels[:SAMPLE_LINES]]
        is_numbered = 2 * sum(numbered) >= len(numbered)
        found, closes = [], True
        for row, label in zip(self.rows[::-1], labels[::-1], strict=True):
            is_word = closes and _WORD.fullmatch(label) and not is_value(label)
            if is_word and label != labels[0] and (is_numbered or names_total(label)):
                found.append(row)
            else:
                closes = label == labels[0]
        return found[::-1]

    def decimal_mark(self, columns: Iterable[int]) -> str:
        """The mark that the numbers in these columns show. Refuses them if they read both ways."""
        if self.mark or not any("." in row.text or "," in row.text for row in self.rows):
            return self.mark or "."
        doubt, largest_whole, chosen = None, 0.0, set(columns)
        for row in self.rows:
            for column in filter(chosen.__contains__, range(row.width)):
                if (text := row.cell(column)).isdecimal():
                    largest_whole = max(largest_whole, float(text))
                elif _MAYBE_THOUSANDS.fullmatch(text):
                    doubt = doubt or (row, column, text)
                elif ("." in text or "," in text) and is_number(text):
                    return "," if parse_number(text, ".") is None else "."
        if not doubt:
            return "."
        row, column, text = doubt
        # A writer of three decimals gives them to every number; one of groups groups them all.
        is_usual = self.delimiter == "," or (self.delimiter != ";" and not largest_whole)
        if largest_whole >= 1000 or (is_usual and text[-4] == "."):
            return text[-4]
        raise row.fault(
            column,
            f"could be {text[:-4]}{text[-3:]} or {text.replace(',', '.')}. "
            "Say which mark is the decimal one, with --decimal point or --decimal comma.",
        )


def read_table(
    lines: list[Line], decimal: str | None, wanted: Wanted, *, pairs: bool = False
) -> Table:
    """A name that is `wanted` shows a line to be the header. With `pairs`, 1,5 is two cells."""
    if not (filled := content(lines)):
        raise FileFault(cell_location(1, 1), "the file is empty.")
    mark, sure = MARKS.get(decimal or ""), surely_data(filled)
    above = filled[sure - 1].text if sure else ""
    delimiter = find_delimiter(filled[sure:], above, mark, pairs=pairs)
    rows = [Row(line.number, split_cells(line, delimiter)) for line in filled]
    first = first_data_row(filled, rows, sure, wanted)
    titles = [*filled[:first][:SAMPLE_LINES], *filled[SAMPLE_LINES:first][-2:]]
    comments = [
        Line(number, text[sign.end() :].strip())
        for number, text in lines[: rows[first].number - lines[0].number][-SAMPLE_LINES:]
        if (sign := COMMENT.match(text))
    ]
    data = rows[first : first + SAMPLE_LINES]
    header, names = find_header(titles, comments, data, filled[first].text, delimiter, wanted)
    # Below the header only a row of units is no data, however damaged the rest.
    while header and first and filled[first - 1].number > header.number:
        if is_units(rows[first - 1].cells(), rows[sure].cells()):
            break
        first -= 1
    repeats = {line.number for line in filled if header and line.text == header.text}
    rows = [row for row in rows[first:] if row.number not in repeats]
    start = max(filled[first - 1].number if first else 0, header.number if header else 0)
    numbers = {row.number for row in rows}
    gaps = [line for line in lines if line.number > start and line.number not in numbers]
    titles = [line for line in filled[:first] if line != header]
    return Table(names, rows, delimiter, mark, header, titles, comments, gaps)
