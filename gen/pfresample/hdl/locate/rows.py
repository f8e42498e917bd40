"""The search within a row, for every lane at once, in one copy of the sums."""

from dataclasses import dataclass

from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out
from amaranth.utils import ceil_log2

from ...toolkit.devices import GENERIC, Device
from ...toolkit.lib.arithmetic import select_in_stages, selection_stages
from ...toolkit.lib.block import Datapath, insert
from ...toolkit.lib.pipeline import Staged, concat
from ...toolkit.lib.row_store import RowBeats, RowStore
from ...toolkit.lib.twin import twin
from ..frame.load_port import LoadBeat, load_port
from .descent import Descent, level_bits

# With so many lanes times columns, butterflies take a third of the LUTs that multiplexers do.
_FEWEST_CROSSINGS_FOR_BUTTERFLIES = 1024


@dataclass(frozen=True, kw_only=True)
class RowShape:
    particles: int
    columns: int  #: Q
    lanes: int  #: P
    bank_bits: int
    device: Device = GENERIC

    @property
    def column_bits(self) -> int:
        return ceil_log2(self.columns)

    @property
    def row_bits(self) -> int:
        return ceil_log2(self.particles) - self.column_bits

    @property
    def wire_stages(self) -> bool:
        return self.device.needs_wire_stages(self.lanes)

    @property
    def duplicates(self) -> bool:
        """Whether each RAM needs registers of its own for what all are given."""
        return self.device.needs_duplicates(self.lanes)

    @property
    def butterflies(self) -> bool:
        return self.lanes * self.columns >= _FEWEST_CROSSINGS_FOR_BUTTERFLIES

    def store(
        self, name: str, beats: RowBeats, columns: dict[int, Staged], *, urgent: bool = False
    ) -> RowStore:
        """An `urgent` one is read a clock sooner, with no duplicate of its address."""
        duplicates = self.duplicates and not urgent
        return RowStore(name, beats, columns, wire_stage=self.wire_stages, duplicates=duplicates)

    def load_port(self, bits: int, lanes: int) -> wiring.Member:
        """For a frame that is written `lanes` words a clock."""
        position_bits = ceil_log2(self.particles) - ceil_log2(lanes)
        return load_port(self.bank_bits, position_bits, bits * lanes)

    def load(self, block: Datapath, lanes: int) -> tuple[RowBeats, list[Staged]]:
        """The beats at that port, and their words."""
        valid, bank, position, words = LoadBeat.inside(block)
        depth = -(-self.particles // lanes) << self.bank_bits
        return RowBeats(valid, bank, position, lanes, self.columns, depth), words.split(lanes)


class RowLane(Datapath):
    """One lane's binary search for the first sum of a row that is above its point.

    It `takes` the column if the point is not below the row's `start`. A later row that it takes
    overrides this one, so the column need be right only where the point lies within the row.
    The sums may be `distance` bits finer than those two. Each level's are due just when they are
    needed. Latency: 2 for each level, less 3, and at least 1; and a shifter's for a distance.
    Throughput: a row a clock.
    """

    def __init__(
        self, shape: RowShape, largest_weight: int, sum_bits: int, distance_bits: int = 0
    ) -> None:
        levels, lane_bits = range(shape.column_bits)[::-1], ceil_log2(shape.lanes)
        members = {"point": In(sum_bits), "start": In(sum_bits), "last_row": In(1)}
        members |= {"last_beat": In(shape.column_bits - lane_bits), "distance": In(distance_bits)}
        for level in levels:
            nodes = shape.columns >> level + 1
            members[f"level{level}_sums"] = In(level_bits(largest_weight, level) * nodes)
        super().__init__({**members, "column": Out(shape.column_bits), "takes": Out(1)})

        point, last_beat = self.moving("point"), self.steady_input("last_beat")
        descent = Descent(point, self.moving("last_row").named("on_edge"))
        if distance_bits and levels:
            descent.enter_block(level_bits(largest_weight, levels[0]), self.moving("distance"))
        for level in levels:
            is_leaf, name = level == 0 < len(descent.path), f"level{level}"
            path = descent.path[: -1 if is_leaf else None]
            due = path[-1].stage + 1 - selection_stages(len(path)) if path else descent.stage
            if shape.duplicates and not descent.path:
                # The top sum has no multiplexer, whose register would end the wire from its RAM.
                chosen = self.moving(f"{name}_sums", due - 1).duplicate(f"own_{name}_sum")
            else:
                sums = self.moving(f"{name}_sums", due).split(1 << len(path))
                chosen = select_in_stages(f"{name}_sum", sums, path)
            edge_turns = last_beat[level - lane_bits] if level >= lane_bits else None
            if is_leaf:
                descent.decide_leaf(chosen.split(2), edge_turns)
            else:
                descent.decide(level, chosen, edge_turns)
        takes = (point >= self.moving("start")).reg("reached")
        self.give(column=descent.index() if levels else point[:0], takes=takes)


class Rows(Datapath):
    """Keeps one copy of a frame's sums, and searches a row of them for every lane's point.

    A frame is written `load_lanes` sums a clock, and its rows may follow `settling` clocks after
    the last. `start` and `points` are due a RAM's latency after `row`. Latency: that, and that of
    `RowLane`. Throughput: a row a clock.
    """

    def __init__(
        self,
        shape: RowShape,
        largest_weight: int,
        sum_bits: int,
        load_lanes: int,
        distance_bits: int = 0,
    ) -> None:
        members = {
            "load": shape.load_port(sum_bits, load_lanes),
            "bank": In(shape.bank_bits),
            "last_beat": In(shape.column_bits - ceil_log2(shape.lanes)),
            "row": In(shape.row_bits),
            "last_row": In(1),
            "start": In(sum_bits),
            "distance": In(distance_bits),
            "points": In(sum_bits * shape.lanes),
            "columns": Out(shape.column_bits * shape.lanes),
            "takes": Out(shape.lanes),
        }
        super().__init__(members, shape.device)
        beats, sums = shape.load(self, load_lanes)
        stores: dict[str, RowStore] = {}
        for level in reversed(range(shape.column_bits)):
            bits = level_bits(largest_weight, level)
            numbers = range((1 << level) - 1, shape.columns, 2 << level)
            columns = {number: sums[number % load_lanes].fit(bits) for number in numbers}
            name = f"level{level}"
            stores[name] = shape.store(name, beats, columns, urgent=not stores)
        self.settling = max((store.written for store in stores.values()), default=0)

        lanes = [
            twin(RowLane, shape, largest_weight, sum_bits, distance_bits)
            for _ in range(shape.lanes)
        ]
        due = {name: lanes[0].due[f"{name}_sums"] for name in stores}
        # Each level is read as late as can be, since delaying the row is cheaper than the sums.
        lead = max([0, *(store.latency - due[name] for name, store in stores.items())])
        row, bank = self.moving("row"), self.steady_input("bank")
        shared = {
            f"{name}_sums": concat(*store.read(bank, row.at(lead + due[name] - store.latency)))
            for name, store in stores.items()
        }
        shared |= {name: self.moving(name, lead) for name in ("start", "last_row", "distance")}
        shared["last_beat"] = self.steady_input("last_beat")
        points = self.moving("points", lead).split(shape.lanes)
        found = [
            insert(f"lane{number}", lane, point=point, **shared)
            for number, (lane, point) in enumerate(zip(lanes, points, strict=True))
        ]
        columns_found, takes = (concat(*each) for each in zip(*found, strict=True))
        self.give(columns=columns_found, takes=takes)
