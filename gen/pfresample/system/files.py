"""Writing results so that a failure leaves what was there before."""

import contextlib
import os
import secrets
import shutil
from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path

from ..errors import ToolError
from .interrupts import interrupts_held_back

#: Text, bytes, or a file to copy, which may be too large for memory.
Content = str | bytes | Path


def write_files(contents: Mapping[Path, Content]) -> None:
    """Writes all the files or none."""
    with reserved(contents) as deliver:
        deliver(contents)


def write_into(folder: Path, contents: Mapping[str, Content]) -> list[Path]:
    """As `write_files`, for files by their names in a folder. Returns their paths."""
    files = {folder / name: content for name, content in contents.items()}
    write_files(files)
    return list(files)


@contextlib.contextmanager
def reserved(targets: Iterable[Path]) -> Iterator[Callable[[Mapping[Path, Content]], None]]:
    """Fails before a long step if a target cannot be written. Gives the function that writes them.

    Each file is staged beside its target, and all are renamed once all are whole. A block that
    delivers nothing leaves nothing, not even a folder.
    """
    staged: dict[Path, Path] = {}
    made: list[Path] = []

    def deliver(contents: Mapping[Path, Content]) -> None:
        for target, content in contents.items():
            with _writing(target):
                _fill(staged[target], content)
        with interrupts_held_back():
            for target in contents:
                with _writing(target):
                    staged[target].replace(target)

    try:
        for target in targets:
            with _writing(target):
                if target.is_dir():
                    raise IsADirectoryError(0, "a folder has that name")
                made += reversed([folder for folder in target.parents if not folder.exists()])
                target.parent.mkdir(parents=True, exist_ok=True)
                staged[target] = target.with_name(f".{target.name}.{secrets.token_hex(4)}.tmp")
                staged[target].touch(exist_ok=False)
        yield deliver
    finally:
        # What was delivered has another name by now, and its folder is not empty.
        for temporary in staged.values():
            with contextlib.suppress(OSError):
                temporary.unlink()
        for folder in reversed(made):
            with contextlib.suppress(OSError):
                folder.rmdir()


def _fill(path: Path, content: Content) -> None:
    with path.open("wb") as file:
        if isinstance(content, Path):
            with content.open("rb") as source:
                shutil.copyfileobj(source, file)
        else:
            file.write(content.encode() if isinstance(content, str) else content)
        file.flush()
        os.fsync(file.fileno())


@contextlib.contextmanager
def _writing(target: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise ToolError(f"Cannot write {target}: {error.strerror}.") from None
