"""Looking up what came with a particle, such as its state."""

from collections.abc import Sequence

from amaranth.lib.wiring import In, Out
from amaranth.utils import ceil_log2

from ...toolkit.devices import GENERIC, Device
from ...toolkit.lib.block import Datapath, insert
from ...toolkit.lib.memory import Store
from ...toolkit.lib.pipeline import Staged, concat, select
from .load_port import LoadBeat, load_port
from .values import Facts, Load


class Gather(Datapath):
    """A RAM with a word for each particle, such as its state, that is read at each survivor's
    index.

    The words are written through `load`, `lanes` a clock.

    Latency: a RAM's, and 1 more with lanes. Throughput: an index a clock.
    """

    def __init__(
        self, bits: int, lanes: int, depth: int, bank_bits: int, device: Device = GENERIC
    ) -> None:
        lane_bits, position_bits = ceil_log2(lanes), ceil_log2(depth) - bank_bits
        super().__init__(
            {
                "load": load_port(bank_bits, position_bits, bits * lanes),
                "bank": In(bank_bits),
                "index": In(position_bits + lane_bits),
                "word": Out(bits),
            },
            device,
        )
        load, store = LoadBeat.inside(self), Store(self, "beats", bits * lanes, depth)
        store.write(concat(load.bank, load.position), load.data, load.valid)
        index = self.moving("index")
        beat = store.read(concat(self.steady_input("bank"), index[lane_bits:]))
        word = select(beat, index[:lane_bits].named("lane"), bits)
        self.give(word=word.reg("chosen") if lane_bits else word)


def gather(name: str, load: Load, words: Sequence[Staged], facts: Facts, index: Staged) -> Staged:
    """For each lane of `index`, the word that came with it. Every lane reads a copy of its own."""
    scope, lanes = index.pipe.scope, len(index) // (len(load.position) + ceil_log2(load.lanes))
    beat, found = load.writing(concat(*words)), []
    for lane, each in enumerate(index.split(lanes)):
        block = Gather(len(words[0]), load.lanes, load.depth, len(load.bank), scope.device)
        beat.feed(block)
        own_name = f"{name}_lane{lane}" if lanes > 1 else name
        found += insert(own_name, block, bank=facts.bank, index=each)
    return concat(*found).named(name)
