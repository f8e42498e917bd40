"""Narrow memories side by side, written a beat at a time and read a row at a time."""

import itertools
from collections.abc import Mapping
from dataclasses import dataclass

from amaranth.utils import ceil_log2

from .memory import Store
from .pipeline import Staged, concat


@dataclass(frozen=True)
class RowBeats:
    """The beats that fill rows: `lanes` columns each, until a row of `columns` is full."""

    valid: Staged
    bank: Staged
    position: Staged
    lanes: int
    columns: int
    depth: int  #: the most beats in all the banks together

    @property
    def per_row(self) -> int:
        return self.columns // self.lanes

    @property
    def beat_bits(self) -> int:
        """Bits of a beat's position within its row."""
        return ceil_log2(self.per_row)

    @property
    def row_depth(self) -> int:
        return -(-(self.depth >> len(self.bank)) // self.per_row) << len(self.bank)


class RowStore:
    """Keeps some columns of each row. `columns` has what each is, in the beat that brings it.

    With `wire_stage`, there is a register on the way from its writer and to its reader. With
    `duplicates`, it has registers of its own for the addresses that it shares with other stores,
    and a read takes a clock more. Read latency and throughput: otherwise, those of `Ram`.
    """

    def __init__(
        self,
        name: str,
        beats: RowBeats,
        columns: Mapping[int, Staged],
        *,
        wire_stage: bool = False,
        duplicates: bool = False,
    ) -> None:
        self._name, self._stores, self._duplicates = name, list[tuple[Store, int]](), duplicates
        stage = max(value.stage for value in columns.values()) + wire_stage + duplicates
        position = beats.position.at(stage - wire_stage - duplicates)
        address = concat(beats.bank, position[beats.beat_bits :]).named(f"{name}_write_row")
        address = self._own(address.at(stage - duplicates))
        for beat, numbers in itertools.groupby(columns, lambda number: number // beats.lanes):
            values = [columns[number] for number in numbers]
            part = f"{name}_beat{beat}" if beats.per_row > 1 else name
            word = concat(*values).named(f"{part}_write_word").at(stage)
            due = (beats.valid & (position[: beats.beat_bits] == beat)).named(f"{part}_write")
            due = self._own(due.at(stage - duplicates))
            store = Store(
                position.pipe.scope, part, len(word), beats.row_depth, wire_stage=wire_stage
            )
            #: The first stage of a beat at which its columns can be read.
            self.written = store.write(address, word, due)
            self._stores.append((store, len(values)))
        self.latency = max(store.latency for store, _ in self._stores) + duplicates

    def _own(self, shared: Staged) -> Staged:
        return shared.duplicate(f"own_{shared.name}") if self._duplicates else shared

    def read(self, bank: Staged, row: Staged) -> list[Staged]:
        """The columns, in their order."""
        address, stage = concat(bank, row), row.stage + self.latency
        if self._duplicates:
            address = address.duplicate(f"own_{self._name}_read_row")
        words = ((store.read(address).at(stage), count) for store, count in self._stores)
        return [column for word, count in words for column in word.split(count)]
