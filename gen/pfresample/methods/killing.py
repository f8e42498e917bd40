"""Killing resampling."""

import dataclasses

import numpy as np

from ..engines import Absolute, Order, locate
from ..hdl.frame.circuit import Circuit
from ..hdl.frame.peak import peak
from ..hdl.frame.values import Beats
from ..model.frame import Frame
from ..model.search import under
from ..model.survivors import Survivors, scaled_words
from ..numeric.integers import exact
from ..options.config import Config
from ..toolkit.lib.folds import in_turn
from ..toolkit.lib.multiplier import fraction_of
from ..toolkit.lib.pipeline import choose
from .claims import ANY_COPIES, WORD_PER_DRAW, Bias, Words
from .method import Method


def _model(config: Config, frame: Frame) -> Survivors:
    weights, places, low_bits = frame.weights, np.arange(frame.outputs), config.word_bits // 2
    words, own = exact(frame.words, 1 << config.word_bits), places % frame.size
    chance = scaled_words(words & (1 << low_bits) - 1, int(weights.max()), low_bits)
    kept = (chance < weights[own]) & (places - own + frame.size <= frame.outputs)
    drawn = under(weights, words >> low_bits, 1 << config.word_bits - low_bits)
    return Survivors(np.where(kept, own, drawn))


class Killing(Circuit):
    """Killing resampling: a particle keeps its place with probability weight / largest weight.
    Otherwise a random draw from the whole frame takes that place.

    Latency: mostly the engine's. Throughput: a survivor a clock.
    """

    def resample(self) -> Beats:
        frame, sweep, low_bits = self.frame, self.places(), self.config.word_bits // 2
        word = self.word_per_beat(sweep)
        point = fraction_of("point", frame.total, word[low_bits:])
        drawn = locate(self, Absolute(valid=sweep.valid, last=sweep.last, points=point))
        assert drawn.index is not None

        own = in_turn("own", sweep.valid, frame.last_beat)
        # A round that M cuts short would favour the first particles, so its places have no owner.
        round_end = ((sweep.position - own).reg("round_start") + frame.last_beat).reg("round_end")
        owned = (round_end <= frame.last_output_beat).reg("owned")
        chance = fraction_of("chance", peak(self)[0], word[:low_bits]) if low_bits else 0
        kept = (owned & (self.stored("weight", own) > chance)).reg("kept")

        kept = kept.at(drawn.index.stage)
        stays = in_turn("stays", sweep.valid.at(kept.stage), frame.last_beat)
        return dataclasses.replace(drawn, index=choose(kept, stays, drawn.index).reg("survivor"))


METHOD = Method(
    name="killing",
    summary="a particle keeps its place with chance w / max(w); other places are drawn afresh",
    model=_model,
    circuit=Killing,
    points=Order.ANY,
    citation="the `particles` library",
    clocks="M",
    variance="medium",
    bias=Bias.NONE,
    copies=ANY_COPIES,
    words=Words("M", WORD_PER_DRAW.count, bits=lambda c: min(2 * WORD_PER_DRAW.bits(c), 64)),
    ascending=False,
)
