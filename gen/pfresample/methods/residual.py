"""Residual resampling."""

import dataclasses

import numpy as np
from amaranth.hdl import Signal, Value

from ..hdl.count.quotas import quotas
from ..hdl.frame.values import Beats
from ..hdl.locate.merge import Merge
from ..hdl.randomness.spacings import Spacings
from ..model import survivors
from ..model.frame import Frame
from ..model.survivors import Survivors, replicate
from ..numeric.integers import Integers
from ..options.config import Config
from ..options.option import Option, choice
from ..toolkit.lib.folds import previous, sticky, total
from ..toolkit.lib.multiplier import fraction_of, multiply
from ..toolkit.lib.pipeline import Staged
from ..toolkit.lib.sweep import Sweep
from . import multinomial, stratified, systematic
from .claims import LI, Bias, Copies, Words
from .method import Method
from .rsr import Rsr
from .shared import spacings

_SECOND_STAGES = {each.METHOD.name: each.METHOD for each in (multinomial, stratified, systematic)}

_SECOND_STAGE = Option(
    "second_stage",
    "METHOD",
    choice(*_SECOND_STAGES),
    "residual: the method that draws from the remainders.",
    default="multinomial",
    samples=("stratified", "systematic"),
)


def _second_words(config: Config) -> Words:
    words = _SECOND_STAGES[config.second_stage].words
    assert words
    return words


def _word_count(config: Config, weights: Integers, outputs: int) -> int:
    certain = int(survivors.quotas(weights, outputs)[0].sum()) if weights.any() else 0
    return _second_words(config).count(config, weights, outputs - certain)


def _model(config: Config, frame: Frame) -> Survivors:
    counts, remainders = survivors.quotas(frame.weights, frame.outputs)
    if draws := frame.outputs - int(counts.sum()):
        rest = dataclasses.replace(frame, weights=remainders, outputs=draws)
        drawn = _SECOND_STAGES[config.second_stage].model(config, rest)
        counts += np.bincount(drawn.indices, minlength=frame.size)
    return replicate(counts)


class Residual(Rsr):
    """Residual resampling: each particle gets the whole part of its expected count, and the other
    survivors are drawn from the remainders.

    A first pass finds R, the number of those draws.

    Latency: mostly the divider's in `quotas`. Throughput: a frame in `METHOD.clocks`.
    """

    def resample(self) -> Beats:
        config, frame = self.config, self.frame
        if config.second_stage == "systematic":
            # Evenly spaced points on the remainders are the same points on the weights.
            return super().resample()

        sweep, weight = self.particles(laps=2)
        first = sweep.in_lap(0)
        whole, remainder = quotas(weight, frame.outputs, frame.total)
        certain = total("certain", config.count_bits, first, whole).final
        draws = (frame.outputs - certain)[: config.count_bits].reg("draws")
        last_draw, no_draws = (draws - 1)[:-1].reg("last_draw"), (draws == 0).reg("no_draws")
        counted = sticky("counted", (first & sweep.last).at(last_draw.stage)).after

        points = Sweep("point", self, last_draw)
        if config.exponential_words:
            spare = total("spare", config.total_bits + config.index_bits, first, remainder).final
            ready, step, span = self._multinomial(points, counted.value, draws, spare, remainder)
        else:
            ready, step, span = counted.value, self._stratified(points), remainder

        merge = self.add("merge", Merge(len(step), len(span), config.index_bits, len(whole)))
        self.m.d.comb += [
            sweep.go.eq((sweep.lap.value == 0) | ready),
            points.go.eq(ready & ~no_draws.value),
            merge.no_points.eq(no_draws.value),
        ]
        stage = max(
            self.send(merge.points, points.valid, last=points.last, step=step),
            self.send(merge.particles, sweep.in_lap(1), last=sweep.last, span=span, whole=whole),
        )

        def clocks(size: int, outputs: int) -> int:
            summing = outputs + Spacings.latency if config.exponential_words else 0
            return 2 * size + last_draw.stage + summing + outputs

        return Beats.of(self.receive(merge.o, stage + merge.latency), clocks)

    def _stratified(self, points: Sweep) -> Staged:
        """The step from the last point: the rest of its stratum, and the way into this one."""
        offset = fraction_of("offset", self.frame.total, self.word_per_beat(points))
        rest = (self.frame.total - offset)[: len(offset)].reg("rest")
        return (previous("last_rest", points.valid, rest) + offset).reg("step")

    def _multinomial(
        self, points: Sweep, counted: Value, draws: Staged, spare: Staged, remainder: Staged
    ) -> tuple[Value, Staged, Staged]:
        """When the second pass may start, and the steps and spans, each times the other's sum."""
        asked = Signal()
        drawn = spacings.spacings(self, counted & ~asked & self.running, draws.value)
        self.m.d.sync += asked.eq((asked | drawn.started) & self.running)
        step = multiply("step", points.draw(drawn.o), self.steady("spare", spare.value))
        return drawn.known, step, multiply("span", remainder, self.steady("span", drawn.span))


METHOD = Method(
    name="residual",
    summary="the whole part of each share, then R draws from the remainders",
    model=_model,
    circuit=Residual,
    options=(_SECOND_STAGE,),
    settle=lambda config: _SECOND_STAGES[config.second_stage].settle(config),
    variants={name: {"second_stage": name} for name in ("stratified", "systematic")},
    citation=LI,
    clocks="2n + 2M; stratified: 2n + M; systematic: n + M",
    variance="medium",
    bias=Bias.NONE,
    copies=Copies("q to q + R", lambda q, outputs: (q, q + outputs - q.sum())),
    words=Words("R + 1, R or 1", _word_count, bits=lambda c: _second_words(c).bits(c)),
)
