"""The common part of `--alpha` and `--auxiliary`: the method draws by weights d instead of w.

Each survivor carries `w * D / (d * M)`, where D is d's total. A particle expects `M * d / D`
copies, and so its own weight, whatever d is. d must fit `weight_bits`, and be zero exactly where w
is.
"""

import dataclasses
from abc import ABCMeta, abstractmethod
from collections.abc import Callable
from functools import partial
from typing import Any

from amaranth.lib.wiring import In, Out
from amaranth.utils import ceil_log2

from ..hdl.frame.gather import gather
from ..hdl.frame.values import Beats, Facts, Load
from ..methods.claims import Bias
from ..methods.method import Method
from ..model.frame import Frame
from ..model.survivors import Survivors
from ..numeric.integers import Integers, exact
from ..options.config import NEW_WEIGHT_FRACTION_BITS, Config
from ..options.option import Option, flag, refuse
from ..toolkit.devices import GENERIC, Device
from ..toolkit.lib.block import Datapath, insert
from ..toolkit.lib.divider import divide
from ..toolkit.lib.multiplier import multiply
from ..toolkit.lib.pipeline import Staged, choose, concat
from ..toolkit.lib.scope import Scope
from ..toolkit.lib.twin import twin
from .feature import Feature, FeatureCircuit, FeatureModel, Inward, Outward

_MOST_NEW_WEIGHT_BITS = 63


class Correction(Datapath):
    """Gives the importance weight of a survivor that was drawn by another weight than its own:
    `weight * total / (drawn * M)`, with 8 fraction bits.

    `outputs` is M as a constant, or None for an input of `count_bits`.

    Latency: a multiplier's, and `bits`. Throughput: a survivor a clock.
    """

    def __init__(
        self,
        *,
        weight_bits: int,
        total_bits: int,
        count_bits: int,
        outputs: int | None,
        bits: int,
        device: Device = GENERIC,
    ) -> None:
        members = {"weight": In(weight_bits), "drawn": In(weight_bits), "total": In(total_bits)}
        members |= {} if outputs else {"outputs": In(count_bits)}
        super().__init__({**members, "new_weight": Out(bits)}, device)
        # M's factors of two leave by a shift, which narrows every stage of the divider.
        twos = (outputs & -outputs).bit_length() - 1 if outputs else 0
        odd = outputs >> twos if outputs else self.steady_input("outputs")
        mass = multiply("mass", self.moving("weight"), self.steady_input("total"))
        mass <<= NEW_WEIGHT_FRACTION_BITS
        copies = multiply("copies", self.moving("drawn"), odd)
        self.give(new_weight=divide("corrected", mass.shift_right(twos), copies, bits)[0])


def _check(option: str, config: Config, method: Method) -> None:
    if method.weighted:
        refuse(option, f"it gives the survivors their weights, and {method.name} has its own")
    if method.bias is not Bias.NONE:
        refuse(option, f"its weights are for an unbiased draw, and {method.name} is biased")
    if (bits := config.new_weight_bits) > _MOST_NEW_WEIGHT_BITS:
        refuse(
            option,
            f"a survivor's weight would need {bits} bits, and has at most {_MOST_NEW_WEIGHT_BITS}; "
            "give fewer --weight-bits",
        )


def feature(switch: Option, headroom: Callable[[Config], int], **parts: Any) -> Feature:
    """A feature whose survivors' weight field has room for `w / d` of up to `2**headroom`."""
    return Feature(
        switches=(switch,),
        inward=Inward.REWEIGH,
        outward=Outward.WEIGH,
        decides="what to draw by",
        settle=lambda config, *_: config.settled(
            weighted_survivors=True, random_total_weight=True, new_weight_headroom=headroom(config)
        ),
        check=partial(_check, flag(switch.name)),
        **parts,
    )


class ReweighingModel(FeatureModel, metaclass=ABCMeta):
    @abstractmethod
    def drawn(self, frame: Frame) -> Integers:
        """The weights d that the method draws by."""

    def before(self, frame: Frame) -> None:
        self._weights = frame.weights
        frame.reweigh(self.drawn(frame))

    def after(self, frame: Frame, survivors: Survivors) -> Survivors:
        if not frame.total:
            return survivors
        scale = frame.total << NEW_WEIGHT_FRACTION_BITS
        masses = exact(self._weights[survivors.indices], scale * self.config.max_weight) * scale
        weights = masses // (frame.weights[survivors.indices] * frame.outputs)
        return dataclasses.replace(
            survivors, weights=exact(weights, 1 << _MOST_NEW_WEIGHT_BITS - 1)
        )


class ReweighingCircuit(FeatureCircuit, metaclass=ABCMeta):
    @abstractmethod
    def drawing(self, load: Load) -> Load:
        """The load with d as its field `drawn`."""

    def on_load(self, load: Load) -> Load:
        self._load = load = self.drawing(self.before_reweighing(load))
        return load.bringing(weight=load.fields["drawn"])

    def on_output(self, scope: Scope, facts: Facts, beats: Beats) -> tuple[Facts, Beats]:
        config, load = self.config, self._load
        assert beats.index is not None
        pairs = [concat(*pair) for pair in zip(load.weights, load.fields["drawn"], strict=True)]
        # A second pass can be wider than the frame is long.
        bits = len(load.position) + ceil_log2(load.lanes)
        index = concat(*(each.fit(bits) for each in beats.index.split(config.lanes)))
        found = gather("both_weights", load, pairs, facts, index).split(config.lanes)
        weights = [self._new_weight(facts, lane, pair) for lane, pair in enumerate(found)]
        if beats.count is not None:
            counts = zip(beats.count.split(config.lanes), weights, strict=True)
            weights = [choose((count != 0).named("copied"), each, 0) for count, each in counts]
        equal = config.max_weight << NEW_WEIGHT_FRACTION_BITS
        weights = [
            choose(facts.all_zero, equal, each).fit(config.new_weight_bits) for each in weights
        ]
        return facts, dataclasses.replace(beats, weight=concat(*weights).reg("corrected_weight"))

    def _new_weight(self, facts: Facts, lane: int, pair: Staged) -> Staged:
        config, outputs = self.config, facts.outputs.constant
        block = twin(
            Correction,
            weight_bits=config.weight_bits,
            total_bits=config.total_bits,
            count_bits=config.count_bits,
            outputs=outputs,
            bits=config.new_weight_bits,
            device=self.device,
        )
        weight, drawn = pair.split(2)
        held = {"total": facts.total} | ({} if outputs else {"outputs": facts.outputs})
        return insert(f"correction_lane{lane}", block, weight=weight, drawn=drawn, **held)[0]
