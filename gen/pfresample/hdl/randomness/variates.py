"""Exponential variates from uniform words. `numeric.logarithm` is the software form."""

from amaranth.hdl import Const
from amaranth.lib import stream, wiring
from amaranth.lib.wiring import In, Out

from ...numeric import logarithm
from ...toolkit.devices import GENERIC, Device
from ...toolkit.lib.arithmetic import look_up
from ...toolkit.lib.block import Block, Datapath, insert
from ...toolkit.lib.buffers import drain
from ...toolkit.lib.multiplier import fraction_of
from ...toolkit.lib.pipeline import Staged, choose, concat
from .trivium import Trivium


class Logarithm(Datapath):
    """Gives -log2 of a word that is read as a fraction below 1, by normalising it and interpolating
    in a table.

    That is `-log2((word + 1/2) / 2**bits)`.

    Latency: 5 + `bits.bit_length()`, with a portable multiplier. Throughput: a word a clock.
    """

    def __init__(self, bits: int, device: Device = GENERIC) -> None:
        super().__init__({"word": In(bits), "variate": Out(logarithm.variate_bits(bits))}, device)
        normal = concat(Const(1), self.moving("word"))
        zeros: list[Staged] = []
        for distance in (1 << power for power in reversed(range(bits.bit_length()))):
            empty = (normal[-distance:] == 0).named(f"top{distance}_empty")
            normal = choose(empty, normal << distance, normal)[: bits + 1].reg(f"shifted{distance}")
            zeros.insert(0, empty)

        mantissa = (normal << logarithm.MANTISSA_BITS)[-logarithm.MANTISSA_BITS - 1 : -1]
        offset = mantissa[: logarithm.OFFSET_BITS].named("offset")
        segment = mantissa[logarithm.OFFSET_BITS :].named("segment")
        starts, rises = logarithm.tables()
        climb = fraction_of("climb", look_up("rise", rises, segment), offset)
        start = look_up("start", starts, segment.at(climb.stage - 1))
        fraction = (start + climb)[logarithm.GUARD_BITS :].reg("fraction")
        whole = (concat(*zeros) + 1).named("whole") << logarithm.FRACTION_BITS
        self.give(variate=(whole - fraction).fit(len(self.variate)).reg("difference"))


class Variates(Block):
    """A generator of exponentially distributed random numbers: -log2 of uniform ones.

    The first is there `startup` clocks after a reset.

    Latency: a `Logarithm`'s and 1. Throughput: a variate a clock.
    """

    def __init__(self, word_bits: int, seed: int | None, device: Device = GENERIC) -> None:
        variates = stream.Signature(logarithm.variate_bits(word_bits))
        super().__init__({"seed": In(64), "o": Out(variates)}, device)
        generator, pipe = self.add("generator", Trivium(word_bits, seed)), self.pipeline("words")
        self.m.d.comb += [generator.seed.eq(self.seed), generator.o.ready.eq(pipe.advance)]
        word = pipe.enter("word", generator.o.payload)
        (variate,) = insert("logarithm", Logarithm(word_bits, device), word=word)
        outlet, self.latency = drain(pipe.enter_valid(generator.o.valid), variate)
        wiring.connect(self.m, outlet, wiring.flipped(self.o))
        self.startup = generator.warm_up + self.latency + 1
