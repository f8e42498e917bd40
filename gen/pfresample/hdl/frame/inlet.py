"""What a method's circuit must know of the core around it, before it is connected."""

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass

from amaranth.hdl import Const
from amaranth.lib import data, stream, wiring
from amaranth.lib.wiring import In, Out

from ...options.config import Config
from ...options.option import PORT
from ...toolkit.lib.block import Block
from ...toolkit.lib.boundary import Boundary
from ...toolkit.lib.pipeline import Pipeline, Staged, concat
from ...toolkit.lib.scope import piped
from ..external import window
from .values import Beats, Facts, Load


@dataclass(frozen=True)
class LoadShape:
    """What a block must know of a load before it is connected to one."""

    beat: Boundary
    fields: tuple[str, ...]
    blocks: tuple[str, ...]
    lanes: int
    depth: int

    @classmethod
    def of(cls, load: Load) -> "LoadShape":
        beat = Boundary(cls.values(load))
        return cls(beat, tuple(load.fields), tuple(load.blocks), load.lanes, load.depth)

    @staticmethod
    def values(load: Load) -> dict[str, Staged]:
        return load.beat() | {"outputs": load.facts.outputs}

    def adopt(self, block: Block, role: str) -> Load:
        values = self.beat.adopt(getattr(block, role), Pipeline(block, Const(1)))
        values = {name: value.named(f"{role}_{name}") for name, value in values.items()}
        return Load(
            **{name: values[name] for name in ("valid", "position", "last", "bank")},  # type: ignore[arg-type]
            fields={name: values[name].split(self.lanes) for name in self.fields},
            blocks={name: values[name] for name in self.blocks},
            facts=Facts(outputs=values["outputs"]),
            depth=self.depth,
        )


@dataclass(frozen=True, kw_only=True)
class Inlet:
    """The widths and stages of all that a method's circuit is given."""

    load: LoadShape
    start: int  #: the stage of the load's last beat that is the circuit's stage zero
    #: The fields that leave with each survivor, as they entered the core, or None.
    arrival: LoadShape | None
    carried_bits: Mapping[str, int]
    facts: Boundary
    share_bits: int  #: of a survivor's weight, or 0 if all weigh the same
    ports: Mapping[str, wiring.Member]  #: the method's own

    def members(self, config: Config) -> dict[str, wiring.Member]:
        """The signature of a circuit that is given these."""
        lane = {
            "index": config.index_bits,
            "count": config.count_bits if config.output == "counts" else 0,
            "weight": self.share_bits,
        }
        for name, bits in self.carried_bits.items():
            lane[name if name == "state" else f"own_{name}"] = bits
        beat = {name: bits * config.lanes for name, bits in lane.items() if bits}
        members = {
            "loading": In(self.load.beat.signature),
            **({"arriving": In(self.arrival.beat.signature)} if self.arrival else {}),
            "facts": In(self.facts.signature),
            "running": In(1),
            "retired": In(1),
            **({"spent": In(1)} if config.ends_early else {}),
            **({"window": window.PORT} if config.memory else {}),
            "seed": In(64 if config.seed == PORT else 0),
            "o": Out(piped(last=1, **beat)),
            "room": In(1, init=1),
        }
        if config.rng == "external":
            members["random"] = In(
                stream.Signature(data.ArrayLayout(config.word_bits, config.words_per_beat))
            )
        return members | dict(self.ports)

    def unpacked(self, beats: Beats, words: Staged) -> Beats:
        """The beats, with each lane's word of `arrival` cut into its fields."""
        count = len(words) // sum(self.carried_bits.values())
        lanes = [word.unpack(self.carried_bits) for word in words.split(count)]
        fields = {name: concat(*(lane[name] for lane in lanes)) for name in self.carried_bits}
        return dataclasses.replace(beats, state=fields.pop("state", None), carried=fields)
