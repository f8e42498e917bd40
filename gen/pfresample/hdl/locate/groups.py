"""Searching the sums of groups of particles. Particle k is row `k // K` of group `k mod K`."""

from dataclasses import dataclass

from amaranth.lib.wiring import In, Out
from amaranth.utils import ceil_log2

from ...toolkit.devices import GENERIC, Device
from ...toolkit.lib.block import Datapath, insert
from ...toolkit.lib.memory import Store
from ...toolkit.lib.multiplier import fraction_of
from ...toolkit.lib.pipeline import concat
from ..frame.load_port import LoadBeat, load_port
from .descent import Descent, level_bits
from .strata import Strata


@dataclass(frozen=True, kw_only=True)
class GroupShape:
    """A group of up to `rows` particles and `outputs` survivors."""

    rows: int
    outputs: int
    largest_weight: int
    bank_bits: int
    #: Factors of two in `outputs` that the points drop, which spares scaling the sums by them.
    shift: int
    device: Device = GENERIC

    @property
    def row_bits(self) -> int:
        return ceil_log2(self.rows)

    @property
    def total_bits(self) -> int:
        return (self.rows * self.largest_weight).bit_length()

    @property
    def scale(self) -> int:
        """The most by which the stored sums are multiplied."""
        return self.outputs >> self.shift

    @property
    def point_bits(self) -> int:
        return self.total_bits + ceil_log2(self.outputs) - self.shift


class GroupTree(Datapath):
    """A pipelined binary search within one group of particles, for the first cumulative sum that is
    above a point.

    Each level is one RAM, with a region for each bank and group. Sums are written, one a clock,
    through `load`, whose bank is that region. They can be read a clock later, and that of
    `last_row` is never needed.

    Latency: for each level, a RAM's and 1. Throughput: a point a clock.
    """

    def __init__(self, shape: GroupShape, group_bits: int = 0) -> None:
        search = {"bank": In(shape.bank_bits), "last_row": In(shape.row_bits)}
        search |= {"group": In(group_bits), "point": In(shape.point_bits)}
        load = load_port(shape.bank_bits + group_bits, shape.row_bits, shape.point_bits)
        super().__init__({"load": load, **search, "row": Out(shape.row_bits)}, shape.device)
        point, last_row = self.moving("point"), self.steady_input("last_row")
        bank, group, descent = self.steady_input("bank"), self.moving("group"), Descent(point)
        for level in reversed(range(shape.row_bits)):
            node = concat(bank, group, *reversed(descent.path)).named(f"level{level}_node")
            descent.decide(level, self._level(shape, level).read(node), last_row[level])
        self.give(row=descent.index() if descent.path else point[:0])

    def _level(self, shape: GroupShape, level: int) -> Store:
        """The sums of the rows whose numbers end in exactly `level` ones."""
        valid, region, row, scaled_sum = LoadBeat.inside(self)
        bits = level_bits(shape.largest_weight * shape.scale, level)
        nodes = (shape.rows - 1 >> level + 1) + 1
        store = Store(self, f"level{level}", bits, nodes << len(region))
        belongs = row[: level + 1] == (1 << level) - 1
        store.write(concat(region, row[level + 1 :]), scaled_sum.fit(bits), valid & belongs)
        return store


class Group(Datapath):
    """Systematic resampling of one group of particles. For each beat it gives the next survivor's
    index within the group, as `row`.

    It must be reset after each frame.

    Latency: those of a multiplier, `Strata` and `GroupTree`. Throughput: a survivor a clock.
    """

    def __init__(self, shape: GroupShape, word_bits: int) -> None:
        frame = {"bank": In(shape.bank_bits), "last_row": In(shape.row_bits)}
        frame |= {"total": In(shape.total_bits), "word": In(word_bits)}
        load = load_port(shape.bank_bits, shape.row_bits, shape.point_bits)
        members = {"load": load, **frame, "valid": In(1), "row": Out(shape.row_bits)}
        super().__init__(members, shape.device)
        total = self.steady_input("total")
        offset = fraction_of("offset", total, self.steady_input("word"))
        strata = Strata(
            shape.total_bits, shape.point_bits + shape.shift, shape.shift, 1, one_offset=True
        )
        (point,) = insert("strata", strata, valid=self.marking(), total=total, offsets=offset)

        tree = GroupTree(shape)
        LoadBeat.inside(self).feed(tree)
        frame_facts = {name: self.steady_input(name) for name in ("bank", "last_row")}
        self.give(row=insert("tree", tree, **frame_facts, point=point)[0])
