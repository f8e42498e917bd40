"""The threshold of optimal resampling."""

from amaranth.lib.wiring import In, Out

from ...toolkit.devices import GENERIC, Device
from ...toolkit.lib.arithmetic import smaller
from ...toolkit.lib.block import Datapath
from ...toolkit.lib.folds import Fold, total
from ...toolkit.lib.multiplier import multiply
from ...toolkit.lib.pipeline import choose

_DIGIT_BITS = 2


def search_laps(weight_bits: int) -> int:
    return -(-weight_bits // _DIGIT_BITS)


class ThresholdSearch(Datapath):
    """Finds the threshold of optimal resampling, two bits in each pass over the weights: the
    largest bound with `sum(min(weight, bound)) > M * bound`, or else zero.

    The weights pass `search_laps` times, and each lap tries three bounds. A lap may begin in the
    clock after `decided` of the one before. The block must be reset after each frame.

    Latency: at least 4, and at most a multiplier's and 2. Throughput: a weight a clock.
    """

    def __init__(
        self, weight_bits: int, total_bits: int, outputs: int | range, device: Device = GENERIC
    ) -> None:
        """`outputs` is a constant, or the range of the input of that name."""
        bits = _DIGIT_BITS * search_laps(weight_bits)
        super().__init__(
            {
                "valid": In(1),
                "last": In(1),
                "weight": In(weight_bits),
                **({} if isinstance(outputs, int) else {"outputs": In(outputs)}),
                "decided": Out(1),
                "bound": Out(bits),
            },
            device,
        )
        valid, weight = self.marking(), self.moving("weight")
        factor = outputs if isinstance(outputs, int) else self.steady_input("outputs")
        # Both hold for a lap. `unit` marks the lowest bit of the digit that the lap finds.
        found = self.steady("found", self.bound)
        unit = self.steady("unit", self.signal("digit_unit", bits))

        best = found
        for digit in range(1, 1 << _DIGIT_BITS):
            name = f"digit{digit}"
            trial = found
            for bit in range(_DIGIT_BITS):
                if digit >> bit & 1:
                    trial |= unit << bit
            trial = trial[:bits].reg(f"{name}_trial")
            capped = smaller(weight, trial).reg(f"{name}_capped")
            mass = total(f"{name}_mass", total_bits, valid, capped, self.decided).after
            exceeds = (mass > multiply(f"{name}_limit", trial, factor)).reg(f"{name}_exceeds")
            best = choose(exceeds, trial, best)

        decided = (valid & self.moving("last")).named("lap_ends").at(best.stage)
        bound = Fold("best", bits, decided, lambda _, best: best, best).final
        first = 1 << bits - _DIGIT_BITS
        units = Fold("units", bits, decided, lambda unit: unit >> _DIGIT_BITS, init=first).final
        self.m.d.comb += unit.value.eq(units.value)
        self.give(decided=decided, bound=bound)
