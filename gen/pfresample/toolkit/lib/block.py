"""Components that are whole once they are constructed."""

from collections.abc import Mapping

from amaranth.hdl import Module, Value
from amaranth.lib import wiring
from amaranth.lib.wiring import In

from ..devices import GENERIC, Device
from .pipeline import Pipeline, Staged, leader
from .scope import Scope


class Block(wiring.Component, Scope):
    """A component that is built as it is constructed, so that its user knows its `latency`.

    Each is a module of the Verilog, and the first paragraph of its docstring is the comment above
    that module. So that paragraph names ports, and nothing that only Python has. The last paragraph
    gives the latency, in clocks, and the throughput.
    """

    #: Stages from its input to its output.
    latency: int

    # A block may be built only to ask its latency, and Amaranth would warn of each part of it.
    _MustUse__silence = True

    def __init__(
        self,
        members: Mapping[str, wiring.Member],
        device: Device = GENERIC,
        restart: Value | None = None,
    ) -> None:
        Scope.__init__(self, device, restart)
        wiring.Component.__init__(self, dict(members))
        self._names.update(members)

    def elaborate(self, platform: object) -> Module:
        return self.m


class Datapath(Block):
    """A block that is a part of its user's pipeline: `advance` enables all its stages.

    `insert` puts it among `Staged` values.
    """

    def __init__(self, members: Mapping[str, wiring.Member], device: Device = GENERIC) -> None:
        super().__init__({"advance": In(1, init=1), **members}, device)
        self.pipe = Pipeline(self, self.advance)
        #: The inputs that are steady, and from how many clocks before stage 0.
        self.steady_inputs: dict[str, int] = {}
        #: The stage at which each input is due.
        self.due: dict[str, int] = {}
        self.results: dict[str, Staged] = {}

    def moving(self, name: str, stage: int = 0) -> Staged:
        """An input that is new with each beat."""
        self.due[name] = stage
        return self.pipe.enter(name, getattr(self, name), stage)

    def marking(self, name: str = "valid", stage: int = 0) -> Staged:
        """A one-bit input that qualifies beats, such as `valid`. Its delays have a reset."""
        self.due[name] = stage
        return self.pipe.enter_valid(getattr(self, name), stage)

    def steady_input(self, name: str, early: int = 0) -> Staged:
        """A steady input, which has settled `early` clocks before stage 0."""
        self.steady_inputs[name], self.due[name] = early, -early
        return self.steady(name, getattr(self, name), -early)

    def give(self, **results: Staged) -> None:
        """Drives the outputs, each at its own stage. The latest is the latency."""
        for name, result in results.items():
            self.connect(getattr(self, name).eq(result.value))
        self.results = results
        self.latency = max(result.stage for result in results.values())


def insert(name: str, child: Datapath, /, **operands: Staged) -> list[Staged]:
    """Puts a datapath into the pipeline of its operands. Returns what it gives, in that order."""
    pipe = leader(operands.values()).pipe
    stage = max(each.stage - child.due.get(port, 0) for port, each in operands.items())
    pipe.scope.add_cleared_by(name, child, pipe.clear)
    pipe.scope.connect(child.advance.eq(pipe.advance))
    for port, operand in operands.items():
        if port in child.steady_inputs and not operand.pipe.steady and operand.constant is None:
            raise ValueError(f"{name}.{port} must be steady, and {operand.name} moves.")
        due = stage + child.due.get(port, 0)
        pipe.scope.connect(getattr(child, port).eq(operand.at(due).value))

    def outside(port: str, result: Staged) -> Staged:
        value, settled = getattr(child, port), stage + result.stage
        if result.pipe.steady:
            return pipe.scope.steady(port, value, settled)
        return Staged(pipe, port, value, settled, resets=result.resets)

    return [outside(port, result) for port, result in child.results.items()]
