"""Independent Metropolis-Hastings resampling."""

from collections.abc import Iterator

import numpy as np
from amaranth.hdl import Const, Mux, Value
from amaranth.lib.wiring import In, Out

from ..hdl.frame.circuit import Circuit
from ..hdl.frame.peak import peak
from ..hdl.frame.values import Beats
from ..model.frame import Frame
from ..model.survivors import Survivors
from ..options.config import Config
from ..options.option import PORT, Option, integer
from ..toolkit.lib.block import Datapath, insert
from ..toolkit.lib.divider import divide
from ..toolkit.lib.folds import Fold, in_turn
from ..toolkit.lib.pipeline import choose, concat
from ..toolkit.lib.sweep import Sweep
from .claims import ANY_COPIES, LI, WORD_PER_DRAW, Bias, Words
from .method import Method

_SHORTEST_BURN_IN = 16

_BURN_IN = Option(
    "burn_in",
    "STEPS",
    integer(0, 1 << 20),
    "imh: steps of the chain before the first survivor.",
    default_rule=f"{_SHORTEST_BURN_IN}, or what offers the chain every particle",
    samples=(2, 0, 1, 25),
)


def _unoffered(config: Config) -> int:
    """The particles that M steps leave out, at the smallest M that the core can have."""
    return config.particles - (1 if config.outputs == PORT else config.outputs)


def _settle(config: Config) -> Config:
    if config.burn_in is not None:
        return config
    return config.settled(burn_in=max(_SHORTEST_BURN_IN, _unoffered(config)))


def _warnings(config: Config) -> Iterator[str]:
    if config.burn_in < _unoffered(config):
        yield (
            f"With an M below {config.particles - config.burn_in}, the chain is never offered the "
            f"last particles of a frame of {config.particles}. A --burn-in of {_unoffered(config)} "
            "offers it every particle."
        )


def _model(config: Config, frame: Frame) -> Survivors:
    weights, current, chain = frame.weights.tolist(), int(np.argmax(frame.weights)), []
    for step, word in enumerate(frame.words.tolist()):
        offered = step % len(weights)
        if word * weights[current] < weights[offered] << config.word_bits:
            current = offered
        chain.append(current)
    return Survivors(np.array(chain[config.burn_in :]))


class Chain(Datapath):
    """The accept test of a Metropolis-Hastings chain: it moves to an offered particle with
    probability min(1, offered weight / current weight).

    It moves if `word * current < weight * 2**word_bits`, and `current` is at first `start`. A
    divider solves that for `current`, so that the loop is one comparison. It must be reset after
    each frame.

    Latency: `weight_bits` + 4. Throughput: a step a clock.
    """

    def __init__(self, weight_bits: int, word_bits: int) -> None:
        weights = dict.fromkeys(("start", "weight"), In(weight_bits))
        super().__init__({"valid": In(1), **weights, "word": In(word_bits), "moves": Out(1)})
        valid, weight, word = self.marking(), self.moving("weight"), self.moving("word")

        below = concat(Const(-1, word_bits), (weight - 1)[:weight_bits].reg("weight_less_one"))
        beyond = (below[weight_bits:] >= word).reg("beyond_every_weight")
        most, _ = divide("most", below, word, weight_bits)
        # The chain moves if its current weight is below `bar`.
        bar = choose(beyond, 1 << weight_bits, most + 1)
        bar = choose((weight != 0).reg("some"), bar, 0).reg("bar")

        # The state is the current weight and whether the chain has left its start.
        leaves_start = (self.steady_input("start") < bar).reg("leaves_start")

        def step(state: Value, offer: Value, bar: Value, leaves_start: Value) -> Value:
            return Mux(Mux(state[-1], state[:-1] < bar, leaves_start), offer, state)

        offer = concat(weight, Const(1))
        state = Fold("current", len(offer), valid, step, offer, bar, leaves_start).before
        self.give(moves=choose(state[-1], state[:-1] < bar, leaves_start).reg("moved"))


class Imh(Circuit):
    """Independent Metropolis-Hastings resampling: one chain is offered the particles in turn.

    Latency: mostly a `Chain`'s. Throughput: a frame in `METHOD.clocks`.
    """

    def resample(self) -> Beats:
        config, frame, burn_in = self.config, self.frame, self.config.burn_in
        sweep = Sweep("step", self, frame.last_output_beat + burn_in)
        start_weight, start = peak(self)
        (moves,) = insert(
            "chain",
            Chain(config.weight_bits, config.word_bits),
            valid=sweep.valid,
            start=start_weight,
            weight=self.stored("weight", in_turn("offered", sweep.valid, frame.last_beat)),
            word=self.word_per_beat(sweep),
        )
        offer = concat(in_turn("judged", sweep.valid.at(moves.stage), frame.last_beat), Const(1))
        latest = Fold("latest", len(offer), sweep.valid & moves, lambda _, new: new, offer).after
        return Beats(
            valid=(sweep.valid & (sweep.position >= burn_in)).named("surviving"),
            last=sweep.last,
            index=choose(latest[-1], latest[:-1], start).reg("survivor"),
            clocks=lambda size, outputs: burn_in + outputs,
        )


METHOD = Method(
    name="imh",
    summary="one Markov chain that is offered the particles in turn",
    model=_model,
    circuit=Imh,
    options=(_BURN_IN,),
    settle=_settle,
    warnings=_warnings,
    citation=LI,
    clocks="burn_in + M",
    variance="high",
    bias=Bias.SOME,
    copies=ANY_COPIES,
    words=Words(
        "burn_in + M",
        lambda config, weights, outputs: config.burn_in + outputs,
        bits=WORD_PER_DRAW.bits,
    ),
    ascending=False,
)
