"""A long rising table, in little logic."""

from amaranth.hdl import Mux, Signal
from amaranth.lib.wiring import In, Out

from ...numeric.kld import Staircase
from ...toolkit.lib.arithmetic import look_up
from ...toolkit.lib.block import Datapath
from ...toolkit.lib.folds import Fold
from ...toolkit.lib.pipeline import Pipeline


class Climber(Datapath):
    """Steps through a rising table that is stored as runs of equal slope. Each pulse of `rises`
    moves to the next entry. KLD sampling reads its limit on the survivors from it.

    It gives entry 0 before the first pulse, and must be reset to start again.

    Latency: 3. Throughput: a beat a clock.
    """

    def __init__(self, staircase: Staircase) -> None:
        fraction_bits, (lengths, steps) = staircase.fraction_bits, zip(*staircase.runs, strict=True)
        bits = staircase.terms()[-1].bit_length()
        super().__init__({"rises": In(1), "term": Out(bits)})
        m, rises = self.m, self.marking("rises")

        # Each run's rises after its first. The table is read a whole run ahead.
        first, second, *later = (length - 1 for length in (*lengths, 1, 1))
        run = Signal(range(len(lengths)))
        left = Signal(range(max(lengths)), init=first)
        run_ends = Signal(init=first == 0)
        in_first_run = Signal(init=1)
        runs = Pipeline(self, self.advance & self.rises & run_ends)
        upcoming = look_up("upcoming", later, runs.enter("run", run))
        following = Signal.like(left, name="following")
        m.d.comb += following.eq(Mux(in_first_run, second, upcoming.value))
        with m.If(runs.advance):
            m.d.sync += [run.eq(run + 1), in_first_run.eq(0)]
            m.d.sync += [left.eq(following), run_ends.eq(following == 0)]
        with m.Elif(self.advance & self.rises):
            m.d.sync += [left.eq(left - 1), run_ends.eq(left == 1)]

        step = look_up("step", steps, self.pipe.enter("run", run).reg("current_run"))
        level = Fold(
            "level", bits + fraction_bits, rises, lambda a, b: a + b, step, init=staircase.start
        )
        self.give(term=level.after[fraction_bits:])
