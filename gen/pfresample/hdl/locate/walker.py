"""The one loop of the rows engine."""

from amaranth.hdl import Cat, Mux, Signal, signed
from amaranth.lib import data, stream
from amaranth.lib.wiring import In, Out

from ...toolkit.lib.block import Block
from ...toolkit.lib.buffers import Skid
from ...toolkit.lib.scope import piped


class Walker(Block):
    """Walks the rows of sums and the beats of points together, to each pair that may overlap.

    If a row ends above a beat's last point, the beat is complete, and the next one follows.
    Otherwise the next row does. Each row comes with its `end` and its `total`, and each beat with
    the `step` from the last beat's last point to its own, both of `bits` bits.

    In every clock the output shows a `row`, its `start` and `tag`, and the beat's `points`. It is
    valid only for the pair that completes the beat. The block must be reset after each frame.
    Latency: 1 from the first beat, or 2 with a `wire_stage` for the beats, and `row_latency` from
    the first row. Throughput: a clock for each beat, and one for each row but the first.
    """

    #: A skid buffer's latency, and a clock each to take in a row and a beat.
    row_latency = 3

    def __init__(
        self,
        bits: int,
        sum_bits: int,
        row_bits: int,
        points_bits: int,
        tag_bits: int = 0,
        *,
        wire_stage: bool = False,
    ) -> None:
        pair = {"row": row_bits, "last_row": 1, "start": sum_bits, "points": points_bits}
        super().__init__(
            {
                "rows": In(piped(last=1, total=bits, end=sum_bits, tag=tag_bits)),
                "beats": In(piped(last=1, step=bits, points=points_bits)),
                "o": Out(piped(last=1, tag=tag_bits, **pair)),
            }
        )
        m, o, self.latency = self.m, self.o, 1 + wire_stage
        # The rows come from a RAM, which may be too far away for the loop to enable.
        rows = self._buffered("rows", ("last", "total", "end", "tag"))
        row, beat, has_beat, takes_beat = (
            rows.payload,
            self.beats,
            self.beats.valid,
            self.beats.advance,
        )
        if wire_stage:
            beats = self._buffered("beats", ("last", "step", "points"))
            beat, has_beat, takes_beat = beats.payload, beats.valid, beats.ready

        gap = Signal(signed(bits + 1))  # the beat's last point, less the row's end
        next_row = Signal(row_bits)
        end = Signal(sum_bits)
        start = Signal(sum_bits, reset_less=True)
        tag = Signal(tag_bits, reset_less=True)
        points = Signal(points_bits, reset_less=True)
        # The first two moves deliver nothing. They bring in a row, and then a beat.
        complete = Signal()
        started = Signal()
        finished = Signal()
        beat_follows = complete & (has_beat | o.last)
        m.d.comb += [
            takes_beat.eq(o.advance & complete | ~has_beat),
            rows.ready.eq(o.advance & ~complete),
            o.valid.eq(beat_follows & started & ~finished),
            o.start.eq(start),
            o.tag.eq(tag),
            o.points.eq(points),
        ]
        # With two adders, only the choice between them comes after the carry. A flag above the
        # gap's bits forces the sign: no row of an all-zero frame ends above a point, so the last
        # one takes them all.
        after_beat = gap + Cat(beat.step, 0, o.last_row).as_signed()
        after_row = gap - Cat(row.total, 0, row.last | ~started)
        with m.If(o.advance & beat_follows | rows.valid & rows.ready):
            m.d.sync += gap.eq(Mux(complete, after_beat, after_row))
            m.d.sync += complete.eq(Mux(complete, after_beat[-1], after_row[-1]))
        with m.If(o.advance & beat_follows):
            m.d.sync += [points.eq(beat.points), o.last.eq(beat.last)]
            m.d.sync += [started.eq(1), finished.eq(finished | o.last)]
        with m.If(rows.valid & rows.ready):
            m.d.sync += [start.eq(end), end.eq(row.end), o.last_row.eq(row.last)]
            m.d.sync += [o.row.eq(next_row), next_row.eq(next_row + 1), tag.eq(row.tag)]

    def _buffered(self, name: str, fields: tuple[str, ...]) -> stream.Interface:
        """An input behind a skid buffer, so that its pipeline's enable is a register."""
        port = getattr(self, name)
        values = {field: getattr(port, field) for field in fields}
        layout = data.StructLayout({field: len(value) for field, value in values.items()})
        skid = self.add(f"next_{name}", Skid(layout, eager=True))
        self.m.d.comb += [skid.i.valid.eq(port.valid), port.advance.eq(skid.i.ready)]
        self.m.d.comb += skid.i.payload.eq(Cat(*values.values()))
        outlet: stream.Interface = skid.o
        return outlet
