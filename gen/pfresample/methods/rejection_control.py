"""Rejection control."""

import numpy as np
from amaranth.hdl import Const
from amaranth.lib.wiring import Out

from ..hdl.frame.peak import peak
from ..hdl.frame.values import Beats
from ..model.frame import Frame
from ..model.survivors import Survivors, replicate, scaled_words
from ..options.config import NEW_WEIGHT_FRACTION_BITS, Config
from ..options.option import Option, integer, refuse
from ..toolkit.lib.arithmetic import larger, smaller
from ..toolkit.lib.folds import ordinal
from ..toolkit.lib.multiplier import fraction_of
from ..toolkit.lib.pipeline import Staged
from ..toolkit.lib.sweep import Sweep
from .claims import LI, WORD_PER_PARTICLE, Bias, Copies, Total
from .method import Method, Port
from .shared import pauses, rounding

_CONTROL_THRESHOLD = Option(
    "control_threshold",
    "C",
    integer(1, (1 << 32) - 1),
    "rejection-control: a weight below C is accepted with chance w / C.",
    default_rule="W / M, rounded up",
    samples=(5, 1, 200),
)


def _ports(config: Config) -> dict[str, Port]:
    meaning = "how many of the frame's particles were rejected, valid with the last beat"
    return {"rejected": Port(Out(config.index_bits), meaning)}


def _settle(config: Config) -> Config:
    if (config.control_threshold or 0) > config.max_weight:
        refuse(
            f"--control-threshold {config.control_threshold}",
            f"no weight of {config.weight_bits} bits reaches it",
        )
    return config


def _model(config: Config, frame: Frame) -> Survivors:
    weights, threshold = frame.weights, -(-frame.total // frame.outputs)
    if config.control_threshold:
        threshold = min(config.control_threshold << frame.weight_shift, int(weights.max()))
    accepted = scaled_words(frame.words, threshold, config.word_bits) < weights
    counts = rounding.never_empty(accepted.astype(np.int64), weights)
    frame.status["rejected"] = frame.size - int(counts.sum())
    return replicate(counts, np.maximum(weights, threshold) << NEW_WEIGHT_FRACTION_BITS)


class RejectionControl(rounding.Rounding):
    """Rejection control: a weight below a threshold is, at random, raised to it or rejected.

    Latency: mostly a multiplier's. Throughput: a frame in `METHOD.clocks`.
    """

    def resample(self) -> Beats:
        sweep, weight = self.particles()
        threshold, waiting = self._threshold(sweep)
        chance = fraction_of("chance", threshold, self.word_per_beat(sweep))
        accepted = (chance < weight).reg("accepted")
        self._report(sweep.valid & ~accepted & ~self.frame.all_zero)
        raised = larger(weight.at(chance.stage), threshold).reg("raised")
        new_weights = raised << NEW_WEIGHT_FRACTION_BITS
        if self.config.control_threshold:
            # The heaviest particle is always accepted.
            return self.counted(sweep.valid, sweep.last, accepted, weight=new_weights)
        return pauses.longer_by(waiting, self.never_empty(sweep, weight, accepted, new_weights))

    def _threshold(self, sweep: Sweep) -> tuple[Staged, int]:
        """The threshold, and the clocks for which the sweep waits for it."""
        config, frame = self.config, self.frame
        if config.control_threshold:
            asked = self.steady("asked", Const(config.control_threshold))
            if "weight_shift" in frame:
                asked = (asked << frame.weight_shift).reg("on_the_frames_scale")
            return smaller(asked, peak(self)[0]).reg("threshold"), 0
        opening, bits = self.signal("opening"), config.new_weight_bits - NEW_WEIGHT_FRACTION_BITS
        self.m.d.sync += opening.eq(~self.running)
        threshold, divider = pauses.quotient(
            self, "threshold", opening, frame.total + frame.last_output_beat, frame.outputs, bits
        )
        self.m.d.comb += sweep.go.eq(~pauses.paused(self, ~self.running, divider.done))
        return threshold, divider.latency + 1

    def _report(self, rejects: Staged) -> None:
        """Drives `rejected`, which has settled by the time that the last beat leaves."""
        number = ordinal("rejects", self.config.particles.bit_length(), rejects).final
        # Where all were rejected, one was rescued.
        self.m.d.comb += self.rejected.eq(smaller(number, self.frame.last_beat).reg("lost").value)


METHOD = Method(
    name="rejection-control",
    summary="a weight below a threshold is raised to it or rejected, for you to regenerate",
    model=_model,
    circuit=RejectionControl,
    options=(_CONTROL_THRESHOLD,),
    settle=_settle,
    ports=_ports,
    citation=LI,
    clocks=rounding.CLOCKS,
    variance="lowest",
    bias=Bias.WEIGHTED,
    copies=Copies("0 to 1", lambda q, outputs: (0, 1)),
    words=WORD_PER_PARTICLE,
    varying_total=Total("max(M, n)", lambda size, outputs: max(outputs, size)),
    weighted=True,
    random_total_weight=True,
)
