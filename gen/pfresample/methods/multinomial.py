"""Multinomial resampling, with the draws in order."""

import dataclasses
from collections.abc import Callable

from amaranth.hdl import Signal

from ..engines import Order, Relative, locate
from ..hdl.frame.circuit import Circuit
from ..hdl.frame.values import Beats
from ..hdl.randomness.spacings import Spacings
from ..model.frame import Frame
from ..model.search import at_spacings
from ..model.survivors import Survivors
from ..options.config import Config
from ..options.option import PORT
from ..toolkit.lib.multiplier import multiply
from .claims import ALAM, ANY_COPIES, Bias, Words
from .method import Method
from .shared import spacings


def _model(config: Config, frame: Frame) -> Survivors:
    return Survivors(at_spacings(frame.weights, frame.words))


class Multinomial(Circuit):
    """Multinomial resampling: M sorted random points, from sums of exponential variates.

    Latency: mostly the engine's, and on the tree or rows a divider's. Throughput: the engine's.
    """

    def resample(self) -> Beats:
        config, sweep = self.config, self.places()
        drawn, wait = self._spacings_ahead()
        self.m.d.comb += sweep.go.eq(drawn.known)
        variate = sweep.draw(drawn.o)
        points = Relative(
            valid=sweep.valid,
            last=sweep.last,
            step=multiply("step", variate, self.frame.total),
            longest_step=config.particles * config.max_weight << len(variate),
            scale=self.steady("span", drawn.span),
            most_scale=drawn.largest_span,
            go=drawn.known,
        )
        beats = locate(self, points)
        # Taking over the span costs one clock.
        return dataclasses.replace(beats, clocks=lambda n, m: 1 + wait(n, m) + beats.clocks(n, m))

    def _spacings_ahead(self) -> tuple[Spacings, Callable[[int, int], int]]:
        """Each frame's spacings, summed as early as M is known, and the clocks spent waiting."""
        m, outputs = self.m, self.load.facts.outputs
        if self.config.outputs != PORT:
            self.startup += self.config.max_outputs + Spacings.latency
            return spacings.spacings(self, 1, outputs.value), lambda size, outputs: 0

        first = (self.load.valid & (self.load.position == 0)).named("first").at(outputs.stage)
        requested = Signal()
        wanted = Signal(len(outputs), reset_less=True)
        drawn = spacings.spacings(self, requested, wanted)
        m.d.sync += requested.eq(first.value | requested & ~drawn.started)
        with m.If(first.value):
            m.d.sync += wanted.eq(outputs.value)
        head_start, lanes = self.inlet.start - first.stage - 1, self.load.lanes
        return drawn, lambda n, m: max(m + drawn.latency - -(-n // lanes) - head_start, 0)


METHOD = Method(
    name="multinomial",
    summary="M independent draws, in order, from exponential spacings",
    model=_model,
    circuit=Multinomial,
    settle=lambda config: config.settled(exponential_words=True),
    points=Order.ASCENDING,
    citation=ALAM,
    clocks="tree: M; scan: n + M; rows: M + n / Q",
    variance="binomial",
    bias=Bias.NONE,
    copies=ANY_COPIES,
    words=Words(
        "M + 1", lambda config, weights, outputs: outputs + 1, bits=lambda _: spacings.WORD_BITS
    ),
)
