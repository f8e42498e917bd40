"""The circular mean. `numeric.circle` is its software form."""

import itertools

from amaranth.hdl import Array, Cat, Const, Mux, Signal, Value, signed
from amaranth.lib.wiring import In, Out

from ...numeric.circle import BITS, GUARD_BITS, PIECE_BITS, SINES, TURN_BITS, TURNS
from ...toolkit.devices import GENERIC, Device
from ...toolkit.lib.arithmetic import look_up
from ...toolkit.lib.block import Block, Datapath
from ...toolkit.lib.multiplier import multiply
from ...toolkit.lib.pipeline import Staged, choose, concat
from ...toolkit.lib.serial import Serial, SerialDivider

CENTRE = 1 << BITS - 1


class CirclePoint(Datapath):
    """Gives an angle's cosine and sine in offset binary, by interpolating in a table.

    Latency: 3 and a multiplier's, and 1 more to round an angle of over 16 bits. Throughput: an
    angle a clock.
    """

    def __init__(self, bits: int, device: Device = GENERIC) -> None:
        super().__init__({"angle": In(bits), "cosine": Out(BITS), "sine": Out(BITS)}, device)
        angle = self.moving("angle")
        if bits > BITS:
            angle = (angle[-BITS - 1 :] + 1)[1 : BITS + 1].reg("rounded")
        else:
            angle = angle << BITS - bits
        within, piece = angle[:PIECE_BITS].named("within"), angle[PIECE_BITS:-2].named("piece")
        odd, behind = angle[-2].named("odd_quadrant"), angle[-1].named("second_half")

        def along(name: str, table: tuple[int, ...]) -> Staged:
            slopes = [abs(end - start) for start, end in itertools.pairwise(table)]
            change = multiply(f"{name}_change", look_up(f"{name}_slope", slopes, piece), within)
            start = look_up(f"{name}_start", table[:-1], piece.at(change.stage - 1))
            start = concat(Const(1 << PIECE_BITS - 1, PIECE_BITS), start)
            value = start + change if table[0] < table[-1] else start - change
            return value[PIECE_BITS:][: BITS - 1].reg(name)

        def centred(name: str, size: Staged, negative: Staged) -> Staged:
            return choose(negative, CENTRE - size, size + CENTRE)[:BITS].reg(name)

        rising, falling = along("rising", SINES), along("falling", SINES[::-1])
        self.give(
            cosine=centred("x", choose(odd, rising, falling), odd ^ behind),
            sine=centred("y", choose(odd, falling, rising), behind),
        )


class Direction(Serial):
    """An iterative CORDIC that gives atan2 of a sine and a cosine in offset binary.

    Latency: 19. Throughput: one angle at a time.
    """

    def __init__(self, bits: int) -> None:
        super().__init__({"cosine": In(BITS), "sine": In(BITS), "angle": Out(bits)}, len(TURNS))
        found = min(bits, BITS)
        x = Signal(BITS + GUARD_BITS, reset_less=True)
        y = Signal(signed(BITS + GUARD_BITS + 2), reset_less=True)
        turned = Signal(TURN_BITS)
        behind, below = ~self.cosine[-1], y[-1]

        def facing_ahead(coordinate: Value) -> Value:
            value = Cat(Const(0, GUARD_BITS), coordinate[:-1], ~coordinate[-1]).as_signed()
            return Mux(behind, ~value, value)

        turn = Signal(signed(TURN_BITS))
        self.m.d.comb += turn.eq(Array(TURNS)[self.step])
        height = Mux(below, ~y, y)[:-1]
        rounding = Const(1 << TURN_BITS - found - 1, TURN_BITS - 1)
        self.iterate(x, facing_ahead(self.cosine), x + (height >> Cat(0, self.step)))
        self.iterate(y, facing_ahead(self.sine), Mux(below, y + x, y - x) << 1)
        self.iterate(turned, Cat(rounding, behind), Mux(below, turned - turn, turned + turn))
        self.m.d.comb += self.angle.eq(turned[-found:] << bits - found)


class CircularMean(Block):
    """Gives the weighted mean of angles: atan2 of their mean sine and mean cosine.

    The weighted sums are sampled at `start`, and the total must hold.

    Latency: 36. Throughput: one mean at a time.
    """

    def __init__(self, bits: int, total_bits: int) -> None:
        sums = {"cosines": In(total_bits + BITS), "sines": In(total_bits + BITS)}
        super().__init__({"start": In(1), **sums, "total": In(total_bits), "mean": Out(bits)})
        direction = self.add("direction", Direction(bits))
        for name in ("cosine", "sine"):
            divider = self.add(f"mean_{name}", SerialDivider(BITS, total_bits))
            summed = getattr(self, f"{name}s")
            self.drive(divider, start=self.start, dividend=summed, divisor=self.total)
            self.connect(getattr(direction, name).eq(divider.quotient))
        self.connect(direction.start.eq(divider.done), self.mean.eq(direction.angle))
        self.latency = divider.latency + direction.latency
