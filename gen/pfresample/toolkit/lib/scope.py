# amaranth: UnusedElaboratable=no
"""The inside of one component: its module, its names, and the ends of its pipelines."""

import itertools
from typing import Any, TypeVar

from amaranth.hdl import Const, Module, ResetInserter, ShapeLike, Signal, Value, ValueLike
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out

from ...errors import InputError
from ..devices import GENERIC, Device
from .pipeline import Pipeline, Source, Staged, Steady, align

_Child = TypeVar("_Child")


def piped(**fields: ShapeLike) -> wiring.Signature:
    """The end of a pipeline. Its beats move on in each clock in which `advance` is high.

    Unlike a stream's `ready`, `advance` must not wait for `valid`: the next beat may be far back.
    """
    members = {name: Out(shape) for name, shape in fields.items()}
    return wiring.Signature({"valid": Out(1), "advance": In(1, init=1), **members})


class Scope:
    """Collects the logic of one module.

    While `restart` is high, its pipelines are cleared and its children are held in reset.
    """

    def __init__(
        self, device: Device = GENERIC, restart: Value | None = None, within: "Scope | None" = None
    ) -> None:
        self.device, self._restart = device, restart
        self._steady = Steady(self, Const(1))
        self.m: Module = within.m if within else Module()
        self._names: set[str] = within._names if within else set()
        # No `with m.If(...)` is ever open on this module, whatever the caller is in.
        self._pipelines: Module = within._pipelines if within else Module()
        self._whole: Scope = within._whole if within else self
        #: The bits in the device's own block RAMs, here and in the children.
        self.ram_bits = 0
        if not within:
            self.m.submodules += self._pipelines

    @property
    def restart(self) -> Value | None:
        return self._restart

    def restarted_by(self, restart: Value) -> "Scope":
        """A part of the same module that has a `restart` of its own."""
        return Scope(self.device, restart, within=self)

    def connect(self, *assignments: Any) -> None:
        """Combinational assignments that hold whatever `m.If` the caller is in."""
        self._pipelines.d.comb += assignments

    def drive(self, block: Any, **inputs: Staged | ValueLike) -> None:
        """Connects a block's inputs by name. Unlike `insert`, it delays none of them."""
        for name, each in inputs.items():
            self.connect(getattr(block, name).eq(each.value if isinstance(each, Staged) else each))

    def update(
        self, register: Signal, value: ValueLike, when: Value, clear: Value | None = None
    ) -> None:
        """Gives a register its next value, whatever `m.If` the caller is in."""
        m = self._pipelines
        with m.If(when):
            m.d.sync += register.eq(value)
        if clear is not None:
            with m.If(clear):
                m.d.sync += register.eq(register.init)

    def refuse_condition(self, name: str) -> None:
        """For what keeps state: under an `m.If`, it would seem to obey a condition, and not."""
        if self.m.domain._depth:
            raise ValueError(f"{name} is made inside `with m.If(...)`. Put that in its `when`.")

    def signal(self, name: str, shape: ShapeLike = 1, stage: int = 0, **options: Any) -> Signal:
        """A signal. If its name is in use, its stage tells it apart."""
        return Signal(shape, name=self._fresh(name, f"{name}_s{stage}"), **options)

    def add(self, name: str, child: _Child, *, lasting: bool = False) -> _Child:
        """Makes `child` a submodule. One that is `lasting` is not reset by `restart`."""
        return self.add_cleared_by(name, child, None if lasting else self.restart)

    def add_cleared_by(self, name: str, child: _Child, clear: Value | None) -> _Child:
        self._whole.ram_bits += getattr(child, "ram_bits", 0)
        if self._whole.ram_bits > self.device.most_ram_bits:
            raise InputError(
                f"--device {self.device.name} cannot be honoured: the design has more than "
                f"{self.device.most_ram_bits:,} bits of block RAM, which is far past any such part."
            )
        cleared = child if clear is None else ResetInserter(clear)(child)
        self.m.submodules[self._fresh(name, f"{name}_unit")] = cleared
        return child

    def pipeline(self, name: str, start: int = 0, source: Source | None = None) -> Pipeline:
        """A new pipeline. Whatever ends it drives its `advance`."""
        advance = self.signal(f"{name}_advance", init=1)
        return Pipeline(self, advance, start=start, clear=self.restart, source=source)

    def steady(self, name: str, value: Value, stage: int = 0) -> Staged:
        """A value that holds while the beats pass, from `stage` on."""
        return self._steady.enter(name, value, stage)

    def relayed(self, name: str, flag: Value, clocks: int = 1) -> Value:
        """A flag for one corner of a design that spans its part: so many clocks late, and from a
        duplicate register. In any other design, the flag itself.
        """
        if not self.device.spans_part:
            return flag
        on_its_way = Pipeline(self, Const(1)).enter_valid(flag).named(name).at(clocks - 1)
        return on_its_way.duplicate(name).value

    def send(self, port: Any, valid: Staged, **fields: Staged) -> int:
        """Ends a pipeline in a `piped` port, and returns the stage at which it does."""
        valid, *values = align(valid, *fields.values())
        self.connect(port.valid.eq(valid.value), valid.pipe.advance.eq(port.advance))
        self.drive(port, **dict(zip(fields, values, strict=True)))
        return valid.stage

    def receive(self, port: Any, stage: int = 0, source: Source | None = None) -> dict[str, Staged]:
        """Continues a `piped` port as a pipeline. Returns `valid` and the fields, by name."""
        pipe = Pipeline(self, port.advance, start=stage, clear=self.restart, source=source)
        names = [name for name in port.signature.members if name not in ("valid", "advance")]
        fields = {name: pipe.enter(name, getattr(port, name)) for name in names}
        return {"valid": pipe.enter_valid(port.valid), **fields}

    def through(self, block: Any, valid: Staged, **fields: Staged) -> dict[str, Staged]:
        """Sends beats to a block's port `i`, and receives those of its port `o`."""
        return self.receive(block.o, self.send(block.i, valid, **fields) + block.latency)

    def _fresh(self, name: str, second_choice: str) -> str:
        numbered = (f"{second_choice}_{number}" for number in itertools.count(2))
        choices = itertools.chain((name, second_choice), numbered)
        name = next(choice for choice in choices if choice not in self._names)
        self._names.add(name)
        return name
