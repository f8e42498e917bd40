"""Products, in pieces that fit a device's multipliers."""

import operator

from amaranth.hdl import Const, Shape, ShapeLike
from amaranth.lib.wiring import In, Out

from ..devices import GENERIC, Device
from ..directives import WHOLE, ForYosys
from .block import Datapath, insert
from .pipeline import Staged, choose, combine, concat
from .twin import twin

_MOST_SHIFTED_TERMS = 4
_FEWEST_PRIMITIVE_BITS = 2

#: A value, and how far it is shifted left.
_Term = tuple[Staged, int]


def product_shape(left: Shape, right: Shape | int) -> Shape:
    if isinstance(right, Shape):
        return Shape(left.width + right.width, left.signed or right.signed)
    lowest = -(1 << left.width - 1) if left.signed else 0
    ends = [end * right for end in (lowest, lowest + (1 << left.width) - 1)]
    signed = min(ends) < 0
    return Shape(max((~end if end < 0 else end).bit_length() for end in ends) + signed, signed)


def _add_terms(name: str, terms: list[_Term]) -> _Term:
    if len(terms) == 1:
        return terms[0]
    half = len(terms) // 2
    (low, shift), (high, high_shift) = (_add_terms(name, t) for t in (terms[:half], terms[half:]))
    gap = high_shift - shift
    low = low.fit(Shape(max(len(low), gap + 1), low.shape.signed))
    upper = low.shift_right(gap) + high
    both = concat(low[:gap], upper)
    return (both.as_signed() if upper.shape.signed else both).reg(f"{name}_{shift}_{gap}"), shift


def _pieces(value: Staged, most_bits: int) -> list[_Term]:
    spare = value.shape.signed and value.pipe.scope.device.wider_sign_piece
    *lows, top = range(0, max(len(value) - spare, 1), most_bits)
    highest = value[top:].as_signed() if value.shape.signed else value[top:]
    return [*((value[low : low + most_bits], low) for low in lows), (highest, top)]


def _in_logic(name: str, left: Staged, right: Staged) -> Staged:
    """The product as a sum of a row for each bit of the shorter operand."""
    short, long = sorted((left, right), key=len)
    rows = [choose(short[bit], long, 0).named(f"{name}_row{bit}") for bit in range(len(short))]
    if short.shape.signed:
        rows[-1] = (-rows[-1]).reg(f"{name}_sign_row")
    product, _ = _add_terms(name, [(row, bit) for bit, row in enumerate(rows)])
    return product.fit(product_shape(left.shape, right.shape))


class Multiplier(Datapath):
    """A pipelined multiplier, made of partial products that each fit one DSP block.

    `right` is a shape, or a constant.

    Latency: 2, or 3 with a device's own registers, and log2 of the number of partial products. One
    that is made of logic may add 1. Throughput: a product a clock.
    """

    def __init__(self, left: ShapeLike, right: Shape | int, device: Device = GENERIC) -> None:
        shape = product_shape(Shape.cast(left), right)
        ports = {"left": In(left)} | ({} if isinstance(right, int) else {"right": In(right)})
        super().__init__({**ports, "product": Out(shape)}, device)

        factor = self.steady("right", Const(right)) if isinstance(right, int) else None
        operands = [self.moving("left"), self.moving("right") if factor is None else factor]
        if not device.multiplier:
            # A multiplier is only fast with registers of its own on both sides.
            operands = [operand.reg(f"{operand.name}_operand") for operand in operands]
        long_bits, short_bits = device.multiplier_bits
        if shape.signed:
            long_bits, short_bits = device.signed_multiplier_bits
        pairs = min(
            (
                [(a, b) for a in _pieces(long, long_bits) for b in _pieces(short, short_bits)]
                for long, short in (operands, operands[::-1])
            ),
            key=len,
        )
        keep: dict[str, int] = {WHOLE: 1} if device.product_registers > 1 else {}
        if len(pairs) > 1 and device.keeps_products:
            keep["keep"] = ForYosys(1)
        #: How many of the device's multipliers it takes.
        self.pieces, terms = 0, []
        for (a, a_low), (b, b_low) in pairs:
            name = f"part_{a_low}_by_{b_low}"
            small = len(pairs) > 1 and len(a) * len(b) <= device.largest_logic_piece
            part = _in_logic(name, a, b) if small else self._product(name, a, b, keep)
            terms.append((part, a_low + b_low))
            self.pieces += not small and min(len(a), len(b)) >= _FEWEST_PRIMITIVE_BITS
        product, _ = _add_terms("sum", sorted(terms, key=lambda term: term[1]))
        self.give(product=product.fit(shape))

    def _product(self, name: str, a: Staged, b: Staged, attributes: dict[str, int]) -> Staged:
        if not self.device.multiplier or min(len(a), len(b)) < _FEWEST_PRIMITIVE_BITS:
            product = combine(operator.mul, a, b).reg(name, **attributes)
            for _ in range(self.device.product_registers - 1):
                product = product.reg(f"{name}_result", **attributes)
            return product
        unit = self.add(name, twin(self.device.multiplier, a.shape, b.shape))
        self.drive(unit, left=a, right=b, advance=self.advance)
        return self.pipe.enter(name, unit.product, unit.latency)


def multiply(name: str, left: Staged, right: Staged | int) -> Staged:
    """The full product, signed if an operand is. Latency: that of `Multiplier`.

    A constant with few bits set takes adders instead, and a power of two takes nothing.
    """
    device = left.pipe.scope.device
    if isinstance(right, Staged):
        if right.constant is None:
            multiplier = twin(Multiplier, left.shape, right.shape, device)
            return insert(f"{name}_multiplier", multiplier, left=left, right=right)[0].named(name)
        right = right.constant
    if right == 0:
        return left.pipe.enter(name, Const(0), left.stage)
    shifts = [shift for shift in range(right.bit_length() + 1) if right >> shift & 1]
    if right > 0 and len(shifts) > 2 and shifts[-1] - shifts[0] < len(shifts):
        # A run of ones takes one subtraction.
        odd = product_shape(left.shape, right >> shifts[0])
        product = ((left << len(shifts)) - left).fit(odd).reg(name)
    elif right > 0 and len(shifts) <= _MOST_SHIFTED_TERMS:
        product, _ = _add_terms(name, [(left, shift) for shift in shifts])
    else:
        multiplier = twin(Multiplier, left.shape, right >> shifts[0], device)
        (product,) = insert(f"{name}_multiplier", multiplier, left=left)
    return (product << shifts[0]).fit(product_shape(left.shape, right)).named(name)


def fraction_of(name: str, value: Staged, word: Staged) -> Staged:
    """`U * value >> B`, for a random word U of B bits. Latency: that of `multiply`."""
    return multiply(name, value, word).shift_right(len(word))
