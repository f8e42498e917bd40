"""Pipelines that align their own operands.

A `Staged` is a value together with the stage at which it exists. Operators delay the earlier
operand to meet the later one, so a data path reads as its formula, with `.reg()` wherever it
needs a register. Widths and signs follow Amaranth's rules: `a - b` is signed, and a slice is not.

A pipeline's registers are in a module of their own, so a `with m.If(...)` around the code that asks
for one cannot become part of its enable.
"""

import operator
from collections.abc import Callable, Iterable, Mapping
from dataclasses import KW_ONLY, dataclass
from typing import TYPE_CHECKING, Any, ClassVar, NoReturn, TypeAlias

from amaranth.hdl import Cat, Const, Mux, Shape, ShapeLike, Signal, Value

if TYPE_CHECKING:
    from .scope import Scope


@dataclass(frozen=True, eq=False)
class Source:
    """Where a pipeline's beats begin, if they can be paused there so that none need stall."""

    room: Signal  #: no beat begins while this is low
    stage: int


@dataclass(frozen=True, eq=False)
class Pipeline:
    """Stages that all move when `advance` is high. Beats enter at stage `start`.

    While `clear` is high, its valid flags and accumulators are held at their first values.
    """

    scope: "Scope"
    advance: Value
    _: KW_ONLY
    start: int = 0
    clear: Value | None = None
    source: Source | None = None

    steady: ClassVar[bool] = False

    def enter(self, name: str, value: Value, stage: int | None = None) -> "Staged":
        return Staged(self, name, value, self.start if stage is None else stage)

    def enter_valid(self, value: Value, stage: int | None = None) -> "Staged":
        """As `enter`, for the flag that marks real beats. Only its registers have a reset."""
        return Staged(self, "valid", value, self.start if stage is None else stage, resets=True)


class Steady(Pipeline):
    """Values that hold while all the beats of a burst pass. Their stage says when they settle.

    No beat passes more than one stage a clock, so they need neither delays nor an enable.
    """

    steady = True


def _binary(function: Callable[[Any, Any], Any]) -> Callable[["Staged", "Operand"], "Staged"]:
    return lambda left, right: combine(function, left, right)


class Staged:
    def __init__(
        self, pipe: Pipeline, name: str, value: Value, stage: int, *, resets: bool = False
    ) -> None:
        self.pipe = pipe
        self.name = name
        self.value = Value.cast(value)
        self.stage = stage
        self.resets = resets
        self._delayed: Staged | None = None

    @property
    def shape(self) -> Shape:
        return self.value.shape()

    @property
    def constant(self) -> int | None:
        """Its value, if that is known before the circuit runs."""
        return self.value.value if isinstance(self.value, Const) else None

    def reg(self, name: str, **attributes: int) -> "Staged":
        """The value after a register, one stage on."""
        if self.constant is not None:
            return self
        pipe, stage = self.pipe, self.stage + 1
        register = pipe.scope.signal(
            name, self.shape, stage, reset_less=not self.resets, attrs=attributes
        )
        pipe.scope.update(register, self.value, pipe.advance, pipe.clear if self.resets else None)
        return Staged(pipe, name, register, stage, resets=self.resets)

    def duplicate(self, name: str) -> "Staged":
        """A duplicate register: as `reg`, but synthesis keeps it apart from others like it."""
        return self.reg(name, syn_preserve=1) if len(self) else self.at(self.stage + 1)

    def named(self, name: str) -> "Staged":
        """The same value, under the name that its delayed copies take in the Verilog."""
        return Staged(self.pipe, name, self.value, self.stage, resets=self.resets)

    def at(self, stage: int) -> "Staged":
        """The value delayed to `stage`, or as it is if it is there or later already."""
        if self.pipe.steady or self.constant is not None or not len(self):
            return Staged(self.pipe, self.name, self.value, max(stage, self.stage))
        staged = self
        while staged.stage < stage:
            if staged._delayed is None:
                staged._delayed = staged.reg(f"{self.name}_s{staged.stage + 1}").named(self.name)
            staged = staged._delayed
        if stage > self.stage + 1 and not self.resets:
            staged.value.attrs.update(self.pipe.scope.device.end_of_delay)
        return staged

    def fit(self, shape: ShapeLike) -> "Staged":
        """The number modulo `2**width`, in a shape. A plain width means an unsigned one."""
        shape = Shape.cast(shape)
        if shape == self.shape:
            return self
        fill = self[-1] if self.shape.signed else Const(0)
        missing = shape.width - len(self)
        bits = self[: shape.width] if missing <= 0 else concat(self, *[fill] * missing)
        return bits.as_signed() if shape.signed else bits

    def as_signed(self) -> "Staged":
        return combine(lambda value: value.as_signed(), self)

    def split(self, parts: int) -> list["Staged"]:
        """Equal unsigned parts, the lowest first."""
        bits, rest = divmod(len(self), parts)
        if rest:
            raise ValueError(
                f"{self.name} has {len(self)} bits, which make no {parts} equal parts."
            )
        if parts == 1:
            return [self.fit(bits)]
        return [
            self[part * bits : (part + 1) * bits].named(f"{self.name}_lane{part}")
            for part in range(parts)
        ]

    def unpack(self, widths: Mapping[str, int]) -> dict[str, "Staged"]:
        """Unsigned fields of these names and widths, the first lowest. It undoes `concat`."""
        fields, low = {}, 0
        for name, bits in widths.items():
            fields[name], low = self[low : low + bits].named(name), low + bits
        return fields

    def __bool__(self) -> NoReturn:
        raise TypeError(f"{self.name} is known only when the circuit runs. Use `choose`.")

    def __len__(self) -> int:
        return len(self.value)

    def __getitem__(self, key: int | slice) -> "Staged":
        return combine(lambda value: value[key], self)

    def __invert__(self) -> "Staged":
        return combine(operator.invert, self)

    def __neg__(self) -> "Staged":
        return combine(operator.neg, self)

    def __lshift__(self, distance: "Staged | int") -> "Staged":
        if isinstance(distance, Staged):
            return combine(operator.lshift, self, distance)
        return combine(lambda value: value.shift_left(distance), self)

    def shift_right(self, distance: int) -> "Staged":
        """The value over `2**distance`, rounded down, and so many bits narrower."""
        return combine(lambda value: value.shift_right(distance), self)

    def __and__(self, other: "Operand") -> "Staged":
        both = combine(operator.and_, self, other)
        # A valid flag is often narrowed in several ways, and each is delayed beside the others.
        if self.resets and isinstance(other, Staged):
            return both.named(f"{self.name}_and_{other.name}")
        return both

    def __rsub__(self, left: int) -> "Staged":
        return combine(operator.sub, left, self)

    __add__ = __radd__ = _binary(operator.add)
    __sub__ = _binary(operator.sub)
    __or__ = _binary(operator.or_)
    __xor__ = _binary(operator.xor)
    __rshift__ = _binary(operator.rshift)
    __lt__ = _binary(operator.lt)
    __le__ = _binary(operator.le)
    __gt__ = _binary(operator.gt)
    __ge__ = _binary(operator.ge)
    __eq__ = _binary(operator.eq)  # type: ignore[assignment]
    __ne__ = _binary(operator.ne)  # type: ignore[assignment]


Operand: TypeAlias = Staged | Const | int


def leader(operands: Iterable[Staged]) -> Staged:
    """The first operand that moves, or the first of all if none does."""
    operands = list(operands)
    first, *others = [operand for operand in operands if not operand.pipe.steady] or operands[:1]
    for other in others:
        if other.pipe is not first.pipe:
            raise ValueError(f"{first.name} and {other.name} are in different pipelines.")
    return first


def align(*operands: Staged) -> list[Staged]:
    """The operands, all at the stage of the latest."""
    leader(operands)
    stage = max(operand.stage for operand in operands)
    return [operand.at(stage) for operand in operands]


def combine(function: Callable[..., Value], *operands: Operand) -> Staged:
    """Applies a combinational function of Amaranth values to aligned operands."""
    for operand in operands:
        if not isinstance(operand, Operand):
            raise TypeError(f"{operand!r} has no stage. Bring it in with `Pipeline.enter`.")
    staged = [operand for operand in operands if isinstance(operand, Staged)]
    first, stage = leader(staged), max(operand.stage for operand in staged)
    values = [each.at(stage).value if isinstance(each, Staged) else each for each in operands]
    resets = any(operand.resets and not operand.pipe.steady for operand in staged)
    return Staged(first.pipe, first.name, function(*values), stage, resets=resets)


def concat(*parts: Operand) -> Staged:
    """The parts side by side, the first lowest. The result is unsigned."""
    return combine(Cat, *parts)


def choose(condition: Staged, if_set: Operand, otherwise: Operand) -> Staged:
    result = combine(Mux, condition, if_set, otherwise)
    data = [each for each in (if_set, otherwise) if isinstance(each, Staged)]
    return result.named(data[-1].name) if data else result


def select(word: Staged, number: Staged, bits: int) -> Staged:
    """The part with this number, of a word that is made of parts of `bits` bits."""
    if not len(number):
        return word[:bits]
    return combine(lambda word, number: word.word_select(number, bits), word, number)
