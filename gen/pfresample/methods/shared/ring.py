"""The two circuits of `rna`: a lane for each group, or one lane that the groups take in turn."""

import dataclasses
from functools import cached_property

from amaranth.hdl import Cat, Const, Mux, Signal, Value
from amaranth.lib import wiring
from amaranth.utils import ceil_log2

from ...hdl.count.quotas import split_weight
from ...hdl.frame.circuit import Circuit
from ...hdl.frame.gather import Gather
from ...hdl.frame.load_port import LoadBeat
from ...hdl.frame.totals import RunningSum
from ...hdl.frame.values import Beats, Load
from ...hdl.locate.groups import Group, GroupShape, GroupTree
from ...hdl.randomness.collector import Collector
from ...hdl.randomness.supply import WordSupply, generated
from ...options.config import NEW_WEIGHT_FRACTION_BITS
from ...options.option import PORT
from ...toolkit.lib.block import insert
from ...toolkit.lib.folds import Fold, in_turn, latched, ordinal, sticky
from ...toolkit.lib.memory import Store
from ...toolkit.lib.multiplier import multiply
from ...toolkit.lib.pipeline import Staged, align, choose, concat
from ...toolkit.lib.serial import SerialDivider
from ...toolkit.lib.sweep import Sweep

# Even the shortest frame lasts longer than it takes to collect so many.
_MOST_WORD_BEATS = 8


class Rna(Circuit):
    """Resampling with non-proportional allocation: groups of particles are resampled apart, and
    each passes some of its survivors to the next.

    Latency: mostly a `GroupTree`'s or a divider's. Throughput: a survivor a clock in each lane.
    """

    def resample(self) -> Beats:
        return _SideBySide(self).beats() if self.config.lanes > 1 else _InTurn(self).beats()

    def generator(self) -> WordSupply:
        """Lanes need their words only once a frame, so a narrow generator makes them ahead."""
        config = self.config
        if config.lanes == 1:
            return super().generator()
        beats = min(config.lanes, _MOST_WORD_BEATS)
        bits = config.word_bits * config.lanes // beats
        words = generated(self, bits, config.fixed_seed, self.seed)
        collector = self.add("words", Collector(bits, beats), lasting=True)
        wiring.connect(self.m, words.stream, collector.i)
        return WordSupply(collector.o, words.startup + collector.latency)


class _Groups:
    """What both circuits need."""

    def __init__(self, circuit: Circuit) -> None:
        config = circuit.config
        self.circuit, self.config = circuit, config
        self.load, self.frame = circuit.load, circuit.frame
        self.groups: int = config.groups
        outputs = config.max_outputs // self.groups
        self.shape = GroupShape(
            rows=config.particles // self.groups,
            outputs=outputs,
            largest_weight=config.max_weight,
            bank_bits=len(self.load.bank),
            shift=0 if config.outputs == PORT else (outputs & -outputs).bit_length() - 1,
            device=circuit.device,
        )
        #: Whether a total over M / K needs a divider.
        self.divides = config.outputs == PORT or self.shape.scale > 1

    def constant(self, value: int) -> Staged:
        return self.circuit.steady("constant", Const(value, value.bit_length()))

    def kept(self, name: str, value: Staged) -> Staged:
        """A register of the load as the frame's last beat left it, while the frame runs."""
        circuit = self.circuit
        register = circuit.signal(name, value.shape, reset_less=True)
        with circuit.m.If(~circuit.running):
            circuit.m.d.sync += register.eq(value.value)
        return circuit.steady(name, register)

    def exchanges(self, rounds: Staged) -> Staged:
        """Whether this round's survivors move to the next group. `rounds` marks each one's end."""
        end = self.config.exchange - 1
        if not 0 <= end < self.shape.outputs:
            return self.constant(0)
        return (in_turn("since_exchange", rounds, self.constant(end)) == end) & ~self.frame.all_zero

    def shifted_share(self, total: Staged) -> Staged:
        return (total << NEW_WEIGHT_FRACTION_BITS).shift_right(self.shape.shift)


class _SideBySide(_Groups):
    """Each lane is a group, with RAMs that hold only its own particles."""

    def beats(self) -> Beats:
        circuit, frame, config = self.circuit, self.frame, self.config
        sweep = circuit.places()
        words = circuit.word_per_frame(sweep.go).split(self.groups)
        found = [self._search(number, sweep.valid, word) for number, word in enumerate(words)]
        valid = sweep.valid.at(found[0][0].stage)
        turn = in_turn("turn", valid, frame.last_beat)
        rows = [
            choose(idle, turn, row).reg(f"group{number}_row")
            for number, (row, idle, _) in enumerate(found)
        ]
        states = [self._state(number, row) for number, row in enumerate(rows) if circuit.arrival]

        last_stage = max(valid.stage + 1, *(each.stage for each in (*rows, *states)))
        moves = self.exchanges(sweep.valid.at(last_stage - 1)).reg("exchanges")

        def round_the_ring(lanes: list[Staged]) -> list[Staged]:
            return [choose(moves, lanes[lane - 1], own) for lane, own in enumerate(lanes)]

        lane_bits = ceil_log2(self.groups)
        indices = [concat(Const(number, lane_bits), row) for number, row in enumerate(rows)]
        weights = [
            choose(frame.all_zero, config.max_weight << NEW_WEIGHT_FRACTION_BITS, each)
            for each in round_the_ring([weight for _, _, weight in found])
        ]
        beats = Beats(
            valid=sweep.valid,
            last=sweep.last,
            index=concat(*round_the_ring(indices)).reg("indices"),
            weight=concat(*(each.fit(config.new_weight_bits) for each in weights)).reg("weights"),
            clocks=lambda size, outputs: outputs // config.lanes,
            finished=True,
        )
        if not states:
            return beats
        return circuit.inlet.unpacked(beats, concat(*round_the_ring(states)).reg("states"))

    @cached_property
    def _begins(self) -> Signal:
        """A frame's first clock. The next frame's first weight is at least a clock away."""
        circuit = self.circuit
        was_running, begins = circuit.signal("was_running"), circuit.signal("begins")
        circuit.m.d.sync += was_running.eq(circuit.running)
        circuit.m.d.comb += begins.eq(circuit.running & ~was_running)
        return begins

    def _search(self, number: int, valid: Staged, word: Staged) -> tuple[Staged, Staged, Staged]:
        """A group's rows, whether its total is zero, and its survivors' weight."""
        circuit, load, frame, shape = self.circuit, self.load, self.frame, self.shape
        name, adder = f"group{number}", RunningSum(self.config.weight_bits, shape.total_bits, 1)
        circuit.m.d.comb += adder.clear.eq(self._begins)
        (so_far,) = insert(f"{name}_sum", adder, valid=load.valid, weights=load.weights[number])
        total = self.kept(f"{name}_total", so_far)
        weight = self._share(name, total)

        at_port = load.facts.outputs[ceil_log2(self.groups) :]
        scale = at_port if self.config.outputs == PORT else shape.scale
        group = Group(shape, len(word))
        scaled = multiply(f"{name}_scaled", so_far, scale)
        written = LoadBeat(*self._own_marks(name, load, scaled.stage), scaled).feed(group) + 1
        # Waiting here costs a register a clock. Waiting after the search would cost a row of them.
        valid = valid.at(max(written - circuit.inlet.start, weight.stage - group.latency))
        facts = {"bank": frame.bank, "last_row": frame.last_beat, "total": total, "word": word}
        (row,) = insert(name, group, valid=valid, **facts)
        return row, (total == 0).reg(f"{name}_idle"), weight

    def _own_marks(self, name: str, load: Load, stage: int = 0) -> tuple[Staged, Staged, Staged]:
        """A load's `valid`, `bank` and `position`, from a group's duplicates if it needs them."""

        def own(mark: Staged) -> Staged:
            needed = self.circuit.device.needs_duplicates(self.groups)
            return mark.at(stage - 1).duplicate(f"{name}_{mark.name}") if needed else mark

        return own(load.valid), own(load.bank), own(load.position)

    def _share(self, name: str, total: Staged) -> Staged:
        if not self.divides:
            return self.shifted_share(total)
        circuit, outputs = self.circuit, self.frame.outputs[ceil_log2(self.groups) :]
        bits = min(len(total), self.config.new_weight_bits - NEW_WEIGHT_FRACTION_BITS)
        divider = SerialDivider(bits, len(outputs), NEW_WEIGHT_FRACTION_BITS)
        circuit.add(f"{name}_divider", divider)
        circuit.drive(divider, start=self._begins, dividend=total, divisor=outputs)
        return circuit.steady(f"{name}_share", divider.quotient, divider.latency)

    def _state(self, number: int, row: Staged) -> Staged:
        circuit, arrival = self.circuit, self.circuit.arrival
        assert arrival
        word = arrival.fields["carried"][number]
        store = Gather(len(word), 1, arrival.depth, len(arrival.bank), circuit.device)
        LoadBeat(*self._own_marks(f"group{number}", arrival), word).feed(store)
        return insert(f"group{number}_states", store, bank=self.frame.bank, index=row)[0]


@dataclasses.dataclass(frozen=True)
class _Dealt:
    """Each particle of the load, as its group sees it."""

    group: Staged
    row: Staged
    so_far: Staged  #: the sum of its group's weights, up to its own


class _InTurn(_Groups):
    """One lane serves the groups in turn. Their totals and words are in RAMs."""

    def beats(self) -> Beats:
        circuit, load, frame, shape = self.circuit, self.load, self.frame, self.shape
        sweep, last_group = circuit.places(), self.constant(self.groups - 1)
        lane = in_turn("lane", sweep.valid, last_group)
        rounds = sweep.valid & (lane == last_group)
        before = choose(lane == 0, last_group, lane - 1)
        group = choose(self.exchanges(rounds), before, lane).fit(len(lane)).reg("group")

        # (j + U / 2**B) * total is the group's j-th point.
        word = self._words(sweep).read(group)
        number = ordinal("round", ceil_log2(shape.outputs), rounds.at(word.stage)).before
        point = multiply("point", concat(word, number), self._total("total", group))
        point = point.shift_right(len(word) + shape.shift)

        dealt, tree = self._dealt, GroupTree(shape, len(group))
        scaled = multiply("scaled", dealt.so_far, shape.scale)
        region = concat(load.bank, dealt.group)
        written = LoadBeat(load.valid, region, dealt.row, scaled).feed(tree) + 1
        last_row = self.kept("last_row", latched("latest_row", load.valid, dealt.row))
        point = point.fit(shape.point_bits).at(written - circuit.inlet.start)
        (row,) = insert("tree", tree, bank=frame.bank, last_row=last_row, group=group, point=point)

        division = self.config.new_weight_bits if self.divides else 0
        total = self._total("late_total", group.at(row.stage - division - 3))
        idle = (total == 0).reg("idle")
        turn = in_turn("turn", rounds.at(max(row.stage, idle.stage)), last_row)
        first = multiply("row_start", choose(idle, turn, row).reg("row"), self.groups)
        index = (first + group).reg("padded_index")
        index = choose(index > frame.last_beat, frame.last_beat, index).fit(self.config.index_bits)
        if self.divides:
            weight = split_weight(total, self.constant(shape.outputs), division)
        else:
            weight = self.shifted_share(total)
        return Beats(
            valid=sweep.valid,
            last=sweep.last,
            index=index.reg("index"),
            weight=weight.fit(self.config.new_weight_bits),
            clocks=lambda size, outputs: self.groups + outputs,
        )

    @cached_property
    def _dealt(self) -> _Dealt:
        load, shape, end = self.load, self.shape, self.groups - 1
        valid, last, weight = align(load.valid, load.last, load.weights[0])

        def next_group(group: Value, last: Value) -> Value:
            return Mux(last | (group == end), 0, group + 1)

        def next_row(row: Value, last: Value, group: Value) -> Value:
            return Mux(last, 0, row + (group == end))

        def rotate(sums: Value, row: Value, weight: Value) -> Value:
            oldest = Mux(row == 0, 0, sums[: shape.total_bits])
            return Cat(sums[shape.total_bits :], (oldest + weight)[: shape.total_bits])

        group = Fold("load_group", ceil_log2(self.groups), valid, next_group, last).before
        row = Fold("load_row", shape.row_bits, valid, next_row, last, group).before
        sums = Fold("group_sums", shape.total_bits * self.groups, valid, rotate, row, weight)
        return _Dealt(group, row, sums.after[-shape.total_bits :])

    def _words(self, places: Sweep) -> Store:
        """The frame's K words, by group. No survivor is begun until all have come."""
        circuit = self.circuit
        sweep = Sweep("word", circuit, self.constant(self.groups - 1))
        store = Store(circuit, "words", self.config.word_bits, self.groups)
        store.write(sweep.position, circuit.word_per_beat(sweep), sweep.valid)
        drawn = sticky("words_drawn", sweep.valid & sweep.last)
        circuit.m.d.comb += places.go.eq(drawn.final.value)
        return store

    def _total(self, name: str, group: Staged) -> Staged:
        """A group's total, from a RAM of its own. A frame can end before it reaches the group."""
        load, frame, dealt = self.load, self.frame, self._dealt
        store = Store(self.circuit, f"{name}s", len(dealt.so_far), self.groups << len(load.bank))
        store.write(concat(load.bank, dealt.group).named("total_address"), dealt.so_far, load.valid)
        total = store.read(concat(frame.bank, group))
        return choose((group > frame.last_beat).named(f"{name}_missing"), 0, total).reg(name)
