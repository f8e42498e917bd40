"""One row of a table: its cells, and the numbers in them."""

import array
import contextlib
import itertools
from collections.abc import Sequence

from .numerals import is_number, is_plain, parse_number
from .opening import FileFault, cell_location, quoted
from .runs import Origin


class Row:
    """The cells share one string, since a string for each would take several times the memory."""

    __slots__ = "_starts", "number", "text", "width"

    def __init__(self, number: int, cells: Sequence[str]) -> None:
        """`number` is that of its line."""
        self.number, self.width, self.text = number, len(cells), "".join(cells)
        self._starts = array.array("I", itertools.accumulate(map(len, cells), initial=0))

    def cell(self, column: int) -> str:
        starts = self._starts
        return self.text[starts[column] : starts[column + 1]] if column < self.width else ""

    def cells(self, most: int | None = None) -> list[str]:
        return [*map(self.cell, range(self.width)[:most])]

    def value(self, column: int, mark: str) -> float:
        if (value := parse_number(text := self.cell(column), mark)) is not None:
            return value
        if not text:
            raise FileFault(self.location(column), "the cell is empty.")
        other_mark = f"does not have the decimal mark {mark!r}. --decimal sets the mark."
        raise self.fault(column, other_mark if is_number(text) else "is not a number.")

    def values(self, columns: Sequence[int], mark: str) -> list[float]:
        """As `value` for each column. A row that Python can read as it is takes half the time."""
        text, starts = self.text, self._starts
        if mark == "." and is_plain(text, mark):
            with contextlib.suppress(ValueError, IndexError):  # `value` names the fault.
                return [float(text[starts[at] : starts[at + 1]]) for at in columns]
        return [self.value(column, mark) for column in columns]

    def location(self, column: int) -> str:
        return cell_location(self.number, column + 1)

    def origin(self, column: int) -> Origin:
        return Origin(self.location(column), self.cell(column))

    def fault(self, column: int, sentence: str) -> FileFault:
        """The cell is the subject of the `sentence`."""
        return FileFault(self.location(column), f"{quoted(self.cell(column))} {sentence}")
