"""The allocator, which shares the survivors among the cores by their totals."""

from amaranth.hdl import Cat, Const, Mux, Signal, Value
from amaranth.lib import data, stream, wiring
from amaranth.lib.wiring import In, Out

from ..hdl.randomness.trivium import Trivium
from ..options.config import Config
from ..toolkit.devices import DEVICES
from ..toolkit.lib.block import Block
from ..toolkit.lib.buffers import Skid
from ..toolkit.lib.multiplier import fraction_of, multiply
from ..toolkit.lib.pipeline import Pipeline
from ..toolkit.lib.serial import Serial
from . import messages


class PointCounter(Serial):
    """Counts the evenly spaced points below a mark, and finds how far past it the next one lies.

    `reach` is the distance from the first point to the mark, plus `spacing` - 1. Latency: 1, and
    1 for each bit of the count.
    """

    def __init__(self, count_bits: int, bits: int) -> None:
        given = {"reach": In(count_bits + bits), "spacing": In(bits)}
        super().__init__({**given, "count": Out(count_bits), "phase": Out(bits)}, count_bits)
        # The count's bits enter from below as those of `reach` leave from above.
        left = Signal(bits, reset_less=True)
        fits, less = self.reduced("trial", Cat(self.count[-1], left), self.spacing)
        self.iterate(left, self.reach[count_bits:], less)
        self.iterate(self.count, self.reach[:count_bits], Cat(fits, self.count))
        self.m.d.comb += self.phase.eq(self.spacing + ~left)


class Allocator(Block):
    """Adds up the cores' totals, and grants each core its run of the joined frame's survivors.

    It stores no report. It reads them all in turn while they wait on their streams, and then takes
    each and answers it.

    Latency: `latency`, from the time that all wait to the last grant.
    Throughput: one frame at a time.
    """

    def __init__(self, config: Config, cores: int) -> None:
        report, grant = messages.report(config, config.particles // cores), messages.grant(config)
        members = {f"report{core}": In(stream.Signature(report)) for core in range(cores)}
        members |= {f"grant{core}": Out(stream.Signature(grant)) for core in range(cores)}
        if config.rng == "external":
            members["random"] = In(stream.Signature(data.ArrayLayout(config.word_bits, 1)))
        super().__init__(members, DEVICES[config.device])
        #: The members `reportK` and `grantK`, in the order of the parts.
        self.reports = [getattr(self, f"report{core}") for core in range(cores)]
        self.grants = [getattr(self, f"grant{core}") for core in range(cores)]

        m, word = self.m, self._words(config)
        turn = Signal(range(cores))
        answering = Signal()
        fetching = Signal(init=1)
        fetched = Signal()
        offering = Signal()
        part = Signal(report, reset_less=True)
        answer = Signal(grant, reset_less=True)
        total, sum_so_far = (Signal(config.total_bits, name=n) for n in ("total", "sum_so_far"))
        size, size_so_far = (Signal.like(answer.first, name=n) for n in ("size", "size_so_far"))

        def of_turn(values: list[Value]) -> Value:
            return Cat(values).word_select(turn, len(values[0]))

        wanted = fetching & word.valid
        for core, (inward, outward) in enumerate(zip(self.reports, self.grants, strict=True)):
            m.d.comb += [
                inward.ready.eq(wanted & answering & (turn == core)),
                outward.valid.eq(offering & (turn == core)),
                outward.payload.eq(answer),
            ]
        m.d.sync += fetched.eq(wanted & of_turn([each.valid for each in self.reports]))
        with m.If(wanted & of_turn([each.valid for each in self.reports])):
            m.d.sync += part.eq(of_turn([each.payload.as_value() for each in self.reports]))
            m.d.sync += fetching.eq(0)
        with m.If(fetched & ~answering):
            m.d.sync += [total.eq(total + part.total), size.eq(size + part.size)]
        with m.If(fetched & answering):
            m.d.sync += sum_so_far.eq(sum_so_far + part.total)

        # The points are r * W + offset, and a part ends where its last sum, times M, lies.
        spacing = self.steady("total", total)
        offset = fraction_of("offset", spacing, self.steady("word", word.payload))
        slack = (spacing + ~offset)[: len(total)].reg("slack")
        mark = multiply("mark", self.steady("sum_so_far", sum_so_far, 1), config.max_outputs)
        reach = (mark + slack).reg("reach")
        asked = Pipeline(self, Const(1)).enter_valid(fetched & answering).named("asked")
        counter = self.add("counter", PointCounter(config.count_bits, config.total_bits))
        m.d.comb += [
            counter.start.eq(asked.at(reach.stage).value),
            counter.reach.eq(reach.value),
            counter.spacing.eq(total),
        ]

        all_zero = (spacing == 0).reg("all_zero").value
        next_phase = Signal.like(total, reset_less=True)
        with m.If(counter.done):
            m.d.sync += [
                offering.eq(1),
                next_phase.eq(counter.phase),
                size_so_far.eq(size_so_far + part.size),
                answer.total.eq(total),
                answer.phase.eq(Mux(turn == 0, offset.value, next_phase)),
                answer.first.eq(Mux(turn == 0, 0, answer.end)),
                answer.end.eq(counter.count),
            ]
            with m.If(all_zero):
                m.d.sync += [
                    answer.phase.eq(size - part.size + 1),
                    answer.first.eq(size_so_far),
                    answer.end.eq(config.max_outputs),
                ]

        with m.If(fetched & ~answering | offering & of_turn([each.ready for each in self.grants])):
            m.d.sync += [offering.eq(0), fetching.eq(1), turn.eq(turn + 1)]
            with m.If(turn == cores - 1):
                m.d.sync += [turn.eq(0), answering.eq(~answering)]
                m.d.comb += word.ready.eq(answering)
        with m.If(word.ready):
            m.d.sync += [each.eq(0) for each in (total, size, sum_so_far, size_so_far)]
        self.latency = cores * (4 + reach.stage + counter.latency + 1) - 1

    def _words(self, config: Config) -> stream.Interface:
        """A word for each frame, from the port or from a generator."""
        if config.rng == "external":
            source = wiring.flipped(self.random)
        else:
            source = self.add("generator", Trivium(config.word_bits, config.fixed_seed)).o
        skid = self.add("words", Skid(source.payload.shape()))
        wiring.connect(self.m, source, skid.i)
        return skid.o
