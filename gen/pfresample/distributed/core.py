"""The core that holds one part of a frame."""

from amaranth.hdl import Cat, Mux, Signal, Value
from amaranth.lib import stream, wiring
from amaranth.lib.wiring import In, Out

from ..hdl.frame.gather import gather
from ..hdl.frame.intake import Intake, loading
from ..hdl.frame.store import hand_over
from ..hdl.frame.totals import add_up
from ..hdl.frame.values import Facts, Load
from ..hdl.locate.groups import GroupShape, GroupTree
from ..hdl.locate.strata import Strata
from ..model.flags import Flag
from ..options.config import Config
from ..toolkit.devices import DEVICES
from ..toolkit.lib.block import Block, insert
from ..toolkit.lib.buffers import drain
from ..toolkit.lib.folds import Fold, in_turn, total
from ..toolkit.lib.multiplier import multiply
from ..toolkit.lib.pipeline import Staged, choose, concat
from . import messages

# The stages of `_places`, which are worked out no sooner than they are needed.
_PLACE_STAGES = 3


class RpaCore(Block):
    """Holds a part of each frame, reports its total, and gives the survivors that it is granted.

    It takes `part` weights at most. Latency: `latency`, from the grant to the first survivor.
    Throughput: a weight and a survivor a clock.
    """

    def __init__(self, config: Config, part: int) -> None:
        super().__init__(
            {
                "i": In(stream.Signature(messages.particle(config))),
                "o": Out(stream.Signature(messages.survivor(config, part))),
                "report": Out(stream.Signature(messages.report(config, part))),
                "grant": In(stream.Signature(messages.grant(config))),
            },
            DEVICES[config.device],
        )
        m, outputs = self.m, config.max_outputs
        retired = Signal()
        m.d.sync += retired.eq(self.o.valid & self.o.ready & self.o.payload.last)
        intake = self.add("intake", Intake(messages.particle(config), part, config.banks, 0))
        wiring.connect(m, wiring.flipped(self.i), intake.i)
        m.d.comb += intake.retired.eq(retired)
        load = add_up(loading(self, intake, part, 1, outputs), len(self.report.payload.total))
        frame, kept, start = hand_over("frame", load, retired)

        self._report(frame, kept)
        #: Clocks from taking a part's last weight to offering its report.
        self.report_latency = intake.latency + start + 1
        waiting = Signal(name="waiting", init=1)
        grant = self._granted(waiting, retired)
        shape = GroupShape(
            rows=part,
            outputs=outputs,
            largest_weight=config.max_weight,
            bank_bits=len(load.bank),
            shift=(outputs & -outputs).bit_length() - 1,
            device=self.device,
        )
        valid = self.restarted_by(waiting).pipeline("survivor").enter_valid(~self.grant.ready)
        row = self._search(shape, load, start, frame, grant, valid)
        self._deliver(load, frame, grant, valid.at(row.stage - _PLACE_STAGES), row)

    def _report(self, frame: Facts, kept: Signal) -> None:
        m, port = self.m, self.report
        was_kept = Signal()
        m.d.sync += [was_kept.eq(kept), port.valid.eq(kept & ~was_kept | port.valid & ~port.ready)]
        m.d.comb += [
            port.payload.total.eq(frame.total.value),
            port.payload.size.eq((frame.last_beat + 1).reg("size").value),
        ]

    def _granted(self, waiting: Signal, retired: Signal) -> Facts:
        """Keeps a grant until its last survivor has left. With none, the pipeline is cleared."""
        m, port = self.m, self.grant
        held = Signal(port.payload.shape(), name="granted", reset_less=True)
        m.d.comb += port.ready.eq(waiting)
        m.d.sync += waiting.eq(Mux(waiting, ~port.valid, retired))
        with m.If(waiting):
            m.d.sync += held.eq(port.payload)
        grant = Facts({name: self.steady(name, held[name]) for name, _ in held.shape()})
        return grant.having(all_zero=(grant.total == 0).reg("all_zero"))

    def _search(
        self, shape: GroupShape, load: Load, start: int, frame: Facts, grant: Facts, valid: Staged
    ) -> Staged:
        """The particle under each point. The points run on past the part's last."""
        bits = shape.point_bits + shape.shift
        strata = Strata(len(grant.total), bits, shape.shift, 1, one_offset=True)
        (point,) = insert("strata", strata, valid=valid, total=grant.total, offsets=grant.phase)
        tree, scaled = GroupTree(shape), multiply("scaled", load.fields["sum"][0], shape.scale)
        written = load.writing(scaled).feed(tree) + 1
        point = point.at(written - start)
        return insert("tree", tree, bank=frame.bank, last_row=frame.last_beat, point=point)[0]

    def _places(
        self, frame: Facts, grant: Facts, valid: Staged
    ) -> tuple[Staged, Staged, Staged, Staged]:
        """Which beats leave, the last of them, their places, and the particles in turn."""
        turn = in_turn("turn", valid, frame.last_beat)
        wraps = (grant.all_zero & (turn == frame.last_beat)).reg("wraps")
        step = choose(wraps, grant.phase[: len(grant.end)], 1)
        passed = total("passed", len(grant.end) + 1, valid, step)
        following = (grant.first + passed.after).reg("next_place")
        last = (following >= grant.end).reg("last")
        ended = Fold("ended", 1, valid, lambda so, now: so | now, last)
        return valid & ~ended.before, last, (grant.first + passed.before).reg("place"), turn

    def _deliver(self, load: Load, frame: Facts, grant: Facts, valid: Staged, row: Staged) -> None:
        o, layout = self.o, self.o.payload.shape()
        valid, last, number, turn = self._places(frame, grant, valid)
        index = choose(grant.all_zero, turn, row).reg("index")
        fields = {"index": index, "place": number.fit(layout["place"].width), "last": last}
        if "state" in load.fields:
            fields["state"] = gather("states", load, load.fields["state"], frame, index)
        result, stage = drain(valid, concat(*fields.values()).named("result"))
        self.latency = 1 + stage

        empty = (grant.first >= grant.end).reg("empty")
        flags = {
            Flag.ALL_ZERO: grant.all_zero,
            Flag.NO_TLAST: frame.no_tlast,
            messages.NO_SURVIVOR: empty,
        }
        self.m.d.comb += [
            o.valid.eq(result.valid),
            result.ready.eq(o.ready),
            Cat(Value.cast(o.payload[name]) for name in fields).eq(result.payload),
            o.payload.flags.eq(
                Cat(flags[1 << bit].value if 1 << bit in flags else 0 for bit in range(8))
            ),
        ]
