"""Words as Verilog's `$readmemh` and `$readmemb` read them."""

import itertools
import re
from collections.abc import Iterator
from pathlib import Path

from .lines import SAMPLE_LINES, Line
from .numerals import is_number
from .opening import FileFault, cell_location, quoted
from .reading import Reading
from .runs import Run, Word, run_of_words
from .weight_file import WeightFile

HEX_SUFFIXES = (".hex", ".mem", ".memh", ".vmem")
_HEX_WORD = re.compile(r"(0[xX])?[0-9a-fA-F][0-9a-fA-F_]{0,79}")
_COMMENT = re.compile(r"(?://|#)[^\n]*|/\*.*?(?:\*/|(?P<open>\Z))", re.S)
_TOKEN = re.compile(r'[^\s,;"\x1a\ufeff]+')


def is_hex(lines: list[Line], source: WeightFile) -> bool:
    """Whether a text file holds such words. Refuses one that reads both ways."""
    suffix = Path(source.path).suffix.lower()
    if source.radix or suffix in (*HEX_SUFFIXES, ".csv"):
        return source.radix in ("hex", "binary") or (not source.radix and suffix in HEX_SUFFIXES)
    tokens = [*itertools.islice(_tokens(lines[: SAMPLE_LINES**2]), SAMPLE_LINES**2)]
    texts = [text for text, _, _ in tokens]
    if not all(_HEX_WORD.fullmatch(text.removeprefix("@")) for text in texts):
        return False
    if any(text[0] == "@" for text in texts):
        return True
    one_width = len(texts) > 1 and len({*map(len, texts)}) == 1 and len(texts[0]) > 1
    with_letters = [token for token in tokens if not is_number(token[0])]
    padded = [token for token in tokens if one_width and re.fullmatch(r"0\d+", token[0])]
    # One word with a letter, and no other sign, may be a mistyped number.
    if one_width and with_letters and len(with_letters + padded) > 1:
        return True
    is_column = all(column == 1 for _, _, column in tokens)
    for text, line, column in (with_letters if is_column or one_width else []) + padded:
        raise FileFault(
            cell_location(line, column),
            f"{quoted(text)} suggests hexadecimal, but the file may be decimal. "
            "Give --radix hex or --radix decimal.",
        )
    return False


def hex_weights(lines: list[Line], reading: Reading) -> Run:
    """Line ends mean nothing to `$readmemh`, so they end a frame only with `--layout rows`."""
    source = reading.source
    base, kind = (2, "binary words") if source.radix == "binary" else (16, "hexadecimal words")
    source.allow_only(kind, "layout", "skip_rows", "radix")
    reading.found(f"the {kind}")
    if source.layout == "columns":
        raise FileFault(None, f"--layout columns does not apply to {kind}.")
    words = [*hex_words(lines, base)]
    rows = itertools.groupby(word.line for word in words) if source.layout else ()
    return run_of_words(words, [len([*row]) for _, row in rows])


def hex_words(lines: list[Line], base: int = 16) -> Iterator[Word]:
    address: int | None = None
    for text, line, column in _tokens(lines):
        is_address, digits = text[0] == "@", text.removeprefix("@")
        if text == "/*":
            raise FileFault(f"line {line}", "this /* comment is never closed.")
        if not _HEX_WORD.fullmatch(digits) or (base == 2 and not is_address and text.strip("01_")):
            is_unknown = re.fullmatch(r"[\da-f_]*+[xz][\da-f_xz]*", text, re.I)
            reason = f"is not a {'binary' if base == 2 else 'hexadecimal'} word"
            reason = "has unknown bits (x or z)" if is_unknown else reason
            raise FileFault(cell_location(line, column), f"{quoted(text)} {reason}.")
        value = int(digits.replace("_", ""), 16 if is_address else base)
        if not is_address:
            yield Word(value, line, column)
        elif address not in (None, value):
            reason = f"{text} is not the next address, @{address:x}; words must leave no gap."
            raise FileFault(cell_location(line, column), reason)
        address = value if is_address else (address or 0) + 1


def _tokens(lines: list[Line]) -> Iterator[tuple[str, int, int]]:
    """What is no comment, with its line and column. A comment that never closes leaves its /*."""

    def blanked(comment: re.Match[str]) -> str:
        return (" " if comment["open"] is None else " /* ") + "\n" * comment[0].count("\n")

    texts = _COMMENT.sub(blanked, "\n".join(line.text for line in lines)).split("\n")
    for line, text in zip(lines, texts, strict=False):
        for column, token in enumerate(_TOKEN.finditer(text), 1):
            yield token[0], line.number, column
