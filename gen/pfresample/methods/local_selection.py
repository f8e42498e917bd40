"""Local selection."""

import numpy as np

from ..hdl.frame.circuit import Circuit
from ..hdl.frame.values import Beats
from ..model.frame import Frame
from ..model.survivors import Survivors, scaled_words
from ..numeric.integers import Integers
from ..options.config import NEW_WEIGHT_FRACTION_BITS, Config
from ..toolkit.lib.folds import in_turn, previous
from ..toolkit.lib.multiplier import fraction_of
from ..toolkit.lib.pipeline import Staged, choose, concat
from ..toolkit.lib.sweep import Sweep
from .claims import LI, WORD_PER_DRAW, Bias, Copies
from .method import Method

_FILLING_BEATS = 2


def _model(config: Config, frame: Frame) -> Survivors:
    weights, places = frame.weights, np.arange(frame.outputs)
    ring: Integers = (places[:, None] + [-1, 0, 1]) % frame.size
    sums = np.cumsum(weights[ring], axis=1)
    points = scaled_words(frame.words, sums[:, 2], config.word_bits)
    indices = ring[places, np.where(sums[:, 2] == 0, 1, (sums <= points[:, None]).sum(axis=1))]
    return Survivors(indices, weights[indices] << NEW_WEIGHT_FRACTION_BITS)


def _window(name: str, valid: Staged, right: Staged) -> tuple[Staged, Staged, Staged]:
    centre = previous(f"centre_{name}", valid, right)
    return previous(f"left_{name}", valid, centre), centre, right


class LocalSelection(Circuit):
    """Local selection: each survivor is drawn from a sliding window of three particles.

    Latency: mostly a RAM's and a multiplier's. Throughput: a survivor a clock.
    """

    def resample(self) -> Beats:
        config, frame = self.config, self.frame
        sweep = Sweep("ring", self, frame.last_output_beat + _FILLING_BEATS)
        opening, full = sweep.position == 0, sweep.position >= _FILLING_BEATS
        onward = in_turn("onward", sweep.valid & ~opening, frame.last_beat)
        index = choose(opening, frame.last_beat, onward).reg("index")
        weight = self.stored("weight", index)

        left, centre, right = _window("weight", sweep.valid, weight)
        two = (left + centre).reg("two")
        three = (two + right).reg("three")
        point = fraction_of("point", three, self.word_per_beat(sweep, full.value))
        # Among three zero weights, the centre stays.
        goes_left = (point < left).reg("goes_left")
        goes_right = ((point >= two) & (three != 0).reg("some")).reg("goes_right")

        particle = concat(index, weight).named("particle").at(goes_left.stage)
        left, centre, right = _window("particle", sweep.valid, particle)
        chosen = choose(goes_left, left, choose(goes_right, right, centre)).reg("chosen")
        return Beats(
            valid=sweep.valid & full,
            last=sweep.last,
            index=chosen[: config.index_bits],
            weight=chosen[config.index_bits :] << NEW_WEIGHT_FRACTION_BITS,
            clocks=lambda size, outputs: outputs + _FILLING_BEATS,
        )


METHOD = Method(
    name="local-selection",
    summary="each place draws among itself and its two neighbours on a ring",
    model=_model,
    circuit=LocalSelection,
    citation=LI,
    clocks="M",
    variance="medium",
    bias=Bias.SOME,
    copies=Copies("0 to 3 * ceil(M / n)", lambda q, outputs: (0, 3 * -(-outputs // len(q)))),
    words=WORD_PER_DRAW,
    ascending=False,
    weighted=True,
    zero_can_survive=True,
)
