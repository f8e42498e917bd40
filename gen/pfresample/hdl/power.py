"""From costs to weights. `numeric.power` and `numeric.mantissa` are the software forms."""

from amaranth.lib.wiring import In, Out

from ..numeric import power
from ..numeric.mantissa import Curve, Mantissas
from ..numeric.power import CostFormat
from ..toolkit.devices import GENERIC, Device
from ..toolkit.lib.arithmetic import look_up
from ..toolkit.lib.block import Datapath
from ..toolkit.lib.multiplier import multiply
from ..toolkit.lib.pipeline import Staged, choose, concat
from ..toolkit.lib.shifters import shifted_right


class Power(Datapath):
    """Converts a cost, which is -log2 of a weight, to an integer weight: full scale times
    `2**(least - cost)`. Tables take the fraction bits, and a shifter the integer bits.

    Latency: 4, and a multiplier's for each six fraction bits past the first six. Throughput: a cost
    a clock.
    """

    def __init__(self, form: CostFormat, weight_bits: int, device: Device = GENERIC) -> None:
        members = {"cost": In(form.bits), "least": In(form.bits), "weight": Out(weight_bits)}
        super().__init__(members, device)
        cost = self.moving("cost")
        excess = (cost - self.steady_input("least"))[: form.bits].reg("excess")
        product, *others = (
            look_up(f"factor{each.offset}", each.table, excess[each.offset :][: each.bits])
            for each in power.factors(form, weight_bits)
        )
        for other in others:
            scaled = multiply(f"times_{other.name}", product, other)
            product = scaled[power.factor_fraction_bits(weight_bits) :][: len(product)]

        halves, whole = product[power.GUARD_BITS - 1 :], excess[form.fraction_bits :].named("whole")
        shift_bits = len(halves).bit_length()
        infinite = (cost == form.infinite).named("infinite")
        vanishes = (infinite | (whole[shift_bits:] != 0)).named("vanishes")
        halves = choose(vanishes, 0, halves >> whole[:shift_bits]).reg("halves")
        self.give(weight=(halves + 1)[1 : weight_bits + 1].reg("rounded"))


def along(name: str, curve: Curve, value: Staged) -> Staged:
    """The curve at `value`. Latency: 1, or with interpolation a multiplier's and 2."""
    piece = value[curve.rest :].named(f"{name}_piece")
    if not curve.rest:
        return look_up(name, curve.ends[:-1], piece)
    slope = look_up(f"{name}_slope", curve.slopes, piece)
    change = multiply(f"{name}_change", slope, value[: curve.rest].named(f"{name}_within"))
    start = look_up(f"{name}_start", curve.ends[:-1], piece.at(change.stage - 1))
    change = change.shift_right(curve.rest)
    value = start + change if curve.rises else start - change
    return value.fit(max(curve.ends).bit_length()).reg(name)


class ShortPower(Datapath):
    """Converts a cost, which is -log2 of a weight, to an integer weight. A small table turns its
    fraction into a mantissa, and its integer part shifts that right.

    The weight is zero if the particle is `absent`.

    Latency: that of `along`, a shifter's, and 1. Throughput: a cost a clock.
    """

    def __init__(self, form: Mantissas, whole_bits: int, device: Device = GENERIC) -> None:
        cost = {"fraction": In(form.cost_fraction_bits), "whole": In(whole_bits)}
        super().__init__({**cost, "absent": In(1), "weight": Out(form.weight_bits)}, device)
        mantissa = along("mantissa", form.falling, self.moving("fraction"))
        # The whole part has a stage more than the fraction, for its subtraction.
        whole = concat(self.moving("whole", 1), self.moving("absent", 1))
        useful = form.weight_bits.bit_length()
        distance = concat(whole[:-1][:useful].fit(useful), whole[-1] | (whole[useful:] != 0))
        halves = (mantissa.fit(form.bits) << form.weight_bits + 1).shift_right(form.bits)
        halves = shifted_right("halves", halves, distance.named("distance")).reg("halves")
        self.give(weight=(halves + 1)[1 : form.weight_bits + 1].reg("rounded"))
