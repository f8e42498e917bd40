"""`--rescale` for costs."""

import dataclasses

import numpy as np

from ...hdl.frame.values import Beats, Facts
from ...hdl.randomness.variates import Logarithm
from ...model.flags import Flag
from ...model.frame import Frame
from ...model.survivors import Survivors
from ...numeric import logarithm
from ...toolkit.lib.block import insert
from ...toolkit.lib.pipeline import Staged, choose, concat
from ...toolkit.lib.scope import Scope
from ..feature import FeatureCircuit, FeatureModel


class PassedModel(FeatureModel):
    """Costs that pass the ESS test leave less the smallest."""

    def after(self, frame: Frame, survivors: Survivors) -> Survivors:
        if (costs := survivors.weights) is None:
            return survivors
        lowered = np.where(costs == self.config.weight_format.zero, costs, costs - costs.min())
        return dataclasses.replace(survivors, weights=lowered)


class PassedCircuit(FeatureCircuit):
    def on_output(self, scope: Scope, facts: Facts, beats: Beats) -> tuple[Facts, Beats]:
        config = self.config
        assert beats.weight is not None
        taken = choose(facts.passed, facts.min_cost, 0).reg("cost_taken")
        costs = [cost.reg("carried_cost") for cost in beats.weight.split(config.lanes)]
        lowered = (
            choose(cost == config.weight_format.zero, cost, cost - taken)[: len(cost)]
            for cost in costs
        )
        return facts, dataclasses.replace(beats, weight=concat(*lowered).reg("lowered"))


class WeightedModel(FeatureModel):
    """Survivors' weights leave as costs, measured from the top of their range."""

    def after(self, frame: Frame, survivors: Survivors) -> Survivors:
        config, weights = self.config, survivors.weights
        if weights is None or Flag.ALL_ZERO in frame.flags:
            return dataclasses.replace(survivors, weights=None)
        exact = logarithm.exponential_variates(weights, config.new_weight_bits)
        halves = exact << config.weight_format.fraction_bits + 1 >> logarithm.FRACTION_BITS
        costs = np.where(weights == 0, config.weight_format.zero, halves + 1 >> 1)
        return dataclasses.replace(survivors, weights=costs)


class WeightedCircuit(FeatureCircuit):
    def on_output(self, scope: Scope, facts: Facts, beats: Beats) -> tuple[Facts, Beats]:
        assert beats.weight is not None
        weights = enumerate(beats.weight.split(self.config.lanes))
        costs = (self._cost(f"lane{lane}", weight, facts.all_zero) for lane, weight in weights)
        return facts, dataclasses.replace(beats, weight=concat(*costs))

    def _cost(self, name: str, weight: Staged, all_zero: Staged) -> Staged:
        config, weight = self.config, weight.reg(f"{name}_new_weight")
        (exact,) = insert(f"{name}_logarithm", Logarithm(len(weight), self.device), word=weight)
        halves = (exact << config.weight_format.fraction_bits + 1)[logarithm.FRACTION_BITS :]
        empty = (weight == 0).named(f"{name}_empty")
        cost = choose(empty, config.weight_format.zero, (halves + 1)[1:])
        return choose(all_zero, 0, cost).fit(config.weight_format.bits).reg(f"{name}_cost")
