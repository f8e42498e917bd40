"""From a row of states to each lane's own."""

import functools
import operator

from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out

from ...toolkit.lib.arithmetic import select_in_stages
from ...toolkit.lib.block import Datapath, insert
from ...toolkit.lib.butterflies import Butterflies
from ...toolkit.lib.folds import latched
from ...toolkit.lib.pipeline import Staged, choose, concat
from ...toolkit.lib.twin import twin
from .rows import RowShape

_DECODED_BITS = 3


class ColumnPicker(Datapath):
    """Picks one lane's word from a row, and keeps it until the lane `takes` another.

    With `decoded`, the column is due a clock before the words. Its top three bits become eight
    enables, and an AND-OR of eight words takes five LUT4s where multiplexers take seven.
    Latency: 1, and 1 for each factor of four in the row's length, or eight for the decoded bits.
    Throughput: a row a clock.
    """

    def __init__(self, bits: int, columns: int, *, decoded: bool = False) -> None:
        members = {"words": In(bits * columns), "column": In(range(columns)), "takes": In(1)}
        super().__init__({**members, "word": Out(bits)})
        column, takes = self.moving("column"), self.moving("takes")
        words = self.moving("words", decoded).split(columns)
        if decoded:
            column, top = column[:-_DECODED_BITS], column[-_DECODED_BITS:]
            enables = concat(*(top == k for k in range(1 << len(top)))).duplicate("enables")
            column, takes = column.duplicate("own_column"), takes.duplicate("own_takes")
            groups = (words[k :: 1 << len(column)] for k in range(1 << len(column)))
            words = [_enabled(each, enables).reg(f"group{k}") for k, each in enumerate(groups)]
        decisions = [column[bit].named(f"column_bit{bit}") for bit in range(len(column))]
        self.give(word=latched("kept", takes, select_in_stages("picked", words, decisions[::-1])))


def _enabled(words: list[Staged], enables: Staged) -> Staged:
    masked = (choose(enables[k], word, 0) for k, word in enumerate(words))
    return functools.reduce(operator.or_, masked)


class _RowWords(Datapath):
    """What both ways of gathering have: the words, and their ports."""

    def __init__(self, shape: RowShape, bits: int, choices: dict[str, wiring.Member]) -> None:
        members = {
            "load": shape.load_port(bits, shape.lanes),
            "bank": In(shape.bank_bits),
            "row": In(shape.row_bits),
            **choices,
            "takes": In(shape.lanes),
            "words": Out(bits * shape.lanes),
        }
        super().__init__(members, shape.device)
        beats, written = shape.load(self, shape.lanes)
        store = shape.store("words", beats, dict(enumerate(written * beats.per_row)))
        row = self.moving("row").reg("read_row")
        self._row = concat(*store.read(self.steady_input("bank"), row))


class RowGather(_RowWords):
    """Keeps one copy of a word for each particle, and gives every lane its column's from one row.

    A lane keeps its word until it `takes` another. A frame is written `shape.lanes` words a
    clock. `columns` and `takes` are due a clock before the row's words come. Latency: 1, that of
    `RowStore`, and that of `ColumnPicker`. Throughput: a row a clock.
    """

    def __init__(self, shape: RowShape, bits: int) -> None:
        super().__init__(shape, bits, {"columns": In(shape.column_bits * shape.lanes)})
        words = self._row
        columns, takes = (self.moving(name, words.stage - 1) for name in ("columns", "takes"))
        if not shape.duplicates:
            columns, takes = columns.at(words.stage), takes.at(words.stage)
        picked = [
            insert(
                f"lane{lane}",
                twin(ColumnPicker, bits, shape.columns, decoded=shape.duplicates),
                words=words,
                column=column,
                takes=takes[lane],
            )[0]
            for lane, column in enumerate(columns.split(shape.lanes))
        ]
        self.give(words=concat(*picked))


class ButterflyGather(_RowWords):
    """Keeps one copy of a word for each particle, and sends a row of them through butterflies.

    It is `RowGather` for many lanes, with the settings of `ButterflyControl` for the columns.
    Latency: 2, that of `RowStore`, and that of `Butterflies`. Throughput: a row a clock.
    """

    def __init__(self, shape: RowShape, bits: int) -> None:
        network = Butterflies(bits, shape.columns, shape.lanes)
        layers = [name for name in network.due if name != "words"]
        super().__init__(shape, bits, {name: network.signature.members[name] for name in layers})
        settings = {name: self.moving(name, self._row.stage + network.due[name]) for name in layers}
        (words,) = insert("butterflies", network, words=self._row, **settings)
        takes = self.moving("takes", words.stage - 1).duplicate("own_takes")
        lanes = enumerate(words.split(shape.lanes))
        self.give(words=concat(*(latched(f"kept_lane{k}", takes[k], word) for k, word in lanes)))
