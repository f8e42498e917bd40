"""Log weights: from costs to linear weights, relative to the frame's smallest cost."""

import re
from collections.abc import Collection, Mapping

import numpy as np
from amaranth.lib.wiring import Out

from ..engines import load_lanes
from ..hdl.frame.blocks import weighed_by_blocks, with_drops
from ..hdl.frame.values import Load
from ..hdl.power import Power, ShortPower
from ..methods.method import Method, Port
from ..model.frame import Frame
from ..numeric import blocks
from ..numeric.power import CostFormat, weights_from_costs
from ..options.config import Config
from ..options.formats import WeightFormat, WeightKind
from ..options.option import Option
from ..toolkit.lib.arithmetic import reduce_pairs, smaller
from ..toolkit.lib.block import insert
from ..toolkit.lib.folds import minimum
from ..toolkit.lib.pipeline import Staged
from ..toolkit.lib.twin import twin
from . import one_pass
from .feature import Feature, FeatureCircuit, FeatureModel, Inward


def _cost_format(value: object) -> CostFormat:
    if isinstance(value, float):
        raise ValueError("a string such as '12.6', because a float cannot tell 12.1 from 12.10")
    if match := re.fullmatch(r"([0-9]{1,2})\.([0-9]{1,2})", str(value)):
        cost = CostFormat(int(match[1]), int(match[2]))
        if cost.integer_bits >= 1 and cost.bits <= 32:
            return cost
    raise ValueError("I.F, as in 12.6: at least 1 integer bit, and at most 32 bits in all")


def _settle(config: Config, method: Method, given: Collection[str]) -> Config:
    form = config.log_weights
    return config.settled(
        weight_bits=config.weight_bits if "weight_bits" in given else config.ample_weight_bits,
        weight_format=WeightFormat(
            WeightKind.COST, form.bits, form.infinite, 0, form.fraction_bits
        ),
    )


def _ports(config: Config) -> Mapping[str, Port]:
    least = Port(Out(config.weight_format.bits), "the smallest cost, valid with m_axis")
    return {"min_cost": least} if config.status else {}


class _Model(FeatureModel):
    def before(self, frame: Frame) -> None:
        config = self.config
        frame.weights = weights_from_costs(frame.inputs, config.log_weights, config.weight_bits)
        frame.status["min_cost"] = int(frame.inputs.min())


class _OnePassModel(FeatureModel):
    """A block's scale is the smallest whole cost up to its end."""

    def before(self, frame: Frame) -> None:
        form, short = self.config.log_weights, one_pass.mantissas(self.config)
        costs = frame.inputs >> form.fraction_bits - short.cost_fraction_bits
        scales = blocks.running_best(-(costs >> short.cost_fraction_bits))
        weights = short.weights(costs + (scales << short.cost_fraction_bits))
        frame.weights = np.where(frame.inputs == form.infinite, 0, weights)
        frame.drops = blocks.drops_of(scales)
        frame.status["min_cost"] = int(frame.inputs.min())
        one_pass.note_total(self.config, frame, int(costs.min()) % (1 << short.cost_fraction_bits))


def _least_so_far(load: Load) -> Staged:
    least = reduce_pairs("least_of", smaller, load.weights)
    return minimum("least_cost", load.valid, least, load.clear("least_cost")).after


class _Circuit(FeatureCircuit):
    """The smallest cost is known only at the frame's end, so this is a second pass."""

    def on_load(self, load: Load) -> Load:
        form, bits = self.config.log_weights, self.config.weight_bits
        load = load.having(min_cost=_least_so_far(load))
        load = self.host.replay("costs", load, lanes=load_lanes(self.config), blank=form.infinite)
        weights, least = [], load.facts.min_cost
        for lane, cost in enumerate(load.weights):
            power = twin(Power, form, bits, self.device)
            weights += insert(f"power_lane{lane}", power, cost=cost, least=least)
        return load.bringing(weight=weights)


class _OnePassCircuit(one_pass.RaisedTotal):
    def on_load(self, load: Load) -> Load:
        least = _least_so_far(load)
        load = load.having(min_cost=least, heaviest_fraction=self._fraction(least))
        scale = least[self.config.log_weights.fraction_bits :]
        return weighed_by_blocks(load, scale, self._weighed)

    def _fraction(self, cost: Staged) -> Staged:
        """As much of it as the mantissas take."""
        bits = self.config.log_weights.fraction_bits
        return cost[bits - one_pass.mantissas(self.config).cost_fraction_bits : bits]

    def _weighed(self, load: Load, scale: Staged) -> Load:
        form, short, weights = self.config.log_weights, one_pass.mantissas(self.config), []
        for lane, cost in enumerate(load.weights):
            whole = (cost[form.fraction_bits :] - scale)[: len(scale)].reg(f"whole_lane{lane}")
            weights += insert(
                f"power_lane{lane}",
                twin(ShortPower, short, len(whole), self.device),
                fraction=self._fraction(cost),
                whole=whole,
                absent=(cost == form.infinite).reg(f"absent_lane{lane}"),
            )
        return with_drops(load, ~scale).bringing(weight=weights)


FEATURE = Feature(
    switches=(
        Option(
            "log_weights",
            "I.F",
            _cost_format,
            "Take costs, -log2(likelihood), with I integer and F fraction bits.",
            samples=("5.3", "12.6", "3.0", "2.14"),
        ),
    ),
    settings=(one_pass.ONE_PASS,),
    model=lambda config, seed: (_OnePassModel if config.one_pass else _Model)(config, seed),
    circuit=lambda config, host: (_OnePassCircuit if config.one_pass else _Circuit)(config, host),
    inward=Inward.DECODE,
    decides="the weights' format",
    settle=_settle,
    check=one_pass.check,
    ports=_ports,
)
