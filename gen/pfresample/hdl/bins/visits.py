"""Which bins a frame's survivors have covered."""

from amaranth.lib.wiring import In, Out
from amaranth.utils import ceil_log2

from ...toolkit.devices import GENERIC, Device
from ...toolkit.lib.block import Datapath
from ...toolkit.lib.memory import Store
from ...toolkit.lib.pipeline import choose, concat, select
from ..frame.load_port import LoadBeat, load_port


class Visits(Datapath):
    """Tells whether a survivor is the first of its frame in its bin of the state space, from a RAM
    with a bit for each bin.

    Each bank has such a RAM. A particle clears the bit of its own bin, which is the position at
    `load`, as it is loaded. No survivor can ask for another bin, so the RAM needs no clearing pass.

    Latency: a RAM's and 1. Throughput: a survivor a clock.
    """

    def __init__(self, bits: int, banks: int, device: Device = GENERIC) -> None:
        loading = {"load": load_port(ceil_log2(banks), bits, 0)}
        asking = {"valid": In(1), "bank": In(range(banks)), "bin": In(bits)}
        super().__init__({**loading, **asking, "first": Out(1)}, device)
        valid, asked, own_bank = self.marking(), self.moving("bin"), self.steady_input("bank")
        marks, marked = valid.at(1).value, asked.at(1).value

        # The load shares the write port, so no stall gates it. A mark waits for `advance`, since a
        # stalled read may not have reached the RAM.
        sets = marks & self.advance
        load, bits_read = LoadBeat.inside(self), []
        for bank in range(banks):
            store = Store(self, f"bank{bank}", 1, 1 << bits)
            clears, port = load.valid & (load.bank == bank), load.valid.pipe
            address = choose(clears, load.position, port.enter("set", marked))
            store.write(address, ~clears, clears | port.enter("sets", sets & (self.bank == bank)))
            bits_read.append(store.read(asked))

        # The survivor just ahead is still writing its mark.
        follows = self.pipe.enter("follows", marks & (marked == self.bin))
        seen = select(concat(*bits_read), own_bank, 1) | follows
        self.give(first=(valid & ~seen).reg("is_first"))
