"""Wires as a pipeline, with a register wherever a clock would otherwise be too short."""

import re
from collections import Counter
from collections.abc import Iterable
from typing import TYPE_CHECKING

from amaranth.hdl import Const
from amaranth.lib.wiring import In, Out

from ..toolkit.devices import Device
from ..toolkit.lib.block import Datapath
from ..toolkit.lib.pipeline import Pipeline, Staged
from .operators.noise import WORD_BITS
from .wires import Delay, Wire

if TYPE_CHECKING:
    from .program import Program


class _Stager:
    """Builds each wire as early as it can be. A stage has an adder and a LUT, or three LUTs."""

    def __init__(self, pipe: Pipeline) -> None:
        self._pipe, self._named = pipe, Counter[str]()
        #: Each wire, and how much of its stage's clock has passed when it settles.
        self._built: dict[Wire, tuple[Staged, int]] = {}
        #: The wires that come from registers elsewhere and hold, and the first stage to read each.
        self.held: dict[Wire, Staged] = {}
        self.first_read: dict[Wire, int] = {}

    def enter(self, wire: Wire, value: Staged) -> None:
        self._built[wire] = value.fit(wire.shape), 0

    def build(self, wires: Iterable[Wire]) -> None:
        for wire in wires:
            if not wire.circuit:
                continue
            stage, spent = max(
                (self._built[each][0].stage, self._built[each][1])
                for each in wire.operands
                if each in self._built
            )
            if spent + wire.delay > Delay.CLOCK:
                stage, spent = stage + 1, 0
            name = f"{wire.name}_{wire.kind[0]}"
            self._named[name] += 1
            name += str(self._named[name])
            result = wire.circuit(name, *(self.at(each, stage) for each in wire.operands))
            spent = 0 if result.stage > stage else spent + wire.delay
            self._built[wire] = self._signal(name, wire, result), spent

    def at(self, wire: Wire, stage: int) -> Staged:
        if wire in self._built:
            return self._built[wire][0].at(stage)
        if wire.is_constant:
            return self._pipe.enter("constant", Const(wire.low, wire.shape), stage)
        self.first_read[wire] = min(stage, self.first_read.get(wire, stage))
        return self._pipe.enter(wire.name, self.held[wire].value, stage)

    def registered(self, wire: Wire) -> Staged:
        value, spent = self._built.get(wire, (None, 0))
        return self.at(wire, value.stage + (spent > 0) if value is not None else 0)

    def _signal(self, name: str, wire: Wire, value: Staged) -> Staged:
        """Amaranth would copy an expression into each of its uses."""
        signal = self._pipe.scope.signal(name, wire.shape, value.stage)
        self._pipe.scope.connect(signal.eq(value.value))
        return self._pipe.enter(signal.name, signal, value.stage)


def _ports(prefix: str, names: Iterable[str]) -> dict[str, str]:
    """A port's name for each of the user's, which may be any text."""
    plain = {name: re.sub(r"\W", "_", name, flags=re.ASCII) for name in names}
    return {f"{prefix}{k}_{each}": name for k, (name, each) in enumerate(plain.items())}


def _shared_wires(program: "Program") -> dict[str, Wire]:
    """The steady wires that a lane reads, by the names of their ports."""
    read = [operand for each in program.wires if not each.steady for operand in each.operands]
    wires = dict.fromkeys([*read, *program.results.values()])
    shared = [each for each in wires if each.steady and not each.is_constant]
    return {f"shared{number}": each for number, each in enumerate(shared)}


class Shared(Datapath):
    """Computes what is the same for all particles, once for all lanes.

    Its inputs are steady. Latency: `latency`, until its outputs settle. Throughput: once a step.
    """

    def __init__(self, program: "Program", device: Device) -> None:
        sources = {name: each for name, each in program.sources.items() if each.steady}
        #: The program's input behind each port.
        self.keys, results = _ports("in", sources), _shared_wires(program)
        members = {port: In(program.inputs[key].shape) for port, key in self.keys.items()}
        super().__init__(members | {p: Out(each.shape) for p, each in results.items()}, device)
        stager = _Stager(self.pipe)
        for port, key in self.keys.items():
            stager.enter(sources[key], self.moving(port))
        stager.build(each for each in program.wires if each.steady)
        if results:
            self.give(**{port: stager.registered(each) for port, each in results.items()})


class Lane(Datapath):
    """Computes the model for one particle.

    Latency: fixed, and each output has its own. Throughput: a particle a clock.
    """

    def __init__(self, program: "Program", device: Device) -> None:
        sources = {name: each for name, each in program.sources.items() if not each.steady}
        inputs, outputs = _ports("in", sources), _ports("out", program.outputs)
        shared = _shared_wires(program)
        #: The program's input behind each port.
        self.keys = inputs | ({"random": "random"} if program.words else {})
        members = {port: In(program.inputs[key].shape) for port, key in inputs.items()}
        members |= {"random": In(program.random_bits)} if program.words else {}
        members |= {port: In(each.shape) for port, each in shared.items()}
        members |= {port: Out(program.outputs[key].shape) for port, key in outputs.items()}
        # `beat` says only when a particle comes, since a model may read nothing of it.
        super().__init__({"beat": In(1), **members}, device)

        stager = _Stager(self.pipe)
        for port, key in inputs.items():
            stager.enter(sources[key], self.moving(port))
        for number, word in enumerate(program.words):
            bits = self.moving("random")[number * WORD_BITS : (number + 1) * WORD_BITS]
            stager.enter(word, bits.named(f"word{number}"))
        stager.held = {each: self.steady_input(port) for port, each in shared.items()}
        stager.build(each for each in program.wires if not each.steady)
        self.give(**{p: stager.registered(program.results[key]) for p, key in outputs.items()})
        for port, each in shared.items():
            self.steady_input(port, early=-stager.first_read[each])
