"""Frames from a table with a row for each particle: where each begins, and its order."""

import itertools
import re
from collections.abc import Iterable, Sequence
from decimal import Decimal

import numpy as np

from ..numeric.integers import Integers
from .doubts import could_split
from .names import names_coordinate, names_frame, names_particle, names_row, names_weight
from .numerals import is_missing, whole_number
from .opening import FileFault, named
from .reading import Reading
from .table import Table

_NUMBER = re.compile(r"[-+]?\d+([.,]\d*)?([eE][-+]?\d{1,3})?")
_ONE_ROW_EACH = (
    "Keep one row for each particle, the one with its weight. If the rows are of several frames, "
    "sort them by frame, and name the column that tells those apart with --frame-column."
)


def frames_of_rows(
    table: Table, weights: int, fields: Iterable[int], reading: Reading
) -> tuple[Integers, list[int]]:
    """The rows' indices, frame after frame in the particles' order, and the frames' sizes.

    `weights` and `fields` are the columns that hold those, and so label nothing.
    """
    size, given, count = reading.source.frame_size, reading.source.frame_column, len(table.rows)
    labels = [] if given is None or given == "none" else [table.find(given)]
    others = sorted({*range(table.width)} - {weights, *labels, *fields})
    particle, numbers = particle_numbers(table, others, weights)
    others = [at for at in others if at != particle and not names_coordinate(table.name(at))]
    if labels:
        starts = _label_starts(table, labels, numbers)
    elif size or given:
        starts = [*range(0, count, size or count)]
    else:
        starts = _frame_starts(table, weights, others, numbers)
    order = particle_order(table, particle, numbers, starts, reading)
    return order, [stop - start for start, stop in itertools.pairwise([*starts, count])]


def _frame_starts(table: Table, weights: int, others: list[int], numbers: list[int]) -> list[int]:
    """The first row of each frame, where no flag says. Refuses a table that leaves it open."""
    count = len(table.rows)
    labels = [each for each in others if names_frame(table.name(each))]
    # One that differs in every row only numbers the rows.
    labels = [each for each in labels if len({*table.column(each)}) < count]
    starts = _label_starts(table, labels, numbers) if labels else [0]
    if len({*numbers}) < len(numbers):
        # Under another name, each pass over the particles could be of another quantity.
        are_weights = names_weight(table.name(weights)) or not others
        return _restarts(numbers) if are_weights and not labels else starts
    found = [each for each in others if each not in labels and _splits(table, each, starts)]
    # Time stamps that only now and then are equal would make frames of one particle.
    if found := labels if labels and 4 * len(starts) > 3 * count else found:
        names = [named(table.name(each)) if table.name(each) else str(each + 1) for each in found]
        raise FileFault(
            f"line {table.rows[0].number}",
            f"values repeat in column {' and '.join(names[:5])}, so the rows could be several "
            "frames. Give --frame-column with the column that labels them, or --frame-size, or "
            "--frame-column none for one frame. First remove any rows that hold no weight.",
        )
    if not labels and not numbers:
        _doubt_gaps(table)
    return starts


def _splits(table: Table, column: int, starts: list[int]) -> bool:
    """Whether a column could split most of these frames."""
    texts = table.column(column)
    for row in range(1, len(texts)):
        texts[row] = texts[row] or texts[row - 1]  # a label may stand only where it changes
    frames = [texts[start:stop] for start, stop in itertools.pairwise([*starts, len(texts)])]
    return bool(texts[0]) and 2 * sum(map(could_split, frames)) >= len(frames)


def _doubt_gaps(table: Table) -> None:
    """Empty lines, comments or headers between blocks of rows could end frames."""
    offsets = (row.number - index for index, row in enumerate(table.rows))
    sizes = [len([*block]) for _, block in itertools.groupby(offsets)]
    gaps = table.inner_gaps()
    is_stray = len(sizes) == len({*sizes}) == 2 and not any(re.search(r"\w", t) for _, t in gaps)
    if gaps and min(sizes) > 1 and not is_stray:
        cut = f"give --frame-size {sizes[0]}" if len({*sizes}) == 1 else "add a column `frame`"
        raise FileFault(
            f"line {gaps[0].number}",
            f"this line could end a frame. If so, {cut}. If not, give --frame-column none.",
        )


def _label_starts(table: Table, columns: list[int], numbers: list[int]) -> list[int]:
    """The rows in which the label changes. An earlier label may return with the first particle."""
    starts, seen = [], set()
    labels = zip(*(_labels(table, column) for column in columns), strict=True)
    for label, block in itertools.groupby(enumerate(labels), key=lambda row: row[1]):
        row = next(block)[0]
        if label in seen and not (numbers and numbers[row] == numbers[0]):
            advice = "Sort the rows by frame, or give --frame-size to cut them as they stand."
            raise table.rows[row].fault(columns[0], f"is a frame that has already ended. {advice}")
        starts.append(row)
        seen.add(label)
    return starts


def _labels(table: Table, column: int) -> list[Decimal | str]:
    """All numbers, so that 0 and 0.0 are one label, or all text."""
    texts, labels = table.column(column), dict[str, Decimal | str]()
    for text in dict.fromkeys(texts):
        labels[text] = Decimal(text.replace(",", ".")) if _NUMBER.fullmatch(text) else text
        if is_missing(text) or type(labels[text]) is not type(labels[texts[0]]):
            reason = "is no frame's label. Give each row its frame, or give --frame-size."
            raise table.rows[texts.index(text)].fault(column, reason)
    return [labels[text] for text in texts]


def _restarts(numbers: list[int]) -> list[int]:
    """A frame starts where a particle's number repeats, if all frames are then numbered alike."""
    frames: list[set[int]] = [set()]
    for number in numbers:
        if number in frames[-1]:
            frames.append(set())
        frames[-1].add(number)
    longest = sorted(set().union(*frames))
    are_alike = all(len(frame) > 1 and frame == {*longest[: len(frame)]} for frame in frames)
    return [0, *itertools.accumulate(map(len, frames[:-1]))] if are_alike else [0]


def particle_numbers(table: Table, columns: Sequence[int], weights: int) -> tuple[int, list[int]]:
    """The column named like `particle`, or else an index before the weights, and its numbers."""
    named_so = [column for column in columns if names_particle(table.name(column))]
    indices = [column for column in columns if column < weights and names_row(table.name(column))]
    for column in [*named_so, *reversed(indices)] if table.names else ():
        texts = table.column(column)
        if _serial(texts[0]) is not None and (column in named_so or len({*texts}) > 1):
            numbers = [*map(_serial, texts)]
            if None in numbers:
                raise table.rows[numbers.index(None)].fault(column, "is no particle's number.")
            return column, [number or 0 for number in numbers]
    return -1, []


def _serial(cell: str) -> int | None:
    """The number in a label such as 12, 12.0 or p12."""
    digits = cell if cell.isdecimal() else re.sub(r"^[^\W\d]+[ #]*(?=\d+$)", "", cell)
    number = whole_number(digits, ".")
    number = whole_number(digits, ",") if number is None else number
    return number if number is not None and abs(number) < 10**18 else None


def particle_order(
    table: Table, column: int, numbers: list[int], starts: list[int], reading: Reading
) -> Integers:
    """The rows' indices, sorted by the particles' `numbers` within each frame."""
    order, gap = np.arange(len(table.rows)), None
    for start, stop in itertools.pairwise([*starts, len(order)]) if numbers else ():
        rows: dict[int, int] = {}
        for row in range(start, stop):
            if (earlier := rows.setdefault(numbers[row], row)) != row:
                raise FileFault(
                    table.rows[row].location(column),
                    f"particle {numbers[row]} has a row already, in line "
                    f"{table.rows[earlier].number}. {_ONE_ROW_EACH}",
                )
        order[start:stop] = [rows[number] for number in sorted(rows)]
        gap = gap or (max(rows) - min(rows) >= len(rows) and f"line {table.rows[start].number}")
    if gap:
        reading.note(gap, "this frame's numbers have gaps. Indices count its rows, in order.")
    return order
