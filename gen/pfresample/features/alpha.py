"""Generalised resampling: the method draws by a power of the weights."""

import math
from decimal import Decimal

import numpy as np
from amaranth.hdl import Const
from amaranth.lib.wiring import In, Out

from ..engines import load_lanes
from ..hdl.frame.store import replay
from ..hdl.frame.values import Load
from ..hdl.power import Power
from ..hdl.randomness.variates import Logarithm
from ..model.frame import Frame
from ..numeric import logarithm
from ..numeric.integers import Integers
from ..numeric.power import CostFormat, weights_from_costs
from ..options.config import Config
from ..options.option import Option, decimal
from ..toolkit.devices import GENERIC, Device
from ..toolkit.lib.arithmetic import larger, reduce_pairs, smaller
from ..toolkit.lib.block import Datapath, insert
from ..toolkit.lib.folds import minimum
from ..toolkit.lib.multiplier import multiply
from ..toolkit.lib.pipeline import Staged, choose
from ..toolkit.lib.twin import twin
from . import reweighing

#: Zeros below a weight, so that the half which `Logarithm` adds to its word is negligible.
_PADDING_BITS = 15
_ALPHA_FRACTION_BITS = 18
_COST_FRACTION_BITS = 12
_SURPLUS_BITS = logarithm.FRACTION_BITS + _ALPHA_FRACTION_BITS - _COST_FRACTION_BITS


def _factor(alpha: Decimal) -> int:
    return round(alpha * (1 << _ALPHA_FRACTION_BITS))


def cost_format(alpha: Decimal, weight_bits: int) -> CostFormat:
    """Wide enough that only a weight of zero has the cost of all ones."""
    return CostFormat((math.ceil(alpha * weight_bits) + 1).bit_length(), _COST_FRACTION_BITS)


def costs_of(weights: Integers, alpha: Decimal, weight_bits: int) -> Integers:
    """The software form of `PowerCost`."""
    logs = logarithm.exponential_variates(weights << _PADDING_BITS, weight_bits + _PADDING_BITS)
    costs = logs * _factor(alpha) >> _SURPLUS_BITS
    return np.where(weights == 0, cost_format(alpha, weight_bits).infinite, costs)


class PowerCost(Datapath):
    """Raises a weight to the power alpha in the log domain: gives -alpha * log2(weight), where full
    scale counts as 1.

    The cost of zero is all ones.

    Latency: a `Logarithm`'s, a multiplier's, and 1. Throughput: a weight a clock.
    """

    def __init__(self, alpha: Decimal, weight_bits: int, device: Device = GENERIC) -> None:
        form = cost_format(alpha, weight_bits)
        super().__init__({"weight": In(weight_bits), "cost": Out(form.bits)}, device)
        weight, block = self.moving("weight"), Logarithm(weight_bits + _PADDING_BITS, device)
        (log,) = insert("logarithm", block, word=weight << _PADDING_BITS)
        cost = multiply("times_alpha", log, _factor(alpha)).shift_right(_SURPLUS_BITS)
        absent = (weight == 0).named("absent")
        self.give(cost=choose(absent, form.infinite, cost.fit(form.bits)).reg("truncated"))


def _headroom(config: Config) -> int:
    if config.alpha <= 1:
        return 0
    # w / d is greatest where d is about to reach 2. Two bits cover that and its error.
    bits: int = math.ceil(config.weight_bits * (1 - 1 / config.alpha))
    return min(bits + 2, config.weight_bits)


class _Model(reweighing.ReweighingModel):
    """The weight d to draw by is the largest weight that fits, times `(w / top)**A`.

    Below 1, top is that same largest weight, and d is at least w. Above 1 a frame of small weights
    would vanish, so top is the frame's own largest, which takes a second pass.
    """

    def drawn(self, frame: Frame) -> Integers:
        alpha, bits, weights = self.config.alpha, self.config.weight_bits, frame.weights
        if alpha == 1:
            return weights
        top = weights.max() if alpha > 1 else self.config.max_weight
        costs = costs_of(np.append(weights, top), alpha, bits)
        powers = weights_from_costs(costs, cost_format(alpha, bits), bits)[:-1]
        drawn: Integers = np.maximum(powers, weights != 0 if alpha > 1 else weights)
        return drawn


class _Circuit(reweighing.ReweighingCircuit):
    def drawing(self, load: Load) -> Load:
        alpha, bits = self.config.alpha, self.config.weight_bits
        if alpha == 1:
            return load.bringing(drawn=load.weights)
        form, costs = cost_format(alpha, bits), list[Staged]()
        for lane, weight in enumerate(load.weights):
            to_cost = twin(PowerCost, alpha, bits, self.device)
            costs += insert(f"power_cost_lane{lane}", to_cost, weight=weight)
        if alpha > 1:
            least = reduce_pairs("top_of", smaller, costs)
            lowest = minimum("top_cost", load.valid, least, load.clear("top_cost"))
            load = load.having(top_cost=lowest.after)
            load = load.bringing(weight=costs, linear=load.weights)
            load = replay("powers", load, lanes=load_lanes(self.config), blank=form.infinite)
            costs, least = list(load.weights), load.facts.top_cost
            load = load.bringing(weight=load.fields["linear"])
        else:
            top = costs_of(np.array([self.config.max_weight]), alpha, bits)
            least = self.host.scope.steady("top_cost", Const(int(top[0])))

        drawn = []
        for lane, (weight, cost) in enumerate(zip(load.weights, costs, strict=True)):
            block = twin(Power, form, bits, self.device)
            (power,) = insert(f"alpha_power_lane{lane}", block, cost=cost, least=least)
            floor = (weight != 0).named("present") if alpha > 1 else weight
            drawn.append(larger(power, floor).reg(f"drawn_lane{lane}"))
        return load.bringing(drawn=drawn)


_ALPHA = Option(
    "alpha",
    "A",
    decimal("0.001", "4"),
    "Draw by w to the power A; survivors carry the weight that keeps it unbiased.",
    samples=("0.5", "2", "0.999", "1", "4", "0.001", "1.3"),
)
FEATURE = reweighing.feature(_ALPHA, _headroom, model=_Model, circuit=_Circuit)
