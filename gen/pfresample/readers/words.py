"""Random words from a file. They never pass through a float, since one may have 64 bits."""

import re
from collections.abc import Iterable, Iterator
from decimal import Decimal
from pathlib import Path

from .array_files import load_arrays
from .arrays import choose_array
from .lines import Line, content, find_delimiter, read_lines, split_cells
from .opening import FileFault, cell_location, opened, quoted
from .readmem import HEX_SUFFIXES, hex_words
from .runs import Word

_WORD = re.compile(r"([0-9]{1,30})|0[xX]([0-9a-fA-F]{1,30})")
# Three decimals could be a group of thousands.
_FLOAT = re.compile(r"(?![1-9][0-9]*\.000$)[0-9]{1,30}(\.[0-9]{0,30})?([eE][-+]?[0-9]{1,3})?")


def read_words(path: Path, bits: int) -> Iterator[int]:
    """The words in the file's order: decimal or 0x text, `$readmemh` words, or a vector."""
    with opened(path) as file:
        words: Iterable[Word]
        if (arrays := load_arrays(file)) is not None:
            array = arrays[choose_array(arrays, None)]
            if array.dtype.kind not in "iu" or array.squeeze().ndim > 1:
                raise FileFault(None, "random words must be a vector of an integer type.")
            words = (Word(int(word), number, 0) for number, word in enumerate(array.flat, 1))
        else:
            lines = read_lines(file)
            words = hex_words(lines) if path.suffix.lower() in HEX_SUFFIXES else _from_text(lines)
        for word, line, column in words:
            if not 0 <= word < 1 << bits:
                raise FileFault(
                    cell_location(line, column) if column else f"element {line}",
                    f"{word} does not fit --random-bits, which is {bits}.",
                )
            yield word


def _from_text(lines: list[Line]) -> Iterator[Word]:
    lines = sorted(content(lines) + [line for line in lines if line.text == '""'])
    delimiter = find_delimiter(lines, "", ".", pairs=True)
    for line in lines:
        for column, cell in enumerate(split_cells(line, delimiter) or [""], 1):
            if (word := _exact_word(cell)) is None:
                raise FileFault(
                    cell_location(line.number, column),
                    f"{quoted(cell)} is not a random word: a whole number with all its digits "
                    "and no separators, in decimal or after 0x. Name a file of bare "
                    "hexadecimal words .hex or .mem.",
                )
            yield Word(word, line.number, column)


def _exact_word(cell: str) -> int | None:
    if word := _WORD.fullmatch(cell):
        return int(word[1]) if word[1] else int(word[2], 16)
    if not _FLOAT.fullmatch(cell):
        return None
    # A word that was saved as a float is whole only if neither float nor text has rounded it.
    value = Decimal(cell)
    shows_units = int(value.as_tuple().exponent) <= 0
    return int(value) if shows_units and value == int(value) and value < 1 << 53 else None
