"""Numbers, in the spellings that programs and people give them.

`mark` is always the decimal mark, a point or a comma. The other one may group thousands.
"""

import re
from collections.abc import Sequence
from decimal import Decimal

MARKS = {"point": ".", "comma": ","}

_OTHER_MARK = {".": ",", ",": "."}
_GROUP_SEPARATORS = " '\u2019\xa0\u2009\u202f"
_GROUPED = {
    mark: re.compile(rf"[-+]?[1-9]\d{{0,2}}(?:[{other}{_GROUP_SEPARATORS}]\d{{3}})++(?=[{mark}]|$)")
    for mark, other in _OTHER_MARK.items()
}
# The typographic minus, and Fortran's exponent.
_RESPELLED = str.maketrans("\u2212dD", "-ee")
_LOOKALIKES = str.maketrans("OoIl", "0011")
_MISSING = re.compile(r"|nan|#?n/?a|null|none", re.I)
# As spreadsheets and Microsoft's C library write them.
_ERROR = re.compile(r"#[a-z/0]{3,6}[!?]|#{3,}|-?1\.#.*", re.I)
_EXACT = re.compile(r"[-+]?\d{1,400}(\.\d{0,400})?([eE][-+]?\d{1,2})?")


def _as_python_spells(cell: str, mark: str) -> str:
    text = cell.strip().strip("'")
    if re.fullmatch(r"0[xX][0-9a-fA-F]{1,400}", text):
        return str(int(text, 16))
    scale = "e-2" * text.endswith("%")
    text = text.translate(_RESPELLED).removesuffix("%").rstrip()
    if groups := _GROUPED[mark].match(text):
        text = re.sub(r"[^-\d]", "", groups[0]) + text[groups.end() :]
    return "" if _OTHER_MARK[mark] in text or text[-1:] == "," else text.replace(",", ".") + scale


def is_plain(text: str, mark: str) -> bool:
    """Whether it needs no respelling, which would take ten times as long as reading it."""
    return not text.strip("-+eE0123456789" + mark) and text[-1:] != ","


def parse_number(cell: str, mark: str) -> float | None:
    try:
        plain = is_plain(cell, mark)
        return float(cell.replace(",", ".") if plain else _as_python_spells(cell, mark))
    except ValueError:
        return None


def whole_number(cell: str, mark: str) -> int | None:
    """Exact however long it is, and however spelled: 1200, 1,200.0, 1.2e+03, 0x4b0."""
    if cell.isdecimal() and len(cell) < 400:
        return int(cell)
    if not _EXACT.fullmatch(text := _as_python_spells(cell, mark)):
        return None
    value = Decimal(text)
    return int(value) if value == int(value) else None


def is_number(cell: str) -> bool:
    return any(parse_number(cell, mark) is not None for mark in _OTHER_MARK)


def is_missing(cell: str) -> bool:
    return bool(_MISSING.fullmatch(cell))


def is_value(cell: str) -> bool:
    """A number, or what a program writes for one that it does not have."""
    return is_number(cell) or bool(cell and (is_missing(cell) or _ERROR.fullmatch(cell)))


def resembles_value(cell: str) -> bool:
    """A value, or what may be a mistyped one, such as O.1 or 0.1x."""
    begins_with_digit = bool(re.match(r"\W{0,2}\d", cell))
    return begins_with_digit or is_value(cell) or is_number(cell.translate(_LOOKALIKES))


def counts_up(cells: Sequence[str]) -> bool:
    """Whether the cells are 0, 1, 2, ... or 1, 2, 3, ..."""
    start = int(bool(cells) and cells[0] == "1")
    return bool(cells) and all(cell == str(count) for count, cell in enumerate(cells, start))
