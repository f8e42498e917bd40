"""The built-in generator. `numeric.trivium` is its software form."""

from amaranth.hdl import Cat, Const, Module, Signal, Value
from amaranth.lib import stream
from amaranth.lib.wiring import In, Out

from ...numeric import trivium
from ...toolkit.lib.block import Block


def _advance(m: Module, name: str, state: list[Value], steps: int) -> tuple[list[Value], Value]:
    """The state after so many steps, and their keystream, as combinational logic."""
    keystream = []
    for done in range(0, steps, trivium.PARALLEL_STEPS):
        count = min(steps - done, trivium.PARALLEL_STEPS)
        a, b, c = ([register[tap : tap + count] for tap in range(46)] for register in state)
        from_a, from_b, from_c = (Signal(count, name=f"{r}_out_{name}{done}") for r in "abc")
        m.d.comb += [from_a.eq(a[0] ^ a[27]), from_b.eq(b[0] ^ b[15]), from_c.eq(c[0] ^ c[45])]
        keystream.append(from_a ^ from_b ^ from_c)
        feedback = (
            from_c ^ c[1] & c[2] ^ a[24],
            from_a ^ a[1] & a[2] ^ b[6],
            from_b ^ b[1] & b[2] ^ c[24],
        )
        shifted = [Cat(old[count:], new) for old, new in zip(state, feedback, strict=True)]
        names = [f"{register}_{name}{done + count}" for register in "abc"]
        state = [Signal(len(new), name=each) for each, new in zip(names, shifted, strict=True)]
        m.d.comb += [signal.eq(new) for signal, new in zip(state, shifted, strict=True)]
    return state, Cat(keystream)


class Trivium(Block):
    """A pseudo-random number generator: the keystream of the Trivium cipher.

    A constant seed is warmed up when the core is generated, so the first word is there at once.
    With `seed=None` the key is the `seed` input during reset, and `warm_up` clocks follow.

    Latency: 0. Throughput: `bits` bits a clock.
    """

    latency = 0

    def __init__(self, bits: int, seed: int | None) -> None:
        self._bits = bits
        self.warm_up = 1 + trivium.WARM_UP_STEPS // bits if seed is None else 0
        super().__init__({"seed": In(64), "o": Out(stream.Signature(bits))})
        m, keyed_later = self.m, seed is None
        state = [
            Signal(length, name=name, init=init, reset_less=keyed_later)
            for name, length, init in zip(
                "abc", trivium.LENGTHS, trivium.warmed_up(seed or 0), strict=True
            )
        ]
        following, keystream = _advance(m, "after", state, bits)
        m.d.comb += self.o.payload.eq(keystream)
        with m.If(self.o.ready | ~self.o.valid):
            m.d.sync += [old.eq(new) for old, new in zip(state, following, strict=True)]
        if keyed_later:
            self._load_key(m, state)
        else:
            m.d.comb += self.o.valid.eq(1)

    def _load_key(self, m: Module, state: list[Value]) -> None:
        # In the first clock after a reset, `key` holds what `seed` was in the reset's last.
        key = Signal(64, reset_less=True)
        fresh = Signal(init=1)
        warming = Signal(range(self.warm_up), init=self.warm_up - 1)
        m.d.sync += [key.eq(self.seed), fresh.eq(0)]
        with m.If(~self.o.valid):
            m.d.sync += [warming.eq(warming - 1), self.o.valid.eq(warming == 0)]

        blank = [Const(*pair) for pair in zip(trivium.keyed(0), trivium.LENGTHS, strict=True)]
        blank[0] = blank[0] | key.shift_left(trivium.KEY_OFFSET)
        # The steps that do not fill a clock are taken as the key is loaded.
        loaded, _ = _advance(m, "keyed", blank, trivium.WARM_UP_STEPS % self._bits)
        with m.If(fresh):
            m.d.sync += [old.eq(new) for old, new in zip(state, loaded, strict=True)]
