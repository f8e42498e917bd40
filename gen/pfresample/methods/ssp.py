"""Resampling by the Srinivasan sampling process."""

import numpy as np

from ..hdl.count.quotas import quotas
from ..hdl.frame.circuit import Circuit
from ..hdl.frame.values import Beats
from ..model import survivors
from ..model.frame import Frame
from ..model.survivors import Survivors, scaled_words
from ..numeric.integers import exact
from ..options.config import Config
from ..toolkit.lib.folds import ordinal, previous, total
from ..toolkit.lib.multiplier import fraction_of
from ..toolkit.lib.pipeline import choose, concat
from ..toolkit.lib.sweep import Sweep
from .claims import NEAREST_COPIES, WORD_PER_PARTICLE, Bias, Words
from .method import Method
from .shared import pauses


def _model(config: Config, frame: Frame) -> Survivors:
    whole, remainders = survivors.quotas(frame.weights, frame.outputs)
    # What is left open after each particle does not depend on who holds it.
    sums = np.cumsum(exact(remainders, frame.size * frame.total))
    left = (sums % frame.total).astype(np.int64)
    extra = left < remainders
    stake = np.where(extra, frame.total - remainders, remainders)
    pot = np.where(extra, frame.total - left, left)
    takes_over = scaled_words(frame.words, pot, config.word_bits) < stake

    particles = np.arange(frame.size)
    holder = np.maximum.accumulate(particles * takes_over)
    settled = np.append(np.where(takes_over[1:], holder[:-1], particles[1:]), holder[-1])
    return Survivors(np.repeat(settled, whole[settled] + np.append(extra[1:], 0)))


class Ssp(Circuit):
    """Resampling by the Srinivasan sampling process: the fractions of the expected counts are
    rounded in pairs, at random, so that the total stays M.

    Each particle meets the holder of the open remainder, and one of the two is settled.

    Latency: mostly the divider's in `quotas`. Throughput: a frame in `METHOD.clocks`.
    """

    def resample(self) -> Beats:
        config, frame = self.config, self.frame
        # One beat more than the frame has settles the last holder.
        sweep = Sweep("pair", self, frame.last_beat + 1)
        valid, opening, closing = sweep.valid, (sweep.position == 0).named("opening"), sweep.last
        weight = self.stored("weight", sweep.position[: config.index_bits])

        # The remainder of a cumulative share is what is left open, so that no loop need find it.
        so_far = total("so_far", config.total_bits, valid & ~closing, weight).after
        due, left = quotas(so_far, frame.outputs, frame.total)
        change = (left - previous("was_left", valid, left)).reg("change")
        extra = change[-1].named("extra")
        copies = (due - previous("was_due", valid, due)).reg("copies")
        whole = (copies - extra)[: config.count_bits].reg("whole")

        stake = choose(extra, -change, change)[: len(left)].reg("stake")
        pot = choose(extra, (frame.total - left).reg("room"), left)[: len(left)].reg("pot")
        chance = fraction_of("chance", pot, self.word_per_beat(sweep, ~closing.value))
        takes_over = (opening | closing | (chance < stake)).reg("takes_over")

        index = ordinal("newcomer_index", config.index_bits, valid.at(takes_over.stage)).before
        newcomer = concat(index, whole)
        holder = previous("holder", valid & takes_over, newcomer)
        settled = choose(takes_over, holder, newcomer).reg("settled")
        count = (settled[config.index_bits :] + extra).reg("settled_copies")
        beats = self.counted(valid & ~opening, closing, count, index=settled[: config.index_bits])
        return pauses.longer_by(1, beats)


METHOD = Method(
    name="ssp",
    summary="remainders are settled in pairs, each pair with a word of its own",
    model=_model,
    circuit=Ssp,
    citation="Gerber, Chopin and Whiteley 2019",
    clocks="n + M",
    variance="lowest",
    bias=Bias.NONE,
    copies=NEAREST_COPIES,
    # A holder may meet every other particle, and the errors of those draws add up.
    words=Words("n", WORD_PER_PARTICLE.count, bits=lambda config: 16 + config.index_bits),
    ascending=False,
)
