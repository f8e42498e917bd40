"""`--rescale` for binary32 weights and logarithms. The heaviest that came in counts as about 1."""

import dataclasses
from abc import ABCMeta, abstractmethod

import numpy as np

from ...hdl.binary32 import FixedPoint, Screen, significand_of, to_binary32
from ...hdl.frame.values import Beats, Facts
from ...hdl.randomness.variates import Logarithm
from ...model.flags import Flag
from ...model.frame import Frame
from ...model.survivors import Survivors
from ...numeric import binary32, logarithm
from ...options.config import NEW_WEIGHT_FRACTION_BITS, Config
from ...options.formats import WeightKind
from ...toolkit.lib.block import insert
from ...toolkit.lib.multiplier import multiply
from ...toolkit.lib.pipeline import Staged, choose, concat
from ...toolkit.lib.scope import Scope
from ..feature import FeatureCircuit, FeatureModel

_LN_2, _LN_2_FRACTION_BITS = 45426, 16


def _is_ln(config: Config) -> bool:
    return config.weight_format.kind is WeightKind.LN


def _unit_bits(config: Config) -> int:
    """A survivor's weight of `2**unit_bits` leaves as 1."""
    return config.weight_bits + NEW_WEIGHT_FRACTION_BITS


def _ln_of_top(config: Config) -> int:
    """The logarithm that the top of a survivor's weight's range leaves as, in fixed point."""
    bits = config.new_weight_bits - _unit_bits(config)
    return bits * _LN_2 << logarithm.FRACTION_BITS - _LN_2_FRACTION_BITS


class PassedModel(FeatureModel):
    """Numbers that pass the ESS test leave over `2**exponent`, or less `max_log`."""

    def after(self, frame: Frame, survivors: Survivors) -> Survivors:
        if (numbers := survivors.weights) is None:
            return survivors
        if _is_ln(self.config):
            logs = binary32.screened_logarithms(numbers)
            largest = binary32.fixed_point(np.array(frame.status["max_log"]))
            gaps = largest - binary32.fixed_point(logs)
            lowered = binary32.from_integers(-gaps, -binary32.GAP_FRACTION_BITS)
            lowered[logs == binary32.MINUS_INFINITY] = binary32.MINUS_INFINITY
        else:
            significands, biased = binary32.significands(binary32.screened_linear(numbers))
            exponents = biased - binary32.SCALE_BIAS - frame.status["exponent"]
            lowered = binary32.from_integers(significands, exponents)
        return dataclasses.replace(survivors, weights=lowered)


class WeightedModel(FeatureModel):
    """Survivors' weights leave as binary32 numbers, or as their natural logarithms."""

    def after(self, frame: Frame, survivors: Survivors) -> Survivors:
        if survivors.weights is None or Flag.ALL_ZERO in frame.flags:
            return dataclasses.replace(survivors, weights=None)
        config, weights = self.config, survivors.weights
        if _is_ln(config):
            costs = logarithm.exponential_variates(weights, config.new_weight_bits)
            logs = _ln_of_top(config) - (costs * _LN_2 >> _LN_2_FRACTION_BITS)
            numbers = binary32.from_integers(logs, -logarithm.FRACTION_BITS)
            numbers[weights == 0] = binary32.MINUS_INFINITY
        else:
            numbers = binary32.from_integers(weights, -_unit_bits(config))
        return dataclasses.replace(survivors, weights=numbers)


class _LaneByLane(FeatureCircuit, metaclass=ABCMeta):
    @abstractmethod
    def converted(self, name: str, facts: Facts, weight: Staged) -> tuple[Staged, Staged]:
        """A lane's number, and whether the frame is one in which all weigh the same."""

    def on_output(self, scope: Scope, facts: Facts, beats: Beats) -> tuple[Facts, Beats]:
        assert beats.weight is not None
        numbers = []
        for lane, weight in enumerate(beats.weight.split(self.config.lanes)):
            number, equal = self.converted(f"lane{lane}", facts, weight.reg(f"lane{lane}_weight"))
            numbers.append(choose(equal, self.config.weight_format.unit, number).fit(binary32.BITS))
        return facts, dataclasses.replace(beats, weight=concat(*numbers).reg("rescaled"))


class PassedCircuit(_LaneByLane):
    def converted(self, name: str, facts: Facts, weight: Staged) -> tuple[Staged, Staged]:
        screen = Screen(1, logarithms=_is_ln(self.config))
        number = insert(f"{name}_screen", screen, numbers=weight)[0]
        if not _is_ln(self.config):
            significand, biased = significand_of(number)
            exponent = (biased - binary32.SCALE_BIAS - facts.exponent).reg(f"{name}_exponent")
            return to_binary32(name, significand, exponent), ~facts.passed
        (largest,) = insert(f"{name}_largest", FixedPoint(), number=facts.max_log)
        largest = self.host.scope.steady("largest", largest.value, largest.stage)
        (fixed,) = insert(f"{name}_fixed", FixedPoint(), number=number)
        gap = (fixed - largest).reg(f"{name}_gap")
        lowered = to_binary32(name, gap, -binary32.GAP_FRACTION_BITS)
        absent = (number == binary32.MINUS_INFINITY).named(f"{name}_absent")
        return choose(absent, binary32.MINUS_INFINITY, lowered), ~facts.passed


class WeightedCircuit(_LaneByLane):
    def converted(self, name: str, facts: Facts, weight: Staged) -> tuple[Staged, Staged]:
        config = self.config
        if not _is_ln(config):
            return to_binary32(name, weight, -_unit_bits(config)), facts.all_zero
        (cost,) = insert(f"{name}_logarithm", Logarithm(len(weight), self.device), word=weight)
        below = multiply(f"{name}_natural", cost, _LN_2).shift_right(_LN_2_FRACTION_BITS)
        log = (_ln_of_top(config) - below).reg(f"{name}_log")
        number = to_binary32(name, log, -logarithm.FRACTION_BITS)
        absent = (weight == 0).named(f"{name}_absent")
        return choose(absent, binary32.MINUS_INFINITY, number), facts.all_zero
