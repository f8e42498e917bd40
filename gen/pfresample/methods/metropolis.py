"""Metropolis resampling."""

from collections.abc import Iterator

import numpy as np
from amaranth.hdl import Signal

from ..hdl.frame.circuit import Circuit
from ..hdl.frame.values import Beats
from ..model.frame import Frame
from ..model.survivors import Survivors, scaled_words
from ..numeric.integers import exact
from ..options.config import Config
from ..options.option import PORT, Option, integer, refuse, require
from ..toolkit.lib.folds import in_turn
from ..toolkit.lib.memory import Store
from ..toolkit.lib.multiplier import fraction_of, multiply
from ..toolkit.lib.pipeline import choose, concat
from ..toolkit.lib.sweep import Sweep
from .claims import ANY_COPIES, LI, Bias, Words
from .method import Method

_MOST_PADDING = 32
# The model holds a frame's random words in memory.
_MOST_CHAIN_STEPS = 1 << 26
# What a word has left for the chance by default, once the proposal has taken its share.
_CHANCE_BITS = 16

_STEPS = Option(
    "steps",
    "STEPS",
    integer(1, 4096),
    "metropolis: steps of each survivor's chain.",
    default_rule="none; it is required",
    samples=(2, 1, 5),
)


def _settle(config: Config) -> Config:
    if not config.steps:
        require(
            "--steps",
            "--method metropolis",
            "a chain must be long enough to find the heavy particles. Give about 5 times the "
            "largest weight over the mean one, which can be 5 * N, and check it with "
            "`pfresample quality --method metropolis --steps 16,64,256 --weights FILE`",
        )
    if config.steps * config.max_outputs > _MOST_CHAIN_STEPS:
        refuse("--steps", f"steps times --outputs is at most {_MOST_CHAIN_STEPS}")
    return config


def _warnings(config: Config) -> Iterator[str]:
    if config.word_bits < (wanted := _CHANCE_BITS + config.index_bits):
        levels = max((1 << config.word_bits) // config.particles, 1)
        yield (
            f"With --random-bits {config.word_bits}, a chain can leave even the heaviest particle "
            f"once in {levels:,} steps, so a heavy particle gets too few copies however many the "
            f"steps. Use --random-bits {wanted}."
        )


def _model(config: Config, frame: Frame) -> Survivors:
    weights, size, bits = frame.weights, frame.size, config.word_bits
    current = np.arange(frame.outputs) % size
    for step in exact(frame.words, size << bits).reshape(-1, frame.outputs) * size:
        proposal, chance = (step >> bits).astype(np.int64), step & (1 << bits) - 1
        moves = scaled_words(chance, weights[current], bits) < weights[proposal]
        current = np.where(moves, proposal, current)
    return Survivors(current)


class Metropolis(Circuit):
    """Metropolis resampling: each survivor has a Markov chain in RAM, and each pass takes one step
    in every chain.

    Latency: mostly two multipliers' and a RAM's. Throughput: a step a clock.
    """

    def resample(self) -> Beats:
        config, frame, steps = self.config, self.frame, self.config.steps
        lap_end = Signal(range(config.max_outputs + _MOST_PADDING))
        sweep = Sweep("chain", self, self.steady("end", lap_end), steps + 1)
        real = sweep.position <= frame.last_output_beat
        valid, chain = sweep.valid & real, sweep.position[: len(frame.last_output_beat)]

        # Lap 0 takes no words: it moves chain r to its start, particle r mod n.
        starting = (sweep.lap == 0).named("starting")
        word = self.word_per_beat(sweep, (real & ~starting).value)
        scaled = multiply("scaled", word, frame.size)
        start = in_turn("start", valid.at(scaled.stage), frame.last_beat)
        proposal = choose(starting, start, scaled[config.word_bits :])
        proposal = proposal[: config.index_bits].reg("proposal")
        weight = self.stored("weight", proposal)

        chains = Store(self, "chains", config.index_bits + config.weight_bits, config.max_outputs)
        address = chain.at(scaled.stage - chains.latency)
        current = chains.read(address)
        bar = fraction_of("bar", current[config.index_bits :], scaled[: config.word_bits])
        moves = (starting | (bar < weight)).reg("moves")
        following = choose(moves, concat(proposal, weight), current).reg("following")
        loop = chains.write(chain, following, valid) - address.stage

        # A lap must not come back to a chain before its last step is in memory.
        padding = max(loop - (1 if config.outputs == PORT else config.max_outputs), 0)
        assert padding <= _MOST_PADDING
        self.m.d.comb += lap_end.eq(frame.last_output_beat.value + padding)
        return Beats(
            valid=valid & (sweep.lap == steps),
            last=(sweep.position == frame.last_output_beat).named("last"),
            index=following[: config.index_bits],
            clocks=lambda size, outputs: steps * (outputs + padding) + outputs,
        )


METHOD = Method(
    name="metropolis",
    summary="a Markov chain for each survivor, on ratios of weights",
    model=_model,
    circuit=Metropolis,
    options=(_STEPS,),
    settle=_settle,
    warnings=_warnings,
    needs={"steps": 2},
    citation=LI,
    clocks="(steps + 1) * M",
    variance="binomial",
    bias=Bias.SOME,
    copies=ANY_COPIES,
    words=Words(
        "steps * M",
        lambda config, weights, outputs: config.steps * outputs,
        bits=lambda config: _CHANCE_BITS + config.index_bits,
    ),
    ascending=False,
    zero_can_survive=True,
)
