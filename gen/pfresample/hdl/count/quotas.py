"""Each particle's share of the survivors."""

from amaranth.hdl import Cat, Mux, Value
from amaranth.lib.wiring import In, Out

from ...options.config import NEW_WEIGHT_FRACTION_BITS
from ...toolkit.lib.block import Datapath, insert
from ...toolkit.lib.divider import divide
from ...toolkit.lib.folds import Fold, previous
from ...toolkit.lib.multiplier import fraction_of, multiply
from ...toolkit.lib.pipeline import Staged, concat


def quotas(weight: Staged, outputs: Staged, total: Staged) -> tuple[Staged, Staged]:
    """The whole part of a share and its remainder: `divmod(outputs * weight, total)`.

    Both are zero where the total is. Latency: a `multiply`, and the width of `outputs`. Throughput:
    a weight a clock.
    """
    divisor = (total | (total == 0)).reg("divisor")
    return divide("quota", multiply("share", weight, outputs), divisor, len(outputs))


def split_weight(weight: Staged, copies: Staged, bits: int) -> Staged:
    """The weight field, of `bits` bits, of each of the `copies` that split a `weight`.

    Latency: `bits`. Throughput: a weight a clock.
    """
    return divide("split", weight << NEW_WEIGHT_FRACTION_BITS, copies, bits)[0]


class SystematicCopy(Datapath):
    """Decides which particles get one more copy. It accumulates their remainders modulo `total`,
    and raises `extra` each time that the sum passes `offset`.

    `remainder` and `offset` are below `total`, which is not zero.

    Latency: 3. Throughput: a particle a clock.
    """

    def __init__(self, bits: int) -> None:
        numbers = dict.fromkeys(("remainder", "total", "offset"), In(bits))
        super().__init__({"valid": In(1), **numbers, "extra": Out(1)})
        valid, remainder = self.marking(), self.moving("remainder")

        def add_modulo_total(state: Value, remainder: Value, lack: Value) -> Value:
            over = state[:bits] - lack
            return Mux(over[-1], (state[:bits] + remainder)[:bits], Cat(over[:bits], 1))

        lack = (self.steady_input("total") - remainder)[:bits].reg("lack")
        state = Fold("phase", bits + 1, valid, add_modulo_total, remainder, lack).after
        past_offset = (state[:bits] > self.steady_input("offset")).reg("past_offset")
        self.give(extra=state[bits] ^ past_offset ^ previous("was_past_offset", valid, past_offset))


def systematic_copy(valid: Staged, remainder: Staged, total: Staged, word: Staged) -> Staged:
    """`SystematicCopy`, with the offset that a frame's random word gives."""
    return insert(
        "systematic_copy",
        SystematicCopy(len(total)),
        valid=valid,
        remainder=remainder,
        total=(total | (total == 0)).reg("modulus"),
        offset=fraction_of("offset", total, word),
    )[0]


def heaviest(valid: Staged, weight: Staged, index: Staged) -> Staged:
    """The index of the first largest weight. It is steady once all the weights have passed."""
    bits = len(weight)

    def keep_heavier(best: Value, particle: Value) -> Value:
        return Mux(particle[:bits] > best[:bits], particle, best)

    particle = concat(weight, index)
    return Fold("heaviest", len(particle), valid, keep_heavier, particle).final[bits:]
