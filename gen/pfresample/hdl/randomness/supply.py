"""The stream of random words that a method's circuit draws from."""

from typing import NamedTuple

from amaranth.hdl import Value
from amaranth.lib import stream, wiring

from ...toolkit.lib.buffers import Skid
from ...toolkit.lib.scope import Scope
from .rewind import Rewind
from .trivium import Trivium


class WordSupply(NamedTuple):
    stream: stream.Interface
    startup: int  #: clocks from a reset until the first word is there


def generated(scope: Scope, bits: int, seed: int | None, port_seed: Value) -> WordSupply:
    """Words from a generator. With no `seed`, it takes `port_seed` during reset."""
    generator = scope.add("generator", Trivium(bits, seed), lasting=True)
    scope.connect(generator.seed.eq(port_seed))
    return WordSupply(generator.o, generator.warm_up)


def registered(scope: Scope, words: WordSupply) -> WordSupply:
    skid = scope.add("words", Skid(words.stream.payload.shape()), lasting=True)
    wiring.connect(scope.m, words.stream, skid.i)
    return WordSupply(skid.o, words.startup + 1 + skid.latency)


def rewound(
    scope: Scope, words: WordSupply, in_flight: int, spent: Value, again: Value
) -> WordSupply:
    """The words, of which those that were drawn and not `spent` come `again`."""
    rewind = Rewind(words.stream.payload.shape(), in_flight, scope.device)
    wiring.connect(scope.m, words.stream, scope.add("rewind", rewind, lasting=True).i)
    scope.connect(rewind.spent.eq(spent), rewind.again.eq(again))
    return WordSupply(rewind.o, words.startup + rewind.latency)
