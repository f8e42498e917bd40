"""Noise for the survivors. `numeric.noise` is its software form."""

import operator

from amaranth.hdl import Cat, Const, Mux, Shape, Value, signed
from amaranth.lib import data, stream, wiring
from amaranth.lib.wiring import In, Out
from amaranth.utils import ceil_log2

from ...numeric import noise
from ...numeric.noise import FINE_BITS, SCALE_FRACTION_BITS, STEP_BITS, WORD_BITS, Gain
from ...options.state import StateField
from ...toolkit.devices import GENERIC, Device
from ...toolkit.lib.arithmetic import look_up, reduce_pairs
from ...toolkit.lib.block import Block, Datapath
from ...toolkit.lib.buffers import drain
from ...toolkit.lib.multiplier import multiply
from ...toolkit.lib.pipeline import Staged, choose, combine, concat
from ..randomness.trivium import Trivium

VARIATE = Shape.cast(range(-noise.LARGEST, noise.LARGEST + 1))


class NormalSource(Block):
    """A generator of nearly Gaussian noise, as sums of uniform numbers: one sample for each state
    field of each lane.

    Its keys come from the seed, but differ from the method's. With `seed=None` that is the `seed`
    input during reset. It is valid from `warm_up` clocks after a reset, and stays so.

    Latency: 4. Throughput: a beat a clock.
    """

    def __init__(self, fields: int, lanes: int, seed: int | None) -> None:
        layout = data.ArrayLayout(data.ArrayLayout(VARIATE, fields), lanes)
        super().__init__(
            {"seed": In(64 if seed is None else 0), "o": Out(stream.Signature(layout))}
        )
        m, pipe = self.m, self.pipeline("dice")
        sources = []
        words: list[list[Staged]] = [[] for _ in range(lanes)]
        for number, (key, served) in enumerate(noise.generators(fields)):
            source = Trivium(WORD_BITS * served * lanes, None if seed is None else seed ^ key)
            sources.append(self.add(f"generator{number}", source))
            m.d.comb += source.seed.eq(self.seed ^ key)
            keystream = pipe.enter("words", source.o.payload).reg(f"words{number}")
            for lane, part in zip(words, keystream.split(lanes), strict=True):
                lane += part.split(served)
        valid = pipe.enter_valid(Cat(source.o.valid for source in sources).all())
        m.d.comb += [source.o.ready.eq(valid.value & pipe.advance) for source in sources]

        variates = [
            _variate(f"lane{lane}_field{field}", word)
            for lane, each in enumerate(words)
            for field, word in enumerate(each)
        ]
        result, self.latency = drain(valid, concat(*variates))
        wiring.connect(m, result, wiring.flipped(self.o))
        self.warm_up = max(max(source.warm_up for source in sources), 1) + self.latency


def _variate(name: str, word: Staged) -> Staged:
    dice = word[FINE_BITS:].split(noise.DICE)
    pairs = [one + other for one, other in zip(dice[::2], dice[1::2], strict=True)]
    thrown = reduce_pairs(f"{name}_dice", operator.add, pairs)
    fine = word[:FINE_BITS].named(f"{name}_fine")
    return (concat(Const(0, 1), fine, thrown) - noise.LARGEST).fit(VARIATE)


class GainOfOutputs(Datapath):
    """Gives the noise's gain, which falls as the number of survivors M grows, from two tables that
    M's seven leading bits address.

    Latency: 2 and a multiplier's. Throughput: a value a clock.
    """

    def __init__(self, gain: Gain, device: Device = GENERIC) -> None:
        bits = len(gain.octaves)
        super().__init__({"outputs": In(bits), "gain": Out(gain(1).bit_length())}, device)

        def by_leading_one(outputs: Value) -> Value:
            padded = Cat(Const(0, STEP_BITS), outputs)
            found: Value = Const(0, STEP_BITS + ceil_log2(bits))
            for octave in range(1, bits):
                found = Mux(outputs[octave], Cat(padded[octave:][:STEP_BITS], Const(octave)), found)
            return found

        leading = combine(by_leading_one, self.steady_input("outputs")).reg("leading")
        product = multiply(
            "product",
            look_up("of_octave", gain.octaves, leading[STEP_BITS:]),
            look_up("of_step", gain.steps, leading[:STEP_BITS]),
        )
        self.give(gain=product[noise.STEP_FRACTION_BITS :])


class NoiseAdder(Datapath):
    """Adds a scaled noise sample to a state field. Angles wrap, and other numbers saturate.

    Latency: a multiplier's and 1, and 1 more to saturate. Throughput: a value a clock.
    """

    def __init__(self, field: StateField, scale_bits: int, device: Device = GENERIC) -> None:
        shape = Shape(field.bits, field.signed)
        operands = {"value": In(shape), "variate": In(VARIATE), "scale": In(scale_bits)}
        super().__init__({**operands, "moved": Out(shape)}, device)
        step = multiply("step", self.moving("variate"), self.steady_input("scale"))
        # A one below the value's last bit rounds the step to the nearest.
        halves = (self.moving("value") << 1 | Const(1)) + step.shift_right(SCALE_FRACTION_BITS - 1)
        moved = halves.shift_right(1)
        if field.kind == "a":
            self.give(moved=moved.fit(shape).reg("wrapped"))
            return
        moved = moved.fit(signed(max(len(moved), field.bits + 1))).reg("unbounded")
        beyond = moved[field.bits - field.signed :]
        inside = (beyond == 0) | (~beyond == 0) if field.signed else beyond == 0
        end = choose(moved[-1], Const(field.lowest, shape), Const(field.highest, shape))
        self.give(moved=choose(inside, moved.fit(shape), end).reg("saturated"))
