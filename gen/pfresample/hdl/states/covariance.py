"""The covariance of two fields. `numeric.covariance` is its software form."""

from amaranth.hdl import Cat, Mux, Signal, signed
from amaranth.lib.wiring import In, Out

from ...numeric.covariance import FRACTION_BITS
from ...toolkit.lib.block import Block
from ...toolkit.lib.serial import Serial, SerialDivider


class SerialProduct(Serial):
    """A bit-serial multiplier of unsigned numbers. It samples the right operand at `start`, and the
    left must be constant until `done`.

    Latency: 1, and 1 for each bit of `right`. Throughput: one product at a time.
    """

    def __init__(self, left_bits: int, right_bits: int) -> None:
        members = {"left": In(left_bits), "right": In(right_bits)}
        super().__init__({**members, "product": Out(left_bits + right_bits)}, right_bits)
        # The product comes in from above as `right` leaves below.
        both = Signal(left_bits + right_bits, reset_less=True)
        upper = both[right_bits:] + Mux(both[0], self.left, 0)
        self.iterate(both, self.right, Cat(both[1:right_bits], upper))
        self.m.d.comb += self.product.eq(both)


class Covariance(Block):
    """Gives the weighted covariance of two state fields, E[xy] - E[x] E[y], with two fraction bits.

    `products`, the weighted sum, is sampled at `start`, and `total` must hold. The means have
    `fraction_bits`, and hold from `means_ready`.

    Latency: from that, a `SerialProduct`'s and 1. Throughput: one covariance at a time.
    """

    def __init__(
        self, left_bits: int, right_bits: int, total_bits: int, fraction_bits: int
    ) -> None:
        bits = left_bits + right_bits
        product = SerialProduct(left_bits + fraction_bits, right_bits + fraction_bits)
        sums = {"start": In(1), "products": In(total_bits + bits), "total": In(total_bits)}
        means = {"left": In(len(product.left)), "right": In(len(product.right))}
        quarters = Out(signed(bits + FRACTION_BITS))
        super().__init__({**sums, "means_ready": In(1), **means, "quarters": quarters})
        moment = self.add("moment", SerialDivider(bits, total_bits, FRACTION_BITS))
        self.add("product_of_means", product)
        difference = Signal.like(self.quarters, name="difference", reset_less=True)
        self.drive(moment, start=self.start, dividend=self.products, divisor=self.total)
        self.drive(product, start=self.means_ready, left=self.left, right=self.right)
        self.connect(self.quarters.eq(difference))
        of_means = product.product[2 * fraction_bits - FRACTION_BITS :]
        self.m.d.sync += difference.eq(moment.quotient - of_means)
        self.latency = product.latency + 1
