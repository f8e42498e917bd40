"""`--rescale` for linear integer weights."""

import dataclasses

from amaranth.hdl import signed

from ...hdl.frame.scaling import headroom, second_look, shifted
from ...hdl.frame.store import replay
from ...hdl.frame.values import Beats, Facts, Load
from ...model.flags import Flag
from ...model.frame import Frame
from ...model.survivors import Survivors
from ...numeric.integers import Integers
from ...options.config import NEW_WEIGHT_FRACTION_BITS, Config
from ...toolkit.lib.pipeline import choose, concat
from ...toolkit.lib.scope import Scope
from ..feature import FeatureCircuit, FeatureModel

SHIFT = signed(8)


def _headroom(weights: Integers, bits: int) -> int:
    return -int(weights.max()).bit_length() % bits


class PassedModel(FeatureModel):
    """Linear weights that pass the ESS test leave shifted left."""

    def after(self, frame: Frame, survivors: Survivors) -> Survivors:
        frame.status["shift"] = 0
        if (weights := survivors.weights) is None:
            return survivors
        frame.status["shift"] = shift = _headroom(weights, self.config.weight_bits)
        return dataclasses.replace(survivors, weights=weights << shift)


class PassedCircuit(FeatureCircuit):
    def on_load(self, load: Load) -> Load:
        return load.having(headroom=headroom(load.valid, load.weights, load.clear("headroom")))

    def on_output(self, scope: Scope, facts: Facts, beats: Beats) -> tuple[Facts, Beats]:
        assert beats.weight is not None
        shift = choose(facts.passed, facts.headroom, 0).reg("shift")
        facts = facts.having(shift=shift)
        raised = shifted("raised", beats.weight.split(self.config.lanes), shift)
        return facts, dataclasses.replace(beats, weight=concat(*raised))


def _dropped_bits(config: Config) -> int:
    return config.new_weight_bits - config.weight_bits


class WeightedModel(FeatureModel):
    """Survivors' weights leave shifted until the largest has its top bit set.

    The largest is known only once all are, so they are kept and read again. The weights that come
    in are shifted too, in a pass of their own, or small ones would be lost in being split.
    """

    def before(self, frame: Frame) -> None:
        frame.weight_shift = _headroom(frame.weights, self.config.weight_bits)
        frame.reweigh(frame.weights << frame.weight_shift)

    def after(self, frame: Frame, survivors: Survivors) -> Survivors:
        if (weights := survivors.weights) is None or Flag.ALL_ZERO in frame.flags:
            frame.status["shift"] = 0
            return dataclasses.replace(survivors, weights=None)
        shift = _headroom(weights, self.config.new_weight_bits)
        frame.status["shift"] = (
            frame.weight_shift + shift + NEW_WEIGHT_FRACTION_BITS - _dropped_bits(self.config)
        )
        return dataclasses.replace(
            survivors, weights=weights << shift >> _dropped_bits(self.config)
        )


class WeightedCircuit(FeatureCircuit):
    def on_load(self, load: Load) -> Load:
        load = self.before_reweighing(load)
        load = load.having(weight_shift=headroom(load.valid, load.weights, load.clear("headroom")))
        load = replay("unshifted", load)
        return load.bringing(weight=shifted("shifted", load.weights, load.facts.weight_shift))

    def on_output(self, scope: Scope, facts: Facts, beats: Beats) -> tuple[Facts, Beats]:
        config, lanes, varying = self.config, self.config.lanes, self.host.method.varying_total
        most = config.particles if config.output == "counts" else config.max_outputs
        if varying and config.output == "indices":
            most = config.survivor_limit or varying.most(config.particles, most)

        def length(size: int, outputs: int) -> int:
            return (size if config.output == "counts" else most if varying else outputs) // lanes

        # Where the total varies, an all-zero frame must be made to take the longest.
        slowest = facts.all_zero if varying and config.output == "indices" else None
        beats, shift = second_look(beats, lanes, most // lanes, slowest, length)
        shift = (facts.weight_shift + shift).reg("both_shifts")
        shift -= _dropped_bits(self.config) - NEW_WEIGHT_FRACTION_BITS
        facts = facts.having(shift=choose(facts.all_zero, 0, shift).fit(SHIFT))
        assert beats.weight is not None
        weights = (each[_dropped_bits(self.config) :] for each in beats.weight.split(lanes))
        return facts, dataclasses.replace(beats, weight=concat(*weights))
