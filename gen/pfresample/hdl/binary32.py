"""Blocks that read and make IEEE binary32 numbers. `numeric.binary32` is the software form."""

from amaranth.hdl import Cat, Const, Mux, Shape, Value, signed
from amaranth.lib.wiring import In, Out

from ..numeric.binary32 import (
    BITS,
    COARSE_EXPONENT,
    COST,
    FIXED_BITS,
    FRACTION_BITS,
    GAP_FRACTION_BITS,
    GAP_INTEGER_BITS,
    INFINITY,
    LOG2_E,
    MINUS_INFINITY,
    SCALE_BIAS,
    SIGN,
    SURPLUS_BITS,
)
from ..toolkit.devices import GENERIC, Device
from ..toolkit.lib.arithmetic import excess, larger, reduce_pairs
from ..toolkit.lib.block import Datapath, insert
from ..toolkit.lib.folds import Fold
from ..toolkit.lib.multiplier import multiply
from ..toolkit.lib.pipeline import Staged, choose, combine, concat
from ..toolkit.lib.shifters import normalised, shifted_right

EXPONENT = signed(9)
_GAP_BITS = GAP_INTEGER_BITS + GAP_FRACTION_BITS
_COARSE_BITS = (256 - COARSE_EXPONENT).bit_length()
_FIXED = signed(FIXED_BITS)


def _parts(number: Staged) -> tuple[Staged, Staged]:
    """The fraction and the exponent, as they are stored."""
    fraction, exponent = number[:FRACTION_BITS], number[FRACTION_BITS : BITS - 1]
    return fraction.named("fraction"), exponent.named("biased")


def significand_of(number: Staged) -> tuple[Staged, Staged]:
    """The significand and its biased exponent, which for a subnormal is 1."""
    fraction, exponent = _parts(number)
    return concat(fraction, exponent != 0).named("significand"), exponent | (exponent == 0)


def _in_order(number: Value) -> Value:
    """Swaps a number with an unsigned integer that sorts as it does, but for the sign."""
    return number ^ number[-1].replicate(BITS - 1)


def sort_key(number: Staged) -> Staged:
    """An unsigned integer that sorts as a number of either sign does. Combinational."""
    return combine(lambda number: _in_order(number) ^ SIGN, number)


class Screen(Datapath):
    """Replaces each invalid float (NaN, +inf, or a negative weight) by the float of weight zero,
    and finds the frame's largest float.

    -0 becomes 0. `any_bad` and `largest` are of the frame so far, and `clear` starts the next.

    Latency: 2 + log2 of the lanes. Throughput: a beat a clock.
    """

    def __init__(self, lanes: int, *, logarithms: bool) -> None:
        bits = BITS if logarithms else BITS - 1
        super().__init__(
            {
                "valid": In(1),
                "clear": In(1),
                "numbers": In(BITS * lanes),
                "screened": Out(bits * lanes),
                "largest": Out(bits),
                "any_bad": Out(1),
            }
        )

        zero = MINUS_INFINITY if logarithms else 0
        screened, bad = [], []
        for lane, number in enumerate(self.moving("numbers").split(lanes)):
            special, minus_zero = _parts(number)[1] == INFINITY >> FRACTION_BITS, number == SIGN
            if logarithms:
                bad.append(special & (number != MINUS_INFINITY))
                kept = choose(special, zero, concat(number[:-1], number[-1] & ~minus_zero))
            else:
                bad.append(special | number[-1] & ~minus_zero)
                kept = choose(special | number[-1], zero, number[:-1])
            screened.append(kept.reg(f"screened_lane{lane}"))

        keys = [sort_key(each) for each in screened] if logarithms else screened
        valid = self.marking()
        most = Fold(
            "largest_key",
            bits,
            valid,
            lambda most, key: Mux(key > most, key, most),
            reduce_pairs("largest_of", larger, keys),
            init=MINUS_INFINITY ^ (1 << BITS) - 1 if logarithms else 0,
            clear=self.clear,
        )
        beat_bad = (concat(*bad) != 0).reg("beat_bad")
        seen = Fold("seen_bad", 1, valid, Value.__or__, beat_bad, clear=self.clear)
        self.give(
            screened=concat(*screened),
            largest=combine(lambda key: _in_order(key ^ SIGN) if logarithms else key, most.after),
            any_bad=seen.after,
        )


class Exponent(Datapath):
    """Gives floor(log2) of a positive IEEE binary32 number, or -150 for zero.

    Latency: 2. Throughput: a number a clock.
    """

    def __init__(self) -> None:
        super().__init__({"number": In(BITS - 1), "exponent": Out(EXPONENT)})
        significand, biased = significand_of(self.moving("number"))

        def bit_length(value: Value) -> Value:
            length: Value = Const(0)
            for bit in range(len(value)):
                length = Mux(value[bit], bit + 1, length)
            return length

        length = combine(bit_length, significand).reg("length")
        below = (biased - (SCALE_BIAS + 1)).reg("below")
        self.give(exponent=(below + length).fit(EXPONENT).reg("unbiased"))


class Align(Datapath):
    """Converts a positive IEEE binary32 number to an integer weight, rounded down. The weight's top
    bit stands for `2**exponent`.

    `number` must be below `2**(exponent + 1)`.

    Latency: 3. Throughput: a number a clock.
    """

    def __init__(self, weight_bits: int) -> None:
        members = {"number": In(BITS - 1), "exponent": In(EXPONENT), "weight": Out(weight_bits)}
        super().__init__(members)
        significand, biased = significand_of(self.moving("number"))
        shift = (self.moving("exponent") + SCALE_BIAS - biased).fit(EXPONENT.width).reg("shift")
        widened = significand.reg("significand") << weight_bits - 1
        aligned = shifted_right("aligned", widened, shift, 2)
        self.give(weight=aligned[:weight_bits].reg("aligned"))


class FixedPoint(Datapath):
    """Converts an IEEE binary32 number to ones' complement fixed point, with 16 fraction bits.

    From 2**28 on it keeps only the order: neighbouring floats stay 32 apart.

    Latency: 3. Throughput: a number a clock.
    """

    def __init__(self) -> None:
        super().__init__({"number": In(BITS), "fixed": Out(_FIXED)})
        number = self.moving("number")
        fraction, biased = _parts(number)
        leading = choose(biased > COARSE_EXPONENT, biased - (COARSE_EXPONENT - 1), 1)
        leading = leading[:_COARSE_BITS].reg("leading")
        shift = excess(self.steady("coarse", Const(COARSE_EXPONENT)), biased).reg("shift")
        # Only a number that is not shifted has more than a one before its fraction.
        significand = concat(fraction, leading[0]).named("significand")
        low = shifted_right("low", significand << _GAP_BITS, shift, 2)
        negative = number[-1].named("negative")
        magnitude = concat(low, leading[1:].named("high"), Const(0, 1))
        fixed = combine(
            lambda bits, sign: bits ^ Cat(sign).replicate(len(bits)), magnitude, negative
        )
        self.give(fixed=fixed.as_signed().reg("complemented"))


class GapCost(Datapath):
    """Converts a natural log weight to a cost: its distance below the frame's largest, times
    log2(e).

    Both come from `FixedPoint`. The cost is all ones where the logarithm is `absent`, or 32 or more
    below.

    Latency: 2, and a multiplier's. Throughput: a cost a clock.
    """

    def __init__(self, device: Device = GENERIC) -> None:
        members = {"fixed": In(_FIXED), "largest": In(_FIXED), "absent": In(1)}
        super().__init__({**members, "cost": Out(COST.bits)}, device)
        gap = (self.steady_input("largest") - self.moving("fixed"))[: _FIXED.width].reg("gap")
        far = (self.moving("absent") | (gap[_GAP_BITS:] != 0)).named("far")
        halves = multiply("base2", gap[:_GAP_BITS], LOG2_E).shift_right(SURPLUS_BITS - 1)
        self.give(cost=choose(far, COST.infinite, (halves + 1)[1:][: COST.bits]).reg("rounded"))


class FromInteger(Datapath):
    """Converts `value * 2**exponent` to an IEEE binary32 number, rounded toward zero.

    What would be subnormal becomes 0, and nothing may overflow.

    Latency: 1, 1 more for a signed value, and that of `normalised`. Throughput: a number a clock.
    """

    def __init__(self, shape: Shape, exponent: Shape) -> None:
        super().__init__({"value": In(shape), "exponent": In(exponent), "number": Out(BITS)})
        size, negative = self.moving("value"), self.steady("negative", Const(0))
        if shape.signed:
            negative = size[-1].named("negative")
            size = choose(negative, -size, size)[: len(size)].reg("size")
        size, zeros = normalised(size)
        top = len(size) + SCALE_BIAS - FRACTION_BITS - 1
        biased = (self.moving("exponent") + top).reg("top_exponent") - zeros
        fraction = (size << FRACTION_BITS)[-FRACTION_BITS - 1 : -1]
        number = concat(fraction, biased.fit(BITS - 1 - FRACTION_BITS), negative)
        self.give(number=choose(size[-1] & (biased > 0), number, 0).reg("packed"))


def to_binary32(name: str, value: Staged, exponent: Staged | int) -> Staged:
    if isinstance(exponent, int):
        exponent = value.pipe.scope.steady("exponent", Const(exponent))
    block = FromInteger(value.shape, exponent.shape)
    return insert(f"{name}_to_binary32", block, value=value, exponent=exponent)[0]
