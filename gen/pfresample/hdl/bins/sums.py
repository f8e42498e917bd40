"""Many running sums at once."""

from collections.abc import Mapping

from amaranth.lib.wiring import In, Out

from ...toolkit.devices import GENERIC, Device
from ...toolkit.lib.block import Datapath
from ...toolkit.lib.memory import Store
from ...toolkit.lib.pipeline import choose, concat


class SlotSums(Datapath):
    """Accumulators in RAM: adds each beat's terms to the sums at the address `slot`, and gives the
    new sums. A bypass lets consecutive beats use the same address.

    `widths` are those of the sums. A beat that `empties` its slot makes them zero instead, and one
    must come first.

    Latency: a RAM's and 1. Throughput: a beat a clock.
    """

    def __init__(self, slots: int, widths: Mapping[str, int], device: Device = GENERIC) -> None:
        terms = {name: In(bits) for name, bits in widths.items()}
        results = {f"{name}_sum": Out(bits) for name, bits in widths.items()}
        marks = {"valid": In(1), "empties": In(1), "slot": In(range(slots))}
        super().__init__(marks | terms | results, device)
        valid, slot, empties = self.marking(), self.moving("slot"), self.moving("empties")

        store = Store(self, "sums", sum(widths.values()), slots)
        known = store.read(slot)
        latest = self.signal("latest", len(known), reset_less=True)
        # Beats just ahead have not reached the RAM yet. The nearest has the newest sums.
        ahead = self.pipe.enter("ahead", latest, 1)
        for distance in range(known.stage + 1, 0, -1):
            same = valid.at(distance).value & (slot.at(distance).value == self.slot)
            theirs = self.pipe.enter("theirs", ahead.at(distance).value, known.stage)
            known = choose(self.pipe.enter(f"same_as_{distance}_ahead", same), theirs, known)

        sums, low = {}, 0
        for name, bits in widths.items():
            added = choose(empties, 0, known[low : low + bits] + self.moving(name))
            sums[f"{name}_sum"], low = added[:bits].reg(f"{name}_so_far"), low + bits
        everything = concat(*sums.values())
        self.m.d.comb += latest.eq(everything.value)
        store.write(slot, everything, valid)
        self.give(**sums)
