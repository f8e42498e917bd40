"""Division by shifting and subtracting."""

from amaranth.lib.wiring import In, Out

from .block import Datapath, insert
from .pipeline import Staged, choose, concat
from .twin import twin


class Divider(Datapath):
    """A pipelined restoring divider of unsigned numbers, with a stage for each quotient bit.

    The quotient must fit `bits` bits, and a zero divisor gives an arbitrary result. With `held`,
    the divisor is steady, and needs no delay registers.

    Latency: `bits`. Throughput: a division a clock.
    """

    def __init__(self, bits: int, divisor_bits: int, *, held: bool = False) -> None:
        super().__init__(
            {
                "dividend": In(bits + divisor_bits),
                "divisor": In(divisor_bits),
                "quotient": Out(bits),
                "remainder": Out(divisor_bits),
            }
        )
        dividend = self.moving("dividend")
        divisor = self.steady_input("divisor") if held else self.moving("divisor")
        # The quotient's bits enter from below as the dividend's leave from above.
        digits, remainder = dividend[:bits], dividend[bits:]
        for bit in reversed(range(bits)):
            partial = concat(digits[-1], remainder)
            trial = partial - divisor
            fits = ~trial[-1]
            remainder = choose(fits, trial, partial)[:divisor_bits].reg(f"remainder_bit{bit}")
            digits = concat(fits, digits[:-1]).reg(f"digits_bit{bit}")
        self.give(quotient=digits, remainder=remainder)


def divide(name: str, dividend: Staged, divisor: Staged, bits: int) -> tuple[Staged, Staged]:
    """Quotient and remainder, where the quotient is known to fit `bits` bits. Latency: `bits`."""
    if dividend.shape.signed or divisor.shape.signed:
        raise TypeError(f"{name}: `divide` takes unsigned values. Add an offset, or use `fit`.")
    divider = twin(Divider, bits, len(divisor), held=divisor.pipe.steady)
    quotient, remainder = insert(f"{name}_divider", divider, dividend=dividend, divisor=divisor)
    return quotient.named(name), remainder.named(f"{name}_remainder")
