"""The weighted sums over a frame's states, each made once however many features ask for it."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from amaranth.hdl import Const
from amaranth.utils import ceil_log2

from ...options.config import Config
from ...options.state import StateField
from ...toolkit.lib.block import insert
from ...toolkit.lib.multiplier import multiply
from ...toolkit.lib.pipeline import Staged, concat
from ..frame.fields import field_of, half_turned
from ..frame.totals import frame_sum
from ..frame.values import Load
from .sums import CountedWeights


class Reading(NamedTuple):
    """A state field, or a function of one, as an unsigned number for each lane."""

    name: str
    values: Sequence[Staged]


def reading_names(field: StateField) -> list[str]:
    """A name for each of a field's readings. No field's own name begins with an underscore."""
    return [field.name, *[f"_turned_{field.name}"] * (field.kind == "a")]


class Moments:
    """Sums over the frame that is being loaded. In an all-zero frame each particle counts once."""

    def __init__(self, config: Config, load: Load) -> None:
        self._config, self._load, self._scope = config, load, load.valid.pipe.scope
        self._readings: dict[StateField, list[Reading]] = {}
        self._products: dict[tuple[str, ...], Sequence[Staged]] = {}
        self._sums: dict[tuple[str, ...], Staged] = {}

    @cached_property
    def present(self) -> list[Staged]:
        """Whether each lane holds a particle. A last beat may be padded, or a last row not full."""
        load, lanes = self._load, self._config.lanes
        beats = load.lanes // lanes
        last_beat = load.facts.last_beat[: ceil_log2(beats)]
        later = [(~load.last | (last_beat >= k)).reg(f"has_beat{k}") for k in range(1, beats)]
        first = self._scope.steady("present", Const(1))
        filled = [each for each in (first, *later) for _ in range(lanes)]
        if "padding" not in load.fields:
            return filled
        return [each & ~padded for each, padded in zip(filled, load.fields["padding"], strict=True)]

    def readings(self, field: StateField) -> list[Reading]:
        """A field, counted from its lowest value. An angle has a second, half a turn on."""
        if field not in self._readings:
            values = [field_of(state, field) for state in self._load.fields["state"]]
            turned = [half_turned(value) for value in values]
            both = turned if field.signed else values, turned
            self._readings[field] = list(map(Reading, reading_names(field), both))
        return self._readings[field]

    @property
    def total(self) -> Staged:
        """The sum of the weights that the others are taken by."""
        return self.sum()

    def sum(self, *factors: Reading) -> Staged:
        """The sum of each particle's weight times all these."""
        names, config = tuple(factor.name for factor in factors), self._config
        if names not in self._sums:
            fraction_bits = config.moment_fraction_bits
            bits = config.total_bits + sum(len(each.values[0]) for each in factors) + fraction_bits
            self._sums[names] = frame_sum(
                "_by_".join(("sum", *names)),
                self._load,
                self._terms(*factors),
                bits,
                afresh=self._counted[1],
                fraction_bits=fraction_bits,
            )
        return self._sums[names]

    @cached_property
    def _counted(self) -> list[Staged]:
        load = self._load
        counter = CountedWeights(len(load.weights[0]), load.lanes, self._scope.device)
        self._scope.connect(counter.clear.eq(load.clear("counted_weights")))
        given = {"weights": concat(*load.weights), "present": concat(*self.present)}
        counted = insert("counted_weights", counter, valid=load.valid, **given)
        return [each.at(each.stage + self._scope.device.spans_part) for each in counted]

    def _terms(self, *factors: Reading) -> Sequence[Staged]:
        if not factors:
            return self._counted[0].split(self._load.lanes)
        names = tuple(factor.name for factor in factors)
        if names not in self._products:
            pairs = enumerate(zip(self._terms(*factors[:-1]), factors[-1].values, strict=True))
            name = "_by_".join(("weight", *names))
            self._products[names] = [multiply(f"{name}_lane{k}", *pair) for k, pair in pairs]
        return self._products[names]
