"""Sums over a frame, taken while it loads."""

import math
import operator
from collections.abc import Sequence
from dataclasses import dataclass

from amaranth.hdl import Cat, Const, Mux, Value
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out
from amaranth.utils import ceil_log2

from ...options.config import BLOCK
from ...toolkit.devices import GENERIC, Device
from ...toolkit.lib.arithmetic import prefix_sums, reduce_pairs
from ...toolkit.lib.block import Datapath, insert
from ...toolkit.lib.folds import Fold, total
from ...toolkit.lib.pipeline import Pipeline, Staged, align, choose, concat
from ...toolkit.lib.shifters import shifted_right
from .values import Load


@dataclass(frozen=True)
class Drops:
    """How a sum follows the scale of `--one-pass`, which drops from block to block."""

    beats: int  #: in a block
    bits: int  #: of a drop
    power: int = 1  #: of the weight in each term
    fraction_bits: int = 0  #: that the sum keeps

    def members(self) -> dict[str, wiring.Member]:
        return {"starts": In(1), "drop": In(self.bits)}


class _ShiftingSum:
    """A running sum that is shifted right as each block starts, in a loop as long as a block.

    It is what earlier blocks have left, `carried`, and what this block has so far, `local`.
    """

    def __init__(
        self, block: Datapath, drops: Drops, bits: int, valid: Staged, term: Staged, clear: Value
    ) -> None:
        given = align(valid, term, block.moving("starts"), block.moving("drop"))
        # A pipeline of its own, so that `clear` also stops a shift that is under way.
        pipe = Pipeline(block, block.advance, start=given[0].stage, clear=clear)
        valid = pipe.enter_valid(given[0].value)
        term, starts, drop = (pipe.enter(each.name, each.value) for each in given[1:])
        self._pipe, self._starts, self._bits = block.pipe, starts, bits

        local_bits = min(len(term) + ceil_log2(drops.beats), bits - drops.fraction_bits)
        self._local = Fold("local", local_bits, valid, _begun_or_added, starts, term)
        carried = block.signal("carried", bits)
        self._earlier = pipe.enter("carried", carried)
        self._sum = (self._earlier + (self._local.before << drops.fraction_bits))[:bits].reg("sum")
        distance = drop << ceil_log2(drops.power)
        shifted = shifted_right("shifted", self._sum, distance, drops.beats - 1)
        due = (valid & starts).named("due").at(shifted.stage)
        block.update(carried, shifted.value, due.value & block.advance, clear)
        self._settled = shifted.stage + 1

    def _outside(self, name: str, value: Staged, stage: int | None = None) -> Staged:
        return self._pipe.enter(name, value.value, value.stage if stage is None else stage)

    def final(self) -> Staged:
        """The whole frame's sum. It is right from the frame's last beat on."""
        return self._outside("final", self._sum, self._settled + 1)

    def _with_carried(self, name: str, local: Staged) -> Staged:
        carried = self._outside("carried", self._earlier, self._settled)
        return (carried + self._outside(f"local_{name}", local))[: self._bits].reg(name)

    def before(self) -> Staged:
        return self._with_carried("before", choose(self._starts, 0, self._local.before))

    def after(self) -> Staged:
        return self._with_carried("after", self._local.after)


def _begun_or_added(so_far: Value, starts: Value, term: Value) -> Value:
    return Mux(starts, term, so_far + term)


class RunningSum(Datapath):
    """Accumulates a frame's weights, and gives the cumulative sum at each particle.

    The last lane's is the total so far, and `clear` starts the next frame.

    Latency: 1 + log2 of the lanes, and with `drops` a shifter's and 1 or 2 more. Throughput: a beat
    a clock.
    """

    def __init__(
        self,
        weight_bits: int,
        total_bits: int,
        lanes: int,
        drops: Drops | None = None,
        device: Device = GENERIC,
    ) -> None:
        members = {"valid": In(1), "clear": In(1), "weights": In(weight_bits * lanes)}
        members |= {"sums": Out(total_bits * lanes), **(drops.members() if drops else {})}
        super().__init__(members, device)
        *inner, whole = prefix_sums("lanes", self.moving("weights").split(lanes))
        if drops:
            shifting = _ShiftingSum(self, drops, total_bits, self.marking(), whole, self.clear)
            before, after = shifting.before(), shifting.after()
        else:
            so_far = total("total", total_bits, self.marking(), whole, self.clear)
            before, after = so_far.before, so_far.after
        sums = [(before + each)[:total_bits].reg(f"sum_lane{k}") for k, each in enumerate(inner)]
        self.give(sums=concat(*sums, after))


class FrameSum(Datapath):
    """Accumulates a term for each particle of a frame. The sum is valid after the last beat, and
    holds until `clear`.

    It starts again with a beat that is marked `afresh`.

    Latency: 1 + log2 of the lanes, and at least 2. With `drops`, a shifter's and 1 more; else 1
    more for each further piece of a wide sum. Throughput: a beat a clock.
    """

    def __init__(
        self,
        term_bits: int,
        bits: int,
        lanes: int,
        drops: Drops | None = None,
        device: Device = GENERIC,
        *,
        afresh_early: int = 0,
    ) -> None:
        """`afresh` is due `afresh_early` clocks before its beat, which can spare a stage."""
        members = {"valid": In(1), "clear": In(1), "afresh": In(1), "terms": In(term_bits * lanes)}
        super().__init__(
            {**members, "sum": Out(bits), **(drops.members() if drops else {})}, device
        )
        beat = reduce_pairs("lanes", operator.add, self.moving("terms").split(lanes))
        afresh = self.marking("afresh", -afresh_early).named("afresh")
        beat = beat.at(afresh.stage + 1)
        # What came before the beat is dropped by clearing a clock ahead of it.
        clear = self.clear | afresh.at(beat.stage - 1).value
        if drops:
            self.give(sum=_ShiftingSum(self, drops, bits, self.marking(), beat, clear).final())
        elif bits > device.widest_accumulator:
            self.give(sum=self._in_pieces(beat.fit(bits), afresh))
        else:
            self.give(sum=total("so_far", bits, self.marking(), beat, clear).after)

    def _in_pieces(self, beat: Staged, afresh: Staged) -> Staged:
        """Each piece runs a clock behind the one below, and keeps its carry in its top bit."""
        width = math.ceil(len(beat) / math.ceil(len(beat) / self.device.widest_accumulator))
        valid, carry, pieces = self.marking(), self.pipe.enter("carry", Const(0), beat.stage), []
        for low in range(0, len(beat), width):
            term = beat[low : low + width].named(f"term_from_bit{low}")
            clear = self.clear | afresh.at(carry.stage - 1).value
            name = f"so_far_from_bit{low}"
            piece = Fold(name, len(term) + 1, valid, _added, term, carry, clear=clear).after
            carry = piece[-1]
            pieces.append(piece.value[:-1])
        return self.pipe.enter("so_far", Cat(pieces), carry.stage)


def _added(so_far: Value, term: Value, carry: Value) -> Value:
    return (Cat(1, so_far[:-1]) + Cat(carry, term))[1:]


def _following(load: Load, **kind: int) -> tuple[Drops | None, dict[str, Staged]]:
    """What a sum over this load must know of its drops, and the operands that go with that."""
    if not load.blocks:
        return None, {}
    drops = Drops(BLOCK // load.lanes, len(load.blocks["drop"]), **kind)
    return drops, {name: load.blocks[name] for name in drops.members()}


def frame_sum(
    name: str,
    load: Load,
    terms: Sequence[Staged],
    bits: int,
    *,
    afresh: Staged | None = None,
    power: int = 1,
    fraction_bits: int = 0,
) -> Staged:
    """The sum of a term for each particle, in `bits` bits. `Drops` explains the last two."""
    scope, beat = load.valid.pipe.scope, concat(*terms)
    drops, marks = _following(load, power=power, fraction_bits=fraction_bits)
    early = afresh is None or afresh.stage < beat.stage
    adder = FrameSum(len(terms[0]), bits, len(terms), drops, scope.device, afresh_early=early)
    scope.connect(adder.clear.eq(load.clear(name)))
    marks |= {} if afresh is None else {"afresh": afresh}
    return insert(name, adder, valid=load.valid, terms=beat, **marks)[0]


def running_sums(name: str, load: Load, terms: Sequence[Staged], bits: int, clear: Value) -> Staged:
    """For each lane, the sum of its term and all before it."""
    scope, (drops, marks) = load.valid.pipe.scope, _following(load)
    adder = RunningSum(len(terms[0]), bits, len(terms), drops, scope.device)
    scope.connect(adder.clear.eq(clear))
    return insert(name, adder, valid=load.valid, weights=concat(*terms), **marks)[0]


def add_up(load: Load, total_bits: int) -> Load:
    """The load with the field `sum` and the fact `total`."""
    pipe = load.valid.pipe
    clear = pipe.enter_valid(load.clear("running_sum"))
    if pipe.scope.device.deep_pipelines and not pipe.scope.device.spans_part:
        clear = clear.reg("sum_taken")
    sums = running_sums("running_sum", load, load.weights, total_bits, clear.value)
    lanes = sums.split(load.lanes)
    return load.bringing(sum=lanes).having(total=lanes[-1])
