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


class LoadBoundary(Boundary):
    """A port for a load's beats and its M."""

    def __init__(self, load: Load) -> None:
        marks = {name: getattr(load, name) for name in ("valid", "position", "last", "bank")}
        fields = {name: concat(*lanes) for name, lanes in load.fields.items()}
        super().__init__({**marks, **fields, **load.blocks, "outputs": load.facts.outputs})
        self._load = load

    def inside(self, block: Block, member: str) -> Load:
        """The load as the block sees it, at the port `member`."""
        values = self.adopt(getattr(block, member), Pipeline(block, Const(1)))
        values = {name: value.named(f"{member}_{name}") for name, value in values.items()}
        return Load(
            valid=values["valid"],
            position=values["position"],
            last=values["last"],
            bank=values["bank"],
            fields={name: values[name].split(self._load.lanes) for name in self._load.fields},
            blocks={name: values[name] for name in self._load.blocks},
            facts=Facts(outputs=values["outputs"]),
            depth=self._load.depth,
        )


@dataclass(frozen=True, kw_only=True)
class Inlet:
    """The widths and stages of all that a method's circuit is given."""

    load: LoadBoundary
    start: int  #: the stage of the load's last beat that is the circuit's stage zero
    #: The fields that leave with each survivor, as they entered the core, or None.
    arrival: LoadBoundary | None
    carried_bits: Mapping[str, int]
    facts: Boundary
    new_weight_bits: int  #: of a survivor's weight, or 0 if all weigh the same
    ports: Mapping[str, wiring.Member]  #: those that the method adds to the core

    def members(self, config: Config) -> dict[str, wiring.Member]:
        """The signature of a circuit that is given these."""
        lane = {
            "index": config.index_bits,
            "count": config.count_bits if config.output == "counts" else 0,
            "weight": self.new_weight_bits,
        }
        for name, bits in self.carried_bits.items():
            lane[name if name == "state" else f"own_{name}"] = bits
        beat = {name: bits * config.lanes for name, bits in lane.items() if bits}
        members = {
            "loading": In(self.load.signature),
            **({"arriving": In(self.arrival.signature)} if self.arrival else {}),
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
            words = data.ArrayLayout(config.word_bits, config.words_per_beat)
            members["random"] = In(stream.Signature(words))
        return members | dict(self.ports)

    def feed(self, circuit: Block) -> None:
        """Outside the circuit: drives the ports of the load and the facts."""
        self.load.feed(circuit.loading)
        self.facts.feed(circuit.facts)
        if self.arrival:
            self.arrival.feed(circuit.arriving)

    def unpacked(self, beats: Beats, words: Staged) -> Beats:
        """The beats, with each lane's word of `arrival` cut into its fields."""
        count = len(words) // sum(self.carried_bits.values())
        lanes = [word.unpack(self.carried_bits) for word in words.split(count)]
        fields = {name: concat(*(lane[name] for lane in lanes)) for name in self.carried_bits}
        return dataclasses.replace(beats, state=fields.pop("state", None), carried=fields)
