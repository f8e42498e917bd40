"""One point in each of M equal strata."""

from amaranth.lib.wiring import In, Out

from ...toolkit.devices import GENERIC, Device
from ...toolkit.lib.block import Datapath
from ...toolkit.lib.folds import total
from ...toolkit.lib.multiplier import multiply
from ...toolkit.lib.pipeline import concat


class Strata(Datapath):
    """A generator of evenly spaced points: point r is r times the total weight, plus an offset.

    A point has `bits` bits, of which the low `shift` are dropped. With `one_offset`, all have the
    same offset, which is steady. `total` is steady from `total_early` clocks before the first beat.
    The block must be reset after each frame. With `duplicates`, each lane has its own register for
    what all lanes read.

    Latency: 1, and with lanes up to 4 more. Throughput: a point a clock in each lane.
    """

    def __init__(
        self,
        total_bits: int,
        bits: int,
        shift: int,
        lanes: int,
        *,
        one_offset: bool,
        total_early: int = 0,
        duplicates: bool = False,
        device: Device = GENERIC,
    ) -> None:
        super().__init__(
            {
                "valid": In(1),
                "total": In(total_bits),
                "offsets": In(total_bits * (1 if one_offset else lanes)),
                "points": Out((bits - shift) * lanes),
            },
            device,
        )
        width = self.steady_input("total", total_early)
        given = (
            [self.steady_input("offsets")] * lanes
            if one_offset
            else self.moving("offsets").split(lanes)
        )
        if duplicates and one_offset:
            given = [each.duplicate(f"given_lane{lane}") for lane, each in enumerate(given)]
        offsets = [given[0]]
        for lane in range(1, lanes):
            own = width.duplicate(f"total_lane{lane}") if duplicates else width
            start = multiply(f"start{lane}", own, lane)
            offsets.append((given[lane] + start).reg(f"offset_lane{lane}"))
        valid = self.marking().at(max(offset.stage for offset in offsets) - duplicates)
        base = total("base", bits, valid, multiply("stride", width, lanes)).before
        bases = [
            base.duplicate(f"base_lane{lane}") if duplicates else base for lane in range(lanes)
        ]
        points = [
            (bases[lane] + offset)[shift:bits].reg(f"point_lane{lane}")
            for lane, offset in enumerate(offsets)
        ]
        self.give(points=concat(*points))
