"""Opening a user's file, and saying what is wrong with it."""

import contextlib
import io
from collections.abc import Iterator, Sequence
from os import PathLike

import webencodings

from ..errors import InputError

MAX_TEXT_BYTES = 128 << 20

_STDIN = "-"
_QUOTED_LENGTH = 40
_NAME_LENGTH = 200
_LIST_LENGTH = 1000


class FileFault(Exception):
    """Something wrong in a file, at a location such as `line 3`. `opened` adds the file's name."""

    def __init__(self, location: str | None, reason: str) -> None:
        super().__init__(located(location, reason))


def located(location: str | None, sentence: str) -> str:
    """What follows the file's name in a message."""
    return f", {location}: {sentence}" if location else f": {sentence}"


def cell_location(line: int, column: int) -> str:
    return f"line {line}, column {column}"


def quoted(text: str) -> str:
    """A piece of a file, short and printable enough for a message."""
    return repr(text if len(text) <= _QUOTED_LENGTH else text[:_QUOTED_LENGTH] + "...")


def named(name: str) -> str:
    """A name from a file. It is cut only if absurdly long, since names often differ at the end."""
    half = _NAME_LENGTH // 2
    return repr(name if len(name) <= _NAME_LENGTH else f"{name[:half]}...{name[-half:]}")


def listed(names: Sequence[str]) -> str:
    text = ", ".join(map(named, names[:_LIST_LENGTH])) or "none"
    return text if len(text) <= _LIST_LENGTH else f"{text[:_LIST_LENGTH]}... ({len(names)} in all)"


def file_name(path: str | PathLike[str]) -> str:
    if str(path) == _STDIN:
        return "stdin"
    return str(path) if str(path).isprintable() else repr(str(path))


@contextlib.contextmanager
def opened(path: str | PathLike[str]) -> Iterator[io.BufferedReader]:
    """Opens a file, or stdin for `-`. A `FileFault` in the block becomes an `InputError`."""
    is_stdin = str(path) == _STDIN
    try:
        with open(0 if is_stdin else path, "rb", closefd=not is_stdin) as file:
            yield file
    except FileFault as fault:
        raise InputError(f"{file_name(path)}{fault}") from None
    except OSError as error:
        raise InputError(f"Cannot read {file_name(path)}: {error.strerror or error}.") from None


def read_bytes(file: io.BufferedReader, most: int, kind: str) -> bytes:
    """All of a file. It is refused past `most` bytes."""
    data = io.BytesIO()
    # One read of `most` bytes would reserve that much memory for any file.
    while piece := file.read(1 << 20):
        data.write(piece)
        if data.tell() > most:
            raise FileFault(None, f"{kind} may have at most {most >> 20} MiB. Split this one.")
    return data.getvalue()


def read_text(file: io.BufferedReader) -> str:
    """The text in UTF-8, or in the UTF-16 that a byte-order mark names. Lines end in a newline."""
    data = read_bytes(file, MAX_TEXT_BYTES, "a text file")
    text: str = webencodings.decode(data, "utf-8", errors="replace")[0]
    # On Windows, Python's csv module ends lines in \r\r\n unless it is told not to.
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise FileFault(
            f"line {line}", "this is not text in UTF-8, or in UTF-16 with a byte-order mark."
        )
    return text
