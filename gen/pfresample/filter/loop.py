# amaranth: UnusedElaboratable=no
"""The circuit of a whole filter: the model's pipeline, from the core's output to its input."""

import operator
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from amaranth.hdl import Cat, Const, Mux, ResetInserter, Signal, Value
from amaranth.lib import data, stream, wiring
from amaranth.lib.wiring import In, Out
from amaranth.utils import exact_log2

from ..core.resampler import Resampler
from ..core.signature import UsersFields, plain_outputs, signature
from ..datapath import RandomSource
from ..model.flags import Flag
from ..toolkit.devices import DEVICES
from ..toolkit.lib.arithmetic import saturated
from ..toolkit.lib.block import Block
from ..toolkit.lib.buffers import Backlog
from ..toolkit.lib.pipeline import Pipeline, Staged, align, choose, concat
from .beats import Slot, input_slots, output_slots
from .plan import Plan
from .run import StepFlag

_LATE_FLAGS = StepFlag.CAPPED | StepFlag.MEMORY_ERROR


def _stream(slots: Iterable[Slot]) -> stream.Signature:
    fields = UsersFields({slot.name: slot.shape for slot in slots})
    return stream.Signature(data.StructLayout({"data": fields, "last": 1}))


def passed_through(plan: Plan) -> dict[str, wiring.Member]:
    """The core's members that are also the filter's."""
    used = {"i", "o", *plain_outputs(plan.core)}
    return {k: member for k, member in signature(plan.core).members.items() if k not in used}


class Loop(Block):
    """A particle filter. Each step takes a beat, moves and weighs the core's survivors on their way
    back into the core, and gives a beat of estimates.

    After a reset it first draws the prior, and sends that through the core as a frame without
    weights. The survivors wait in the core until a step comes.

    Latency: about `period`, from a step's beat to its estimates, while nothing stalls.
    Throughput: a step each `period`.

    Members
    -------
    i: In(stream)
        `data` has each input and reading, and `present`. `last` is only passed on.
    o: Out(stream)
        `data` has the step's estimates and flags, and `last` is that of its beat at `i`.
    seed: In(64), with `seed="port"`
        Read during reset.
    m_axi: Out, memory_base: In(32), memory_rst: In(1), with `memory="axi"`
        The core's.
    """

    def __init__(self, plan: Plan) -> None:
        members = {"i": In(_stream(input_slots(plan))), "o": Out(_stream(output_slots(plan)))}
        members |= {"seed": In(64)} if plan.seed is None else {}
        super().__init__(members | passed_through(plan), DEVICES[plan.core.device])
        self._plan, self._pipe = plan, Pipeline(self, Const(1))
        self._core = core = self.add("core", Resampler(plan.core))
        for name, member in passed_through(plan).items():
            self._forward(member, getattr(self, name), getattr(core, name))

        self._priming = Signal(init=1, name="priming")
        # The lanes' many loads hang on this copy, and not on the handshake's. A step's first
        # particle enters a clock after `priming` falls at the soonest, so it is in time.
        self._prior = Signal(init=1, name="prior")
        self.m.d.sync += self._prior.eq(self._priming)
        self._room = Signal(init=1, name="room")
        self._reported = Signal(name="reported")
        self._given = Signal(self.i.payload.shape(), name="given")
        with self.m.If(self.i.valid & self.i.ready):
            self.m.d.sync += [self._given.eq(self.i.payload), self.i.ready.eq(0)]

        noise = self._noise()
        wait = max(core.assembly.startup, noise.startup if noise else 0, 1)
        valid, last = self._drawn(wait)
        children = self._children(valid, noise)
        latency = self._weighed(valid, last, children)
        tally, ending = self._tallied(valid.at(latency), last, children)
        self._report(tally)

        sizes = (plan.core.particles, plan.core.lanes)
        resampling = max(core.assembly.clocks(size, plan.core.max_outputs) for size in sizes)
        #: The most clocks from accepting one step to accepting the next, if results are taken.
        self.period = resampling + latency
        #: The clocks from a reset until it accepts a step.
        self.startup = wait + plan.prior_size // plan.core.lanes + ending

    def elaborate(self, platform: object) -> Any:
        return ResetInserter(self.memory_rst)(self.m) if self._plan.core.memory else self.m

    def _forward(self, member: wiring.Member, outer: Any, inner: Any) -> None:
        if member.is_signature:
            wiring.connect(self.m, wiring.flipped(outer), inner)
        else:
            self.connect(inner.eq(outer) if member.flow == In else outer.eq(inner))

    def _noise(self) -> RandomSource | None:
        plan = self._plan
        if not (bits := plan.core.lanes * plan.traced.program.random_bits):
            return None
        source = self.add("noise", RandomSource(bits, plan.seed))
        if plan.seed is None:
            self.connect(source.seed.eq(self.seed))
        return source

    def _drawn(self, wait: int) -> tuple[Staged, Staged]:
        """Lets a frame's beats into the pipeline, and the prior's `wait` clocks after a reset."""
        m, survivors, priming, room = self.m, self._core.o, self._priming, self._room
        beats = self._plan.prior_size // self._plan.core.lanes
        clock = Signal(range(wait + beats), name="prior_clock")
        drawing, enters, last = Signal(name="drawing"), Signal(name="enters"), Signal(name="last")
        # A frame's estimates vanish with its last survivor, so that waits for room to report them.
        may_end = self._reported | ~self.o.valid
        m.d.comb += [
            survivors.ready.eq(drawing & room & ~priming & (may_end | ~survivors.payload.last)),
            enters.eq(drawing & room & priming | survivors.valid & survivors.ready),
            last.eq(Mux(priming, clock == wait + beats - 1, survivors.payload.last)),
        ]
        with m.If(priming & ~last & room):
            m.d.sync += clock.eq(clock + 1)
        with m.If(self.i.valid & self.i.ready | priming & (clock == wait - 1)):
            m.d.sync += drawing.eq(1)
        with m.Elif(enters & last):
            m.d.sync += drawing.eq(0)
        valid = self._pipe.enter_valid(enters).reg("valid")
        return valid, self._pipe.enter("last", last)

    def _children(self, valid: Staged, noise: RandomSource | None) -> list[dict[str, Staged]]:
        """The outputs of the model's program, lane by lane."""
        plan, pipe, given = self._plan, self._pipe, self._given.data
        program, lanes = plan.traced.program, plan.core.lanes
        steady = {"priming": self._prior}
        steady |= {f"given_{k}": given[k] for k, _ in given.shape() if k != "present"}
        steady |= {
            f"present_{k}": given.present[n] for n, k in enumerate(plan.functions.observation)
        }

        parents: list[dict[str, Staged]] = [{} for _ in range(lanes)]
        for lane, parent in enumerate(parents):
            state = self._core.o.payload.state[lane]
            for name, form in plan.traced.stored.items():
                # The prior has no parents, and the program takes only values in range.
                old = Mux(self._prior, max(form.low, 0), state[plan.core_names[name]])
                label = f"old_{name}_lane{lane}"
                parent[f"old_{name}"] = pipe.enter(label, old).fit(form.shape).reg(label)
        if noise:
            self.connect(noise.take.eq(valid.value))
            words = pipe.enter("random", noise.word, valid.stage).split(lanes)
            for parent, word in zip(parents, words, strict=True):
                parent["random"] = word
        return program.build(parents, {k: self.steady(k, each) for k, each in steady.items()})

    def _weighed(self, valid: Staged, last: Staged, children: list[dict[str, Staged]]) -> int:
        """Gives the children to the core. Returns the stage at which it does."""
        plan, core = self._plan, self._core
        fields = []
        for lane, child in enumerate(children):
            state = [child[f"new_{k}"].fit(form.shape) for k, form in plan.traced.stored.items()]
            fields.append((self._cost(lane, child["cost"]), *state))
        stage = max(valid.stage, *(each.stage for lane in fields for each in lane))
        beat = Signal(core.i.payload.shape(), name="children")
        for lane, (cost, *state) in enumerate(fields):
            self.connect(
                beat.weight[lane].eq(cost.at(stage).value),
                beat.state[lane].eq(Cat(each.at(stage).value for each in state)),
            )
        self.connect(beat.last.eq(last.at(stage).value))
        valid = valid.at(stage)
        if not plan.core.memory:
            # On chip, the core has a bank free for the children of the frame that is leaving it.
            self.connect(core.i.valid.eq(valid.value), core.i.payload.eq(beat))
            return stage
        backlog = self.add("backlog", Backlog(len(Value.cast(beat)), stage, self.device))
        self.connect(
            backlog.i.valid.eq(valid.value),
            backlog.i.payload.eq(beat),
            self._room.eq(backlog.room),
            core.i.valid.eq(backlog.o.valid),
            core.i.payload.eq(backlog.o.payload),
            backlog.o.advance.eq(core.i.ready),
        )
        return stage + backlog.latency

    def _cost(self, lane: int, cost: Staged) -> Staged:
        core, form = self._plan.core, self._plan.traced.cost
        if form.low:
            cost = (cost - form.low).fit(core.weight_format.bits).reg(f"raised_cost_lane{lane}")
        if core.output_weight_bits:
            carried = self._pipe.enter(f"carried_lane{lane}", self._core.o.payload.weight[lane])
            summed = (carried + cost).reg(f"summed_cost_lane{lane}")
            cost = saturated(summed, core.weight_format.bits)
        priming = self.steady("priming", self._prior)
        return choose(priming, core.weight_format.zero, cost).reg(f"cost_lane{lane}")

    def _tallied(
        self, valid: Staged, last: Staged, children: Sequence[Mapping[str, Staged]]
    ) -> tuple[dict[str, Signal], int]:
        """What the latest whole frame had, and the stage at which a step ends.

        `valid` is as late as the children, so the readings hold until those are made.
        """
        m, plan, survivors = self.m, self._plan, self._core.o

        def in_any_lane(name: str) -> Staged:
            marks = concat(*(child[name] for child in children))
            return (marks != 0).reg(f"any_{name}") if len(marks) > 1 else marks.named(name)

        groups = {
            "saturated": [f"saturated_{name}" for name in plan.functions.state],
            "near": [f"near_{name}" for name in plan.traced.witnesses],
            "out_of_range": ["out_of_range"],
        }
        marks = {k: concat(*map(in_any_lane, names)) for k, names in groups.items() if names}
        valid, last, *aligned = align(valid, last, *marks.values())
        ended = Signal(name="step_ended")
        m.d.sync += ended.eq(valid.value & last.value)

        tally = {}

        def gather(name: str, bits: int, when: Value, update: Any, term: Any) -> None:
            so_far = Signal(bits, name=f"{name}_so_far")
            tally[name] = Signal(bits, name=f"step_{name}", reset_less=True)
            with m.If(when):
                m.d.sync += so_far.eq(update(so_far, term))
            with m.If(ended):
                m.d.sync += tally[name].eq(so_far)
                # The prior is part of the first step, as far as saturation goes.
                m.d.sync += so_far.eq(Mux(self._priming, so_far, 0) if name == "saturated" else 0)

        for name, each in zip(marks, aligned, strict=True):
            gather(name, len(each), valid.value, operator.or_, each.value)
        count_bits = plan.core.particles.bit_length()
        gather("particles", count_bits, valid.value, operator.add, plan.core.lanes)
        taken, flags = survivors.valid & survivors.ready, survivors.payload.flags & _LATE_FLAGS
        gather("late_flags", len(flags), taken, operator.or_, flags)

        copied = {"present": self._given.data.present, "last": self._given.last}
        with m.If(ended):
            m.d.sync += [self._priming.eq(0), self.i.ready.eq(1)]
            for name, value in (copied | {"is_prior": self._priming}).items():
                tally[name] = Signal(len(value), name=f"step_{name}", reset_less=True)
                m.d.sync += tally[name].eq(value)
        return tally, valid.stage + 1

    def _report(self, tally: Mapping[str, Signal]) -> None:
        """The result's registers follow the core until they are offered."""
        m, core, config, reported = self.m, self._core, self._plan.core, self._reported
        passed, all_zero = (
            core.o.payload.flags[exact_log2(k)] for k in (Flag.PASSED, Flag.ALL_ZERO)
        )
        reports = Signal(name="reports")
        m.d.comb += reports.eq(core.estimate_valid & core.o.valid & ~reported & ~self.o.valid)
        ends = core.o.valid & core.o.ready & core.o.payload.last
        m.d.sync += [
            reported.eq((reported | reports) & ~ends),
            self.o.valid.eq(reports & ~tally["is_prior"] | self.o.valid & ~self.o.ready),
        ]
        own: dict[str, Value] = {**tally, "lost": ~tally.get("near", Const(1)), "passed": passed}
        early = tally["saturated"].any(), own["lost"].any() | all_zero, tally["out_of_range"]
        own["flags"] = Cat(early) | tally["late_flags"]
        if config.output_weight_bits:
            own["carried_weight"] = Signal(config.total_bits, name="carried_weight")
            with m.If(reports):
                carries = passed | config.weighted_survivors
                m.d.sync += own["carried_weight"].eq(Mux(carries, core.total_weight, 0))

        result = Signal(self.o.payload.shape(), name="result", reset_less=True)
        values = [
            (getattr(core, slot.port)[slot.dropped :] if slot.port else own[slot.name])
            for slot in output_slots(self._plan)
        ]
        m.d.comb += self.o.payload.eq(result)
        with m.If(~self.o.valid):
            m.d.sync += result.eq(Cat(*values, tally["last"]))
