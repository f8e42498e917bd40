"""Bit-serial arithmetic, for results that are needed too seldom to be worth a pipeline."""

from collections.abc import Mapping

from amaranth.hdl import Cat, Mux, Signal, Value
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out

from .block import Block


class Serial(Block):
    """A block that reads its operands with `start`, and then takes `steps` clocks.

    `done` is high for one clock, `latency` clocks after `start`. The results then hold.
    """

    def __init__(self, members: Mapping[str, wiring.Member], steps: int) -> None:
        super().__init__({"start": In(1), **members, "done": Out(1)})
        self.latency = steps + 1
        self.step = Signal(range(steps), name="step")
        self.working = Signal(name="working")
        ending = self.working & (self.step == steps - 1)
        self.m.d.sync += [
            self.working.eq(self.start | self.working & ~ending),
            self.step.eq(Mux(self.working, self.step + 1, 0)),
            self.done.eq(ending),
        ]

    def iterate(self, register: Signal, first: Value | int, following: Value) -> None:
        """Gives a register its value at the start, and after each step."""
        with self.m.If(self.start):
            self.m.d.sync += register.eq(first)
        with self.m.Elif(self.working):
            self.m.d.sync += register.eq(following)

    def reduced(self, name: str, partial: Value, by: Value) -> tuple[Value, Value]:
        """Whether `by` can be taken from `partial`, and what is left either way."""
        difference = partial - by
        trial = self.signal(name, difference.shape())
        self.m.d.comb += trial.eq(difference)
        return ~trial[-1], Mux(trial[-1], partial, trial[:-1])


class SerialDivider(Serial):
    """A bit-serial divider of unsigned numbers. It samples the dividend at `start`, and the divisor
    must be constant until `done`.

    The quotient has `bits` integer bits, which must be enough, and `fraction_bits` more. They are
    shifted in from below, the highest first, `pace` in a clock.

    Latency: 1, and 1 for each `pace` bits of the quotient. Throughput: one division at a time.
    """

    def __init__(self, bits: int, divisor_bits: int, fraction_bits: int = 0, pace: int = 1) -> None:
        steps = -(-(bits + fraction_bits) // pace)
        super().__init__(
            {
                "dividend": In(bits + divisor_bits),
                "divisor": In(divisor_bits),
                "quotient": Out(bits + fraction_bits),
            },
            steps,
        )
        whole = steps * pace - fraction_bits
        remainder = Signal(divisor_bits, reset_less=True)
        unread = Signal(whole, reset_less=True)
        left: Value = remainder
        digits: list[Value] = []
        for turn in range(pace):
            partial = Cat(unread[-1 - turn], left[:divisor_bits])
            fits, left = self.reduced(f"trial{turn}", partial, self.divisor)
            digits.insert(0, fits)
        self.iterate(remainder, self.dividend[whole:], left)
        self.iterate(unread, self.dividend[:whole], unread << pace)
        self.iterate(self.quotient, 0, Cat(*digits, self.quotient))


class SerialRoot(Serial):
    """A bit-serial square root of an unsigned number, rounded down.

    Latency: 1, and 1 for each bit of the root. Throughput: one root at a time.
    """

    def __init__(self, bits: int) -> None:
        super().__init__({"square": In(2 * bits), "root": Out(bits)}, bits)
        remainder = Signal(bits + 1, reset_less=True)
        unread = Signal(2 * bits, reset_less=True)
        fits, left = self.reduced("trial", Cat(unread[-2:], remainder), Cat(1, 0, self.root))
        self.iterate(remainder, 0, left)
        self.iterate(unread, self.square, unread << 2)
        self.iterate(self.root, 0, Cat(fits, self.root))
