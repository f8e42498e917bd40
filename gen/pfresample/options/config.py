"""A checked set of options, and the widths that follow from it."""

import dataclasses
from dataclasses import dataclass, field
from typing import Any, Literal

from amaranth.utils import ceil_log2

from .formats import WeightFormat
from .option import PORT
from .state import StateField, StateFields

#: Fraction bits of the weight field, for methods whose survivors' weights differ.
NEW_WEIGHT_FRACTION_BITS = 8

#: The particles that share a scale, with `one_pass`.
BLOCK = 64

#: Marks a field of `Config` that is no option, but follows from them.
_TRAIT = {"trait": True}


@dataclass(frozen=True, kw_only=True)
class Config:
    """The options of one core. `configure` makes one.

    Every option is an attribute, also those of methods, engines and features. One that does not
    apply is None.
    """

    method: str
    particles: int
    outputs: int | Literal["port"]
    weight_bits: int
    state_bits: int
    state: StateFields | None
    output: str
    rng: str | None
    random_bits: int | None
    seed: int | Literal["port"] | None
    engine: str | None
    lanes: int
    banks: int
    device: str
    bus: str
    tracks: int | None
    status: bool
    name: str
    #: The options of methods, engines and features.
    owned: tuple[tuple[str, Any], ...] = field(metadata=_TRAIT, repr=False)

    #: The switches that the user turned off, and that this core would have had on.
    declined: tuple[str, ...] = field(default=(), metadata=_TRAIT)

    # What the method and the features settle, for the layers below them.
    exponential_words: bool = field(default=False, metadata=_TRAIT)
    words_per_beat: int = field(default=1, metadata=_TRAIT)
    weighted_survivors: bool = field(default=False, metadata=_TRAIT)
    #: Whether their weights add up to W only on average.
    random_total_weight: bool = field(default=False, metadata=_TRAIT)
    #: Further whole bits of a survivor's weight, where one can carry more than the whole frame.
    new_weight_headroom: int = field(default=0, metadata=_TRAIT)
    #: Whether one survivor can take the weight of several particles, whatever M is.
    pools_weights: bool = field(default=False, metadata=_TRAIT)
    #: The highest power of a state's field of which a feature takes a weighted sum.
    state_degree: int = field(default=0, metadata=_TRAIT)
    #: Whether a feature can end a frame before M survivors, and leave the other words to the next.
    ends_early: bool = field(default=False, metadata=_TRAIT)
    #: The most survivors that a frame can have, where a feature drops any more.
    survivor_limit: int | None = field(default=None, metadata=_TRAIT)
    weight_format: WeightFormat = field(metadata=_TRAIT)
    #: Whether the output has a weight field in the input's format.
    carries_inputs: bool = field(default=False, metadata=_TRAIT)

    def __getattr__(self, name: str) -> Any:
        for key, value in vars(self).get("owned", ()):
            if key == name:
                return value
        raise AttributeError(f"There is no option {name!r}.")

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *(name for name, _ in self.owned)]

    def settled(self, **values: Any) -> "Config":
        """A copy with other values. It is for a method or a feature to fill in what it decides."""
        owned = tuple((name, values.pop(name, value)) for name, value in self.owned)
        return dataclasses.replace(self, owned=owned, **values)

    def options(self) -> dict[str, int | str | bool]:
        """Every option that applies, as JSON values. `configure(**options)` repeats the core."""
        common = (each.name for each in dataclasses.fields(self) if each.metadata != _TRAIT)
        values = {name: getattr(self, name) for name in common}
        values |= {name: value for name, value in self.owned if value is not False}
        values |= dict.fromkeys(self.declined, False)
        if self.state:
            del values["state_bits"]
        return {
            name: value if isinstance(value, int) else str(value)
            for name, value in values.items()
            if value is not None
        }

    @property
    def state_fields(self) -> tuple[StateField, ...]:
        return self.state or ()

    @property
    def max_outputs(self) -> int:
        return self.particles if self.outputs == PORT else self.outputs

    @property
    def word_bits(self) -> int:
        """B, or 0 for a method that takes no random words."""
        return self.random_bits or 0

    @property
    def fixed_seed(self) -> int | None:
        """The seed, unless a port gives it."""
        return None if self.seed == PORT else self.seed

    @property
    def index_bits(self) -> int:
        return ceil_log2(self.particles)

    @property
    def output_bits(self) -> int:
        """log2 M, rounded up."""
        return ceil_log2(self.max_outputs)

    @property
    def count_bits(self) -> int:
        return self.max_outputs.bit_length()

    @property
    def queued_beats(self) -> int:
        """The length of the queue before the banks, which gives every track's frame room."""
        return (self.tracks + 1 - self.banks) * self.particles // self.lanes if self.tracks else 0

    @property
    def pads(self) -> bool:
        """Whether the core itself fills up a frame's last beat, with particles of weight zero."""
        return self.bus == "dma" and self.lanes > 1

    @property
    def max_weight(self) -> int:
        return (1 << self.weight_bits) - 1

    @property
    def ample_weight_bits(self) -> int:
        """A width at which rounding all N weights moves no count by more than 1/64."""
        return min(max(self.index_bits + self.output_bits + 5, 16), 32)

    @property
    def total_bits(self) -> int:
        return (self.particles * self.max_weight).bit_length()

    @property
    def has_drops(self) -> bool:
        """Whether a frame's scale can change on its way in."""
        return bool(self.one_pass) and self.particles > BLOCK

    @property
    def moment_fraction_bits(self) -> int:
        """Fraction bits of the weighted sums, so that no drop moves a mean or variance by 1/4."""
        # An angle's mean is that of points with 16 bits.
        widths = (max(f.bits, 16 * (f.kind == "a")) for f in self.state_fields if f.numeric)
        widest = max(widths, default=0)
        return max(self.state_degree * widest + 5 - self.weight_bits, 0) if self.has_drops else 0

    @property
    def shrinks(self) -> bool:
        """Whether a frame can have fewer survivors than particles."""
        return self.outputs == PORT or self.outputs < self.particles

    @property
    def new_weight_bits(self) -> int:
        """Width of a survivor's weight, where those differ."""
        # With M < n, one survivor can carry the weight of the whole frame.
        whole_bits = self.total_bits if self.shrinks or self.pools_weights else self.weight_bits
        return whole_bits + self.new_weight_headroom + NEW_WEIGHT_FRACTION_BITS

    @property
    def output_weight_bits(self) -> int:
        """Width of the output's weight field, or 0 if there is none."""
        if self.carries_inputs:
            return self.weight_format.bits
        return self.new_weight_bits if self.weighted_survivors else 0

    @property
    def equal_weight(self) -> int:
        """The output's weight field where all survivors weigh the same."""
        if self.weighted_survivors and not self.carries_inputs:
            return self.max_weight << NEW_WEIGHT_FRACTION_BITS
        return self.weight_format.unit
