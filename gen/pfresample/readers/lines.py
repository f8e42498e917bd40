"""From a file's text to its lines, and from a line to its cells."""

import csv
import io
import re
from collections.abc import Sequence
from typing import NamedTuple

from .numerals import is_number, is_value, parse_number
from .opening import FileFault, cell_location, quoted, read_text

MAX_LINES = 5_000_000
#: Enough of a file, and of each line, to tell what kind it is.
SAMPLE_LINES, SAMPLE_CHARACTERS = 100, 1000

#: A spreadsheet's error value begins with # too, and a column may be named #.
COMMENT = re.compile(r'[\s"]*+(#++(?!N/A|[A-Z/0]{3,6}[!?]|"?\s*[,;\t]|(?<=###)$)|//+|%+)')
# A comment at the end of a row must follow a number, since a label may hold these characters too.
_REMARK = re.compile(r"(?<=[\d,;\]])(\s*+//|\s++(#(?![\d#]|N/A|[A-Z/0]{3,6}[!?])|%\s*+[^\W\d]))")
_FILLER = re.compile(r'[\s,;"\[\]\x1a\ufeff]*+|"?sep=.+|```\w*')
_QUOTED = re.compile(r'"[^"]*+"')
_DATE_AND_TIME = re.compile(r"\d[-/.]\d{1,4} \d\d?:\d\d[:.\d]*+( [AP]M)?")
# No program writes 05 for five, and no whole weight has an exponent or over ten digits.
_DECIMAL_COMMA = re.compile(r"(?<!\d)0,0\d|,0(\d|\d{3,})(?!\d)|,\d+[eE]|,\d{11}")


class Line(NamedTuple):
    number: int
    text: str


def read_lines(file: io.BufferedReader) -> list[Line]:
    text = read_text(file)
    if text.count("\n") > MAX_LINES:
        raise FileFault(None, f"a text file may have at most {MAX_LINES:,} lines. Split this one.")
    return [*map(Line._make, enumerate(text.removesuffix("\n").split("\n"), 1))]


def content(lines: Sequence[Line]) -> list[Line]:
    """The lines less their comments, without those that then hold only separators."""
    return [line for line in map(_uncommented, lines) if not _FILLER.fullmatch(line.text)]


def _uncommented(line: Line) -> Line:
    text = line.text.strip(" \x1a\ufeff")
    if "#" in text or "/" in text or "%" in text:
        remark = _REMARK.search(text, max(len(text) - SAMPLE_CHARACTERS, 0))
        text = "" if COMMENT.match(text) else text[: remark.start() if remark else None].strip(" ")
    return line if text == line.text else Line(line.number, text)


def split_cells(line: Line, delimiter: str) -> list[str]:
    """Without the empty cells that pad a spreadsheet's short rows. Spaces split as one."""
    text = _unwrapped(line.text)
    if '"' in text:
        text = text.replace("\t", " ").strip() if delimiter == " " else text
        try:
            # The reader takes the second line only if the first leaves a quote open.
            cells, _ = csv.reader([text, ""], delimiter=delimiter, skipinitialspace=True)
        except (csv.Error, ValueError):
            raise FileFault(f"line {line.number}", "a quote is not closed on its line.") from None
    else:
        # A no-break space groups digits, and `str.split` would cut there.
        cells = re.findall(r"[^ \t]+", text) if delimiter == " " else text.split(delimiter)
    while cells and not cells[-1].strip():
        cells.pop()
    return [*map(str.strip, cells)]


def _unwrapped(text: str) -> str:
    """A row without the brackets and semicolon that Python, JSON or MATLAB put around it."""
    text = text.rstrip("; \t")
    if text.endswith(("]", "],")) and text.lstrip().startswith("["):
        return text.strip().rstrip(",").lstrip("[ ").rstrip("] ") or text
    return text


def find_delimiter(data: list[Line], above: str, mark: str | None, *, pairs: bool) -> str:
    """What separates the cells of a table's `data` lines. `above` is the line before them.

    `mark` is the decimal mark, if it is known. With `pairs`, a row such as 1,5 is two cells.
    """
    data = data[:SAMPLE_LINES]
    texts = [_QUOTED.sub("0.0", _unwrapped(line.text)[:SAMPLE_CHARACTERS]) for line in data]
    sample = _DATE_AND_TIME.sub("0.0", "\n".join(texts))
    by_commas = _digits_read(sample, ",")
    # Aligned columns mix tabs and spaces, but a space before three digits may group them.
    is_aligned = re.search(r"(?<!\S)[-+.\d]++ ++[-+.]?(?!\d{3}(?!\d))\d", sample)
    for delimiter in ";" if is_aligned else ";\t":
        is_used = delimiter in sample or delimiter in above.strip(";\t")
        if is_used and _digits_read(sample, delimiter) >= max(by_commas, 1):
            return delimiter
    if "," in sample:
        is_plain = by_commas > _digits_read(sample, " \t")
        return "," if is_plain else _comma_or_space(sample, data, above, mark, pairs)
    rows = [text.strip() for text in sample.split("\n")]
    spaced = [row for row in rows if " " in row or "\t" in row]
    is_grouped = len(rows) > 1 and len(above.split()) < 2 and all(map(is_number, rows))
    if is_grouped and any(row[:3].count(" ") for row in spaced):
        raise FileFault(
            cell_location(data[rows.index(spaced[0])].number, 1),
            f"the space in {quoted(spaced[0])} could group thousands, or separate numbers. "
            "Remove it for the first, or write a semicolon for the second.",
        )
    return " " if spaced else ","


def _digits_read(sample: str, delimiters: str) -> int:
    """How many of the sample's digits are in numbers, if it is cut at these delimiters."""
    cells = re.split(f"[{delimiters}\n]", sample)
    return sum(map(str.isdigit, "".join(filter(is_number, cells))))


def _comma_or_space(
    sample: str, data: list[Line], above: str, mark: str | None, pairs: bool
) -> str:
    """Whichever leaves fewer cells that are no numbers. If neither does, other signs must tell."""
    by_commas = [cell for cell in map(str.strip, re.split("[,\n]", sample)) if cell]
    by_spaces = re.findall(r"[^ \t\n]+", sample)
    misfits = [sum(not is_value(cell) for cell in cells) for cells in (by_commas, by_spaces)]
    if misfits[0] != misfits[1]:
        return "," if misfits[0] < misfits[1] else " "
    if any(parse_number(cell, ",") is None for cell in by_spaces if "," in cell):
        return ","
    if mark or _DECIMAL_COMMA.search(sample):
        return "," if mark == "." else " "
    # One line such as 1,5 is a frame of two, since a frame of one is of no use.
    if is_number(sample) or re.search(r",\S", above) or (pairs and " " not in sample):
        return ","
    line = next(line for line in data if "," in line.text)
    raise FileFault(
        cell_location(line.number, 1),
        f"the commas in {quoted(line.text)} could be decimal marks, or could separate numbers. "
        "Give --decimal comma for the first, or --decimal point for the second.",
    )
