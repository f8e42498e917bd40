"""A pipelined binary search of the cumulative sums, in the same time for any weights."""

from collections.abc import Sequence
from dataclasses import dataclass

from amaranth.hdl import Cat, Const
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out
from amaranth.utils import ceil_log2

from ...numeric.blocks import BLOCK_BITS
from ...options.config import BLOCK
from ...toolkit.devices import GENERIC, Device
from ...toolkit.lib.arithmetic import select_in_stages, selection_stages
from ...toolkit.lib.block import Datapath, insert
from ...toolkit.lib.folds import latched
from ...toolkit.lib.memory import Store
from ...toolkit.lib.pipeline import Pipeline, Staged, choose, combine, concat
from ...toolkit.lib.scope import Scope
from ...toolkit.lib.twin import twin
from ..frame.load_port import LoadBeat, load_port
from .descent import Descent, level_bits


@dataclass(frozen=True)
class _Level:
    """How one level's sums are stored.

    A read gives `2**late_bits` neighbouring sums, so that it need not wait for the last
    `late_bits` decisions. Those choose among them afterwards.
    """

    number: int
    bits: int  #: of a sum
    within: int  #: bits of a beat's position inside a node; 0 or less if a beat has whole nodes
    ways: int  #: RAMs side by side, which take neighbouring nodes in turn
    node_bits: int  #: of the address
    bank_bits: int
    depth: int

    @property
    def late_bits(self) -> int:
        return max(-self.within, self.ways - 1)

    @property
    def word_bits(self) -> int:
        return self.bits << max(-self.within, 0)


@dataclass(frozen=True)
class TreeShape:
    particles: int
    lanes: int
    banks: int
    largest_weight: int  #: the most by which a sum exceeds the one before
    device: Device = GENERIC
    #: With `--one-pass`, the width of the distance by which a block's sums are shifted.
    distance_bits: int = 0

    @property
    def position_bits(self) -> int:
        return ceil_log2(self.particles // self.lanes)

    @property
    def block_beat_bits(self) -> int:
        """Bits of a beat's position within a block of `--one-pass`."""
        return BLOCK_BITS - ceil_log2(self.lanes)

    def blocks_port(self, bits: int) -> wiring.Member:
        return load_port(0, self.position_bits - self.block_beat_bits, bits)

    @property
    def wire_stages(self) -> bool:
        """Whether wires and multiplexers need stages of their own."""
        return self.device.needs_wire_stages(self.lanes, own_rams=True)

    @property
    def levels(self) -> list[_Level]:
        """From the top down."""
        return [self._level(number) for number in reversed(range(ceil_log2(self.particles)))]

    def _level(self, number: int) -> _Level:
        bits, within = level_bits(self.largest_weight, number), number - ceil_log2(self.lanes) + 1
        node_bits = self.position_bits - max(within, 0)
        nodes = ((self.particles // self.lanes - 1) >> max(within, 0)) + 1
        # The levels above the blocks are written while their own frame runs.
        banks = 1 if self.distance_bits and number >= BLOCK_BITS else self.banks
        half, bank_bits = banks * -(-nodes // 2), ceil_log2(banks)
        small = not self.device.is_block_ram(bits, half)
        if within > 0 and node_bits and small and not self.wire_stages:
            # Reading both children at once brings a small level down to one clock.
            return _Level(number, bits, within, 2, node_bits - 1, bank_bits, half)
        return _Level(number, bits, within, 1, node_bits, bank_bits, banks * nodes)


def _transposed(rows: Staged, columns: int) -> Staged:
    if columns in (1, len(rows)):
        return rows
    return combine(lambda bits: Cat(bits[column::columns] for column in range(columns)), rows)


class _Copy:
    """One copy of a level's sums."""

    def __init__(self, scope: Scope, shape: TreeShape, level: _Level, write: Sequence[Staged]):
        address, word, enables = write
        self._level, self._name = level, f"level{level.number}"
        names = [f"{self._name}_{side}" for side in ("left", "right")]
        self._stores = [
            Store(scope, name, level.word_bits, level.depth, wire_stage=shape.wire_stages)
            for name in (names if level.ways == 2 else [self._name])
        ]
        for way, store in enumerate(self._stores):
            store.write(address, word, enables[way])
        self.latency = self._stores[0].latency

    def read(self, address: Staged) -> Staged:
        words = (store.read(address) for store in self._stores)
        sums = (_transposed(word, len(word) // self._level.bits) for word in words)
        return concat(*sums).named(f"{self._name}_sums")


class TreeLane(Datapath):
    """One lane of the binary search. Each level reads a cumulative weight from the lane's own RAM,
    compares it with the point, and so decides one bit of the index.

    Latency: 1 for a level in LUT RAM, and 3 for one in block RAM. Each takes one more with 16 lanes
    or with deep pipelines. Throughput: a point a clock.
    """

    def __init__(self, shape: TreeShape, point_bits: int) -> None:
        distance_bits = shape.distance_bits
        members = {"bank": In(ceil_log2(shape.banks)), "last_beat": In(shape.position_bits)}
        for level in shape.levels:
            write = {
                "address": Out(level.bank_bits + level.node_bits),
                "word": Out(level.word_bits),
                "enables": Out(level.ways),
            }
            members[f"level{level.number}"] = In(
                wiring.Signature(write) if level.node_bits else level.word_bits * level.ways
            )
        members |= {"point": In(point_bits), "index": Out(len(shape.levels))}
        members |= {"load": shape.blocks_port(distance_bits)} if distance_bits else {}
        super().__init__(members, shape.device)

        self._shape, self._bank = shape, self.steady_input("bank")
        descent, last_beat = Descent(self.moving("point")), self.steady_input("last_beat")
        for level in shape.levels:
            if distance_bits and level.number == BLOCK_BITS - 1:
                descent.enter_block(level.bits, self._distance_of(descent.path))
            beat_bit = level.within - 1
            node_sum = self._sum_under(level, descent.path)
            descent.decide(level.number, node_sum, last_beat[beat_bit] if beat_bit >= 0 else None)
        self.give(index=descent.index())

    def _distance_of(self, path: Sequence[Staged]) -> Staged:
        """How far the scale has dropped since the block that `path` leads to."""
        load, blocks = LoadBeat.inside(self), -(-self._shape.particles // BLOCK)
        distances = Store(self, "distances", len(load.data), blocks)
        distances.write(load.position, load.data, load.valid)
        return distances.read(concat(*reversed(path)).named("block"))

    def _sum_under(self, level: _Level, path: Sequence[Staged]) -> Staged:
        """The sum of the node that `path` leads to."""
        name, early_bits = f"level{level.number}", len(path) - level.late_bits
        early, late = path[:early_bits], path[early_bits:]
        if level.node_bits:
            port, writes = getattr(self, name), Pipeline(self, Const(1))
            write = [writes.enter(name, part) for part in (port.address, port.word, port.enables)]
            copy = _Copy(self, self._shape, level, write)
            # Delaying the address is cheaper than delaying the sums.
            address = concat(self._bank[: level.bank_bits], *reversed(early)).named(f"{name}_node")
            needed = late[0].stage if late else 0
            if late and self._shape.wire_stages:
                needed = late[-1].stage + 1 - selection_stages(len(late))
            word = copy.read(address.at(needed - copy.latency))
        else:
            word = self.steady_input(name)
        sums = word.split(1 << len(late))
        if self._shape.wire_stages:
            return select_in_stages(f"{name}_sum", sums, late)
        for decision in late:
            half = len(sums) // 2
            sums = list(map(choose, [decision] * half, sums[half:], sums[:half]))
        return sums[0]


class Tree(Datapath):
    """A pipelined binary search of the cumulative weights. For each point it gives the index of the
    first sum above it, in the same time for any weights.

    A frame's sums are written, a beat a clock, through `load`. Its points may follow `settling`
    clocks after the last.

    With `shape.distance_bits`, those sums are each on its block's scale. The levels above the
    blocks then come through `blocks`: each block's last sum on the final scale, and how far that
    shifted it.

    Latency: that of `TreeLane`. Throughput: a point a clock in each lane.
    """

    def __init__(self, shape: TreeShape, sum_bits: int, point_bits: int) -> None:
        distance_bits = shape.distance_bits
        blocks = {"blocks": shape.blocks_port(sum_bits + distance_bits)} if distance_bits else {}
        bank, position = In(ceil_log2(shape.banks)), In(shape.position_bits)
        super().__init__(
            {
                "load": load_port(bank.shape, position.shape, sum_bits * shape.lanes),
                **blocks,
                "bank": bank,
                "last_beat": position,
                "points": In(point_bits * shape.lanes),
                "indices": Out(len(shape.levels) * shape.lanes),
            },
            shape.device,
        )
        lanes = [twin(TreeLane, shape, point_bits) for _ in range(shape.lanes)]
        load = upper = LoadBeat.inside(self)
        if distance_bits:
            ends = LoadBeat.inside(self, "blocks")
            for lane in lanes:
                ends._replace(data=ends.data[sum_bits:]).feed(lane)
            # As the last beat of a block would bring it.
            position = concat(Const(-1, shape.block_beat_bits), ends.position)
            sums = concat(*[ends.data[:sum_bits]] * len(lanes))
            upper = ends._replace(position=position, data=sums)
        steady = {"bank": self.steady_input("bank"), "last_beat": self.steady_input("last_beat")}
        self.settling = 0
        for level in shape.levels:
            name = f"level{level.number}"
            write = self._write(level, upper if level.number >= BLOCK_BITS else load, shape.lanes)
            if level.node_bits:
                for port in (getattr(lane, name) for lane in lanes):
                    parts = zip((port.address, port.word, port.enables), write, strict=True)
                    self.m.d.comb += [part.eq(value.value) for part, value in parts]
                continue
            # Where no decision enters the address, all lanes read the same word.
            if distance_bits and level.number >= BLOCK_BITS:
                _, word, enables = write
                ways = (latched(f"{name}_sum", enables[way], word) for way in range(level.ways))
                sums = self.steady(name, concat(*ways).value)
            else:
                sums = _Copy(self, shape, level, write).read(steady["bank"])
            self.settling = max(self.settling, write[0].stage + 1 + sums.stage)
            steady[name] = self.steady(name, sums.value)

        points = self.moving("points").split(shape.lanes)
        indices = [
            insert(f"lane{number}", lane, point=point, **steady)[0]
            for number, (lane, point) in enumerate(zip(lanes, points, strict=True))
        ]
        self.give(indices=concat(*indices))

    def _write(self, level: _Level, beat: LoadBeat, lanes: int) -> tuple[Staged, Staged, Staged]:
        """A level's address, word and enables."""
        name, (valid, bank, position, data) = f"level{level.number}_write", beat
        sums = [each.fit(level.bits) for each in data.split(lanes)]
        node, enables = position[max(level.within, 0) :], valid
        if level.within <= 0:
            # Each beat brings several sums of this level, which share a word. With their bits
            # interleaved, each block RAM's outputs are chosen among right beside it.
            first = (1 << level.number) - 1
            word = _transposed(concat(*sums[first :: 2 << level.number]), level.bits)
        else:
            word = sums[-1]
            enables &= position[: level.within] == (1 << level.within - 1) - 1
            if level.ways == 2:
                node, enables = node[1:], concat(enables & ~node[0], enables & node[0])
        address = concat(bank, node)
        return address.reg(f"{name}_address"), word.reg(f"{name}_word"), enables.reg(name)
