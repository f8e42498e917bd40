"""A frame's heaviest particle, found while the frame loads."""

from amaranth.hdl import Mux, Value
from amaranth.lib.wiring import In, Out
from amaranth.utils import ceil_log2

from ...toolkit.lib.block import Block
from ...toolkit.lib.folds import Fold
from ...toolkit.lib.pipeline import Staged, concat, select
from .circuit import Circuit
from .load_port import LoadBeat, load_port


class Peak(Block):
    """Finds a frame's largest weight and its index while the frame is written, with a register for
    each RAM bank. Of equal weights, the first wins.

    `weight` and `index` are those of `bank`.

    Latency: 2 from a frame's last beat. Throughput: a particle a clock.
    """

    latency = 2

    def __init__(self, weight_bits: int, index_bits: int, banks: int) -> None:
        super().__init__(
            {
                "load": load_port(ceil_log2(banks), index_bits, weight_bits),
                "bank": In(range(banks)),
                "weight": Out(weight_bits),
                "index": Out(index_bits),
            }
        )
        load = LoadBeat.inside(self)
        bank, position = load.bank, load.position
        valid = position.pipe.enter_valid(load.valid.value)
        particle = concat(load.data.named("particle"), position)
        first = (position == 0).reg("first")

        def keep_heavier(best: Value, particle: Value, first: Value) -> Value:
            return Mux(first | (particle[:weight_bits] > best[:weight_bits]), particle, best)

        peaks = [
            Fold(f"bank{k}_peak", len(particle), valid & (bank == k), keep_heavier, particle, first)
            for k in range(banks)
        ]
        kept = concat(*(peak.final for peak in peaks))
        chosen = select(kept, self.steady("bank", self.bank), len(particle))
        self.drive(self, weight=chosen[:weight_bits], index=chosen[weight_bits:])


def peak(circuit: Circuit) -> tuple[Staged, Staged]:
    """The weight and the index of the frame's first heaviest particle. Both are steady."""
    config, load = circuit.config, circuit.load
    (weight,) = load.weights
    block = Peak(config.weight_bits, config.index_bits, config.banks)
    circuit.add("peak", block, lasting=True)
    circuit.connect(block.bank.eq(circuit.frame.bank.value))
    stage = max(load.writing(weight).feed(block) + block.latency - circuit.inlet.start, 0)
    return (
        circuit.steady("peak_weight", block.weight, stage).reg("peak_weight"),
        circuit.steady("peak_index", block.index, stage).reg("peak_index"),
    )
