"""A frame as the inside of a component sees it: being loaded, being resampled, and leaving."""

import dataclasses
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field

from amaranth.hdl import Signal, Value

from ...toolkit.lib.pipeline import Staged
from .load_port import LoadBeat


class Facts(dict[str, Staged]):
    """What is known of a whole frame. Each fact is also an attribute.

    Every frame has `bank`, `last_beat` (n / P - 1), `outputs` (M), `last_output_beat` (M / P - 1),
    `no_tlast` and `bad_outputs`. One that is being resampled also has `total` (W), `size` (n),
    `all_zero` and `passed`. Features add more. A flag or status port takes the fact of its name.
    """

    def __getattr__(self, name: str) -> Staged:
        if name not in self:
            raise AttributeError(f"The frame has no fact {name!r}, only {', '.join(self)}.")
        return self[name]

    def having(self, **facts: Staged) -> "Facts":
        return Facts(self | facts)

    @property
    def special(self) -> Staged:
        """Whether the frame is all zero or passes the ESS test."""
        return self.all_zero | self.passed


@dataclass(frozen=True, kw_only=True)
class Load:
    """A frame on its way into memory. Its beats never stall."""

    valid: Staged
    position: Staged
    last: Staged
    bank: Staged
    #: Each particle's fields, lane by lane: `weight`, and perhaps `sum`, `state` and others.
    fields: Mapping[str, Sequence[Staged]]
    #: Where the scale has drops: whether each beat `starts` a block, its block's `drop`, and its
    #: `level`, which is the sum of the drops so far. The frame then has the fact `level` too.
    blocks: Mapping[str, Staged] = field(default_factory=dict)
    #: A steady fact holds from the first beat, and any other from the last, until `taken`.
    facts: Facts
    taken: Signal = field(default_factory=lambda: Signal(name="taken"))
    depth: int  #: the most beats in all the banks together
    #: From n, the clocks between the core's last input and this load's last beat.
    lag: Callable[[int], int] = lambda size: 0

    @property
    def weights(self) -> Sequence[Staged]:
        return self.fields["weight"]

    @property
    def lanes(self) -> int:
        return len(next(iter(self.fields.values())))

    def clear(self, name: str) -> Value:
        """Starts something afresh for the next frame, whose first beat is three clocks away."""
        return self.valid.pipe.scope.relayed(f"{name}_clear", self.taken, 2)

    def having(self, **facts: Staged) -> "Load":
        """The load with these facts too."""
        return dataclasses.replace(self, facts=self.facts.having(**facts))

    def bringing(self, **fields: Sequence[Staged]) -> "Load":
        """The load with these fields too."""
        return dataclasses.replace(self, fields={**self.fields, **fields})

    def keeping(self, names: Collection[str]) -> "Load":
        """The load with only these of its fields."""
        fields = {name: lanes for name, lanes in self.fields.items() if name in names}
        return dataclasses.replace(self, fields=fields)

    def writing(self, data: Staged) -> LoadBeat:
        """The beat that writes `data` at this load's bank and position."""
        return LoadBeat(self.valid, self.bank, self.position, data)


@dataclass(frozen=True, kw_only=True)
class Beats:
    """A frame's result. Each field has its lanes side by side, and is None if there is none.

    With `index` alone, each lane of a beat is a survivor. With `count` alone, the beats are the
    particles, each once and in order. With both, they are entries of so many copies.
    """

    valid: Staged
    last: Staged
    index: Staged | None = None
    count: Staged | None = None
    weight: Staged | None = None
    state: Staged | None = None
    #: Further fields, such as those of the input that a feature asked to have back.
    carried: Mapping[str, Staged] = field(default_factory=dict)
    #: Whether they have what `Circuit.finish` would give them.
    finished: bool = False
    #: From n and M, the most clocks from the first beat that there could be to the last, inclusive.
    clocks: Callable[[int, int], int]

    def fields(self) -> dict[str, Staged]:
        """`last` and every field that there is."""
        own = {name: getattr(self, name) for name in _OWN_FIELDS}
        carried = {f"{_CARRIED}{name}": value for name, value in self.carried.items()}
        return {name: value for name, value in own.items() if value is not None} | carried

    @classmethod
    def of(cls, values: Mapping[str, Staged], clocks: Callable[[int, int], int]) -> "Beats":
        """From `valid` and what `fields` gives."""
        own = {name: values[name] for name in _OWN_FIELDS if name in values}
        names = [name for name in values if name.startswith(_CARRIED)]
        carried = {name.removeprefix(_CARRIED): values[name] for name in names}
        return cls(valid=values["valid"], **own, carried=carried, finished=False, clocks=clocks)


_OWN_FIELDS = ("last", "index", "count", "weight", "state")
_CARRIED = "own_"
