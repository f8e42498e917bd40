"""A field's weighted standard deviation. `numeric.moments` is its software form."""

from amaranth.hdl import Cat, Mux, Signal
from amaranth.lib.wiring import In, Out

from ...numeric.moments import DEVIATION_FRACTION_BITS, VARIANCE_FRACTION_BITS, mean_fraction_bits
from ...toolkit.lib.block import Block
from ...toolkit.lib.serial import SerialDivider, SerialRoot


class Deviation(Block):
    """Gives a state field's weighted standard deviation, from the sums of its values and of their
    squares.

    The values are unsigned. The sums are sampled at `start`, and the total must hold.
    `rounded_sums` can give a variance below zero, which counts as zero.

    Latency: 17, and 3 for each bit of a value. Throughput: one deviation at a time.
    """

    def __init__(self, bits: int, total_bits: int, *, rounded_sums: bool = False) -> None:
        # A deviation is below half the values' range.
        root_bits, fraction = bits - 1 + DEVIATION_FRACTION_BITS, mean_fraction_bits(bits)
        super().__init__(
            {
                "start": In(1),
                "sum": In(total_bits + bits),
                "squares": In(total_bits + 2 * bits),
                "total": In(total_bits),
                "deviation": Out(root_bits),
            }
        )
        m = self.m
        mean = self.add("mean", SerialDivider(bits, total_bits, fraction))
        mean_square = self.add(
            "mean_square", SerialDivider(2 * bits, total_bits, VARIANCE_FRACTION_BITS)
        )
        self.drive(mean, start=self.start, dividend=self.sum, divisor=self.total)
        self.drive(mean_square, start=self.start, dividend=self.squares, divisor=self.total)

        # The mean is squared as its bits come: (2q + 1)**2 = 4 * (q**2 + q) + 1.
        squared_mean = Signal(2 * len(mean.quotient), reset_less=True)
        newest, earlier = mean.quotient[0], mean.quotient[1:]
        m.d.sync += squared_mean.eq(Cat(newest, 0, squared_mean + Mux(newest, earlier, 0)))
        with m.If(self.start):
            m.d.sync += squared_mean.eq(0)
        squared = Signal()
        m.d.sync += squared.eq(mean.done)

        root = self.add("root", SerialRoot(root_bits))
        variance = mean_square.quotient - squared_mean[2 * fraction - VARIANCE_FRACTION_BITS :]
        if rounded_sums:
            variance = Mux(variance[-1], 0, variance[:-1])
        square = variance << 2 * DEVIATION_FRACTION_BITS - VARIANCE_FRACTION_BITS
        self.drive(root, start=squared, square=square)
        self.connect(self.deviation.eq(root.root))
        self.latency = mean.latency + 1 + root.latency
