"""Double systematic resampling."""

from collections.abc import Iterator

import numpy as np

from ..hdl.count.quotas import quotas, systematic_copy
from ..hdl.frame.circuit import Circuit
from ..hdl.frame.values import Beats
from ..model import survivors
from ..model.frame import Frame
from ..model.search import in_strata
from ..model.survivors import Survivors, replicate
from ..options.config import NEW_WEIGHT_FRACTION_BITS, Config
from ..options.option import PORT, Option, integer, refuse
from ..toolkit.lib.folds import total
from ..toolkit.lib.multiplier import multiply
from ..toolkit.lib.pipeline import Staged, choose
from ..toolkit.lib.serial import SerialDivider
from .claims import ANY_COPIES, LI, ONE_WORD, Bias
from .method import Method
from .shared import pauses

_LIGHT_OUTPUTS = Option(
    "light_outputs",
    "L",
    integer(1, 1 << 20),
    "double-systematic: survivors that are drawn from the weights below W/M.",
    default_rule="each frame's M / 4, rounded up",
    samples=(1, 3),
)


def _quarter(outputs: int) -> int:
    return -(-outputs // 4)


def _settle(config: Config) -> Config:
    light = config.light_outputs
    if light and light > max(config.max_outputs - 1, 1):
        refuse(
            f"--light-outputs {light}",
            f"the heavy particles need at least one of the {config.max_outputs} survivors",
        )
    if not light and config.outputs != PORT:
        light = _quarter(config.outputs)
    return config.settled(light_outputs=light, pools_weights=True)


def _warnings(config: Config) -> Iterator[str]:
    if config.light_outputs and config.outputs == PORT:
        yield (
            f"With --light-outputs {config.light_outputs}, an M that is not well above it leaves "
            "few survivors to the heavy particles. Without it, L follows each frame's M."
        )


def _model(config: Config, frame: Frame) -> Survivors:
    weights, outputs = frame.weights, frame.outputs
    light = survivors.quotas(weights, outputs)[0] == 0
    places = min(config.light_outputs or _quarter(outputs), outputs - 1)
    groups = [(weights * light, places), (weights * ~light, outputs - places)]
    if not all(group.any() for group, _ in groups):
        groups = [(weights, outputs)]
    counts, new_weights = np.zeros((2, frame.size), np.int64)
    for group, places in groups:
        drawn = in_strata(group, places, frame.words, config.word_bits)
        counts += np.bincount(drawn, minlength=frame.size)
        new_weights[drawn] = survivors.split_weight(group.sum(), np.array(places))
    return replicate(counts, new_weights)


class DoubleSystematic(Circuit):
    """Double systematic resampling: the light and the heavy particles are resampled apart. A first
    pass sums the light weights, and a second counts the copies.

    Latency: mostly the divider's in `quotas`. Throughput: a frame in `METHOD.clocks`.
    """

    def resample(self) -> Beats:
        config, frame = self.config, self.frame
        sweep, weight = self.particles(laps=2)
        first, second = sweep.in_lap(0), sweep.in_lap(1)
        below = (multiply("scaled", weight, frame.outputs) < frame.total).reg("below")
        mass = total("mass_below", config.total_bits, first & below, weight).final

        # Unless both groups have weight, every particle counts as heavy.
        split = ((mass != 0) & (mass != frame.total)).reg("split")
        asked = config.light_outputs or (frame.outputs + 3)[2:].reg("quarter")
        wanted = choose(frame.outputs > asked, asked, frame.outputs - 1)[: config.count_bits]
        light_mass = choose(split, mass, 0).reg("light_mass")
        light_places = choose(split, wanted.reg("wanted"), 0).reg("light_places")
        heavy_mass = (frame.total - light_mass)[: len(mass)].reg("heavy_mass")
        heavy_places = (frame.outputs - light_places)[: config.count_bits].reg("heavy_places")

        # The second pass waits for the weights of the two groups' survivors.
        summed = (first & sweep.last).named("summed").at(heavy_mass.stage + 1)
        start = pauses.passing(summed)

        def of_survivor(name: str, mass: Staged, places: Staged) -> tuple[Staged, SerialDivider]:
            dividend = mass << NEW_WEIGHT_FRACTION_BITS
            return pauses.quotient(self, name, start, dividend, places, config.new_weight_bits)

        light_new_weight, divider = of_survivor("light_new_weight", light_mass, light_places)
        heavy_new_weight, _ = of_survivor("heavy_new_weight", heavy_mass, heavy_places)
        has_word = self.signal("has_word")
        pause = pauses.paused(self, pauses.passing(first & sweep.last), divider.done)
        self.m.d.comb += sweep.go.eq(has_word & ~pause)

        light = (below & split).reg("light")
        own_mass = choose(light, light_mass, heavy_mass).reg("own_mass")
        own_places = choose(light, light_places, heavy_places).reg("own_places")
        whole, remainder = quotas(weight, own_places, own_mass)
        word = self.word_per_frame(has_word)
        extra = choose(
            light,
            systematic_copy(second & light, remainder, light_mass, word),
            systematic_copy(second & ~light, remainder, heavy_mass, word),
        )
        count = whole + extra.reg("extra")
        new_weights = choose(light.at(count.stage), light_new_weight, heavy_new_weight)
        beats = self.counted(second, sweep.last, count, weight=new_weights, passes=2)
        return pauses.longer_by(summed.stage + divider.latency, beats)


METHOD = Method(
    name="double-systematic",
    summary="the light and the heavy particles each get a stated number of survivors",
    model=_model,
    circuit=DoubleSystematic,
    options=(_LIGHT_OUTPUTS,),
    settle=_settle,
    warnings=_warnings,
    citation=LI,
    clocks="2n + M; counts: 2n",
    variance="lowest",
    bias=Bias.WEIGHTED,
    copies=ANY_COPIES,
    words=ONE_WORD,
    weighted=True,
)
