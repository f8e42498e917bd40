"""The ESS test: a frame whose weights are even enough passes through as it is."""

import dataclasses
import operator
from fractions import Fraction

from ..hdl.frame.values import Beats, Facts, Load
from ..methods.method import Method
from ..model.flags import Flag
from ..model.frame import Frame
from ..model.survivors import Survivors
from ..options.config import Config
from ..options.option import Option, decimal, refuse
from ..toolkit.lib.arithmetic import reduce_pairs
from ..toolkit.lib.folds import latched
from ..toolkit.lib.multiplier import multiply
from ..toolkit.lib.pipeline import choose, concat
from ..toolkit.lib.scope import Scope
from .feature import Feature, FeatureCircuit, FeatureModel, Inward, Outward
from .squares import ignored_bits, sum_of_squares, with_squares


def _check(config: Config, method: Method) -> None:
    if config.weighted_survivors:
        whose = f"those of {method.name}" if method.weighted else "with these options theirs"
        refuse("--ess-threshold", f"it gives resampled survivors equal weights, and {whose} differ")
    if config.max_outputs > config.particles:
        refuse(
            "--ess-threshold",
            "a frame passes only when it has M weights, and --outputs is above --particles",
        )


class _Model(FeatureModel):
    def before(self, frame: Frame) -> None:
        config, size, low = self.config, frame.size - frame.padding, ignored_bits(self.config)
        if size == frame.outputs and frame.total:
            squares, total = sum_of_squares(config, frame), frame.total >> low
            if 1000 * total * total >= int(1000 * config.ess_threshold) * size * squares:
                frame.flags |= Flag.PASSED

    def after(self, frame: Frame, survivors: Survivors) -> Survivors:
        if Flag.PASSED not in frame.flags:
            return survivors
        return dataclasses.replace(survivors, weights=frame.inputs[survivors.indices])


class _Circuit(FeatureCircuit):
    def on_load(self, load: Load) -> Load:
        load = with_squares(self.config, load)
        if "padding" not in load.fields:
            return load
        padded = reduce_pairs("padded_lanes", operator.add, load.fields["padding"])
        return load.having(padding=latched("padding", load.valid, padded))

    def on_frame(self, facts: Facts) -> Facts:
        threshold = Fraction(self.config.ess_threshold)
        # M stands for n, since a frame passes only where they are equal.
        spread = multiply("ess_spread", facts.squares, facts.outputs)
        limit = multiply("ess_limit", spread, threshold.numerator)
        total = facts.total[ignored_bits(self.config) :]
        square = multiply("ess_square", total, total)
        even = (multiply("ess", square, threshold.denominator) >= limit).reg("even_enough")
        size = (facts.size - facts.padding).reg("particles") if "padding" in facts else facts.size
        passed = even & (size == facts.outputs) & ~facts.all_zero
        return facts.having(passed=passed.reg("passed"))

    def on_output(self, scope: Scope, facts: Facts, beats: Beats) -> tuple[Facts, Beats]:
        config = self.config
        own = beats.carried["weight"].split(config.lanes)
        weights = (choose(facts.passed, each, config.weight_format.unit) for each in own)
        weight = concat(*(each.fit(config.weight_format.bits) for each in weights))
        return facts, dataclasses.replace(beats, weight=weight)


FEATURE = Feature(
    switches=(
        Option(
            "ess_threshold",
            "T",
            decimal("0.001", "1"),
            "Pass a frame through when its effective sample size is at least T * n.",
            samples=("0.7", "1", "0.001", "0.5"),
        ),
    ),
    model=_Model,
    circuit=_Circuit,
    inward=Inward.TEST,
    outward=Outward.WEIGH,
    settle=lambda config, *_: config.settled(carries_inputs=True),
    check=_check,
    flags=(Flag.PASSED,),
    reads=("padding",),
    carries=("weight",),
)
