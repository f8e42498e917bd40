"""From each scope's statements, memories and primitives to its graph."""

import functools
from collections import ChainMap
from collections.abc import Callable, Hashable, Sequence
from typing import Any, cast

from amaranth import hdl
from amaranth.hdl import Signal, Value, _ast
from amaranth.hdl._mem import MemoryInstance
from amaranth.lib import wiring

from ..design import Port
from ..directives import UNINITIALISED, WHOLE
from .graph import Bits, Instance, Module, Node, Storage, UnprintableError, constant
from .hierarchy import Hierarchy, Piece, Scope, domain_signal, find_domain, joined, own_ports
from .values import Values

#: What has been assigned to each piece so far.
_Assigned = ChainMap[Piece, Bits]
_Lower = Callable[[wiring.Component], Module]


def lower(top: wiring.Component, ports: Sequence[Port]) -> Module:
    """The top module. Instances that are built alike share one `Module`."""
    shared: dict[Hashable, Module] = {}

    @functools.cache
    def inner(component: wiring.Component) -> Module:
        module = _lower(Hierarchy(component, own_ports(component)), shared, inner)
        for port in module.ports:
            port.fixed = False
        return module

    return _lower(Hierarchy(top, ports), shared, inner)


def _lower(hierarchy: Hierarchy, shared: dict[Hashable, Module], inner: _Lower) -> Module:
    builders: dict[Scope, _Builder] = {}
    for scope in hierarchy.scopes:
        builders[scope] = _Builder(hierarchy, scope, builders)
    for piece in hierarchy.driven_pieces():
        assert piece.driver
        builders[piece.driver.scope].declare(piece)
    for builder in builders.values():
        builder.export_members()
    for builder in builders.values():
        builder.build(inner)

    for builder in reversed(builders.values()):
        builder.sort_ports()
        builder.instance.of = shared.setdefault(_structure(builder.module), builder.module)
    return cast(Module, builders[hierarchy.top].instance.of)


def _structure(module: Module) -> Hashable:
    nodes = [
        (node.op, node.high, *node.operands, node.detail, node.name, repr(node.attributes))
        for node in module.nodes
    ]
    instances = [
        (each.name, each.of, repr((each.parameters, each.attributes)), *each.inputs.items())
        for each in module.instances
    ]
    return module.kind, module.comment, *nodes, *instances, *(port.index for port in module.ports)


def _initial(piece: Piece) -> Bits:
    return constant(piece.signal.init >> piece.start, piece.stop - piece.start)


class _Builder:
    """Makes the `Module` of one scope."""

    def __init__(self, hierarchy: Hierarchy, scope: Scope, others: dict[Scope, "_Builder"]) -> None:
        self._hierarchy, self._scope, self._builders = hierarchy, scope, others
        self.module = Module(scope.kind, scope.comment)
        self.instance = Instance(scope.name, self.module)
        self._parent = others[scope.parent] if scope.parent else None
        if self._parent:
            self._position = self.instance.order = len(self._parent.module.instances)
            self._parent.module.instances.append(self.instance)
        self._own: dict[Piece, Node] = {}
        self._bits: dict[Piece, Bits] = {}
        self._ranks: dict[Node, int] = {}
        self._part = scope.parts[0]
        self._values = Values(self.module, self._read)

    def declare(self, piece: Piece) -> None:
        assert piece.driver
        member = self._scope.members.get(piece.signal.duid)
        if not self._parent and member and member.is_input:
            self._bits[piece] = self._add_port("input", piece).bits
            return
        is_register = piece.driver.domain is not None
        given = piece.signal.attrs.items()
        attributes = tuple(pair for pair in given if not pair[0].startswith(("enum_", WHOLE)))
        declared = is_register or bool(attributes)
        name = self._hierarchy.name(piece, self._scope, foreign=declared)
        if member and not declared:
            name = ""  # The port has it.
        node = self.module.add(
            "reg" if is_register else "wire", piece.stop - piece.start, name=name
        )
        node.attributes = attributes
        node.fixed = any(piece.signal.attrs.get(name) for name in ("keep", WHOLE))
        self._own[piece], self._bits[piece] = node, node.bits

    def export_members(self) -> None:
        """Makes a port of each output, read or not, so that like instances give like modules."""
        for member in self._scope.members.values():
            if member.is_input:
                continue
            if not self._parent:
                whole = Piece(member.signal, 0, len(member.signal), (), None)
                self._add_port("output", whole, self._read(member.signal))
                continue
            for piece in self._hierarchy.pieces(member.signal):
                owner = piece.driver.scope if piece.driver else None
                if owner and (owner is self._scope or self._scope.child_towards(owner)):
                    self._parent.bits_of(piece)

    def sort_ports(self) -> None:
        self.module.ports = sorted(self._ranks, key=self._ranks.__getitem__)

    def bits_of(self, piece: Piece) -> Bits:
        """A piece as this module sees it. Ports are made along the way from its driver."""
        if piece not in self._bits:
            if piece.driver is None:
                self._bits[piece] = _initial(piece)
            elif child := self._scope.child_towards(piece.driver.scope):
                self._bits[piece] = self._builders[child].export(piece)
            else:
                assert self._parent
                port = self._add_port("input", piece)
                self.instance.inputs[port.index] = self._parent.bits_of(piece)
                self._bits[piece] = port.bits
        return self._bits[piece]

    def export(self, piece: Piece) -> Bits:
        assert self._parent
        port = self._add_port("output", piece, self.bits_of(piece))
        pin = self._parent.module.add("pin", port.width, detail=(self._position, port.index))
        self.instance.outputs[port.index] = pin
        return pin.bits

    def _add_port(self, direction: str, piece: Piece, *operands: Bits) -> Node:
        name = self._hierarchy.name(piece, self._scope, foreign=True)
        port = self.module.add(direction, piece.stop - piece.start, *operands, name=name)
        member = self._scope.members.get(piece.signal.duid)
        implicit = {"clk": -2, "rst": -1}.get(name, len(self._scope.members))
        self._ranks[port] = member.rank if member else implicit
        if not self._parent:
            assert member
            port.name, port.fixed = member.name, True
            port.attributes = tuple(self._hierarchy.ports[member.rank][0].attributes.items())
        return port

    def _read(self, value: Value) -> Bits:
        signal = domain_signal(value, self._part)
        if not isinstance(signal, Signal):
            return self._values(signal).bits
        return tuple(bit for piece in self._hierarchy.pieces(signal) for bit in self.bits_of(piece))

    def build(self, inner: _Lower) -> None:
        held = {p: node.bits if node.op == "reg" else _initial(p) for p, node in self._own.items()}
        assigned = ChainMap(held)
        for part in self._scope.parts:
            self._part, fragment = part, part.fragment
            if isinstance(fragment, MemoryInstance):
                self._add_memory(fragment, assigned)
            elif isinstance(fragment, hdl.Instance) and isinstance(fragment.type, str):
                self._add_primitive(fragment, assigned)
            elif isinstance(fragment, hdl.Instance):
                self._add_twin(fragment, inner(fragment.type), assigned)
            elif isinstance(fragment, hdl.IOBufferInstance):
                raise UnprintableError("an I/O buffer")
            for statements in fragment.statements.values():
                self._run(statements, assigned)

        for piece, node in self._own.items():
            assert piece.driver
            node.operands = [assigned[piece]]
            if domain := piece.driver.domain:
                if domain.rst is not None and not piece.signal.reset_less:
                    reset = self._read(domain.rst)
                    node.operands = [self._choose(piece, reset, _initial(piece), assigned[piece])]
                node.operands.append(self._read(domain.clk))
                node.detail = piece.signal.init >> piece.start & (1 << node.width) - 1

    def _choose(self, piece: Piece, condition: Bits, then: Bits, otherwise: Bits) -> Bits:
        op = "if" if self._own[piece].op == "reg" else "mux"
        return self._values.choose(condition, then, otherwise, op)

    def _run(self, statements: Sequence[Any], assigned: _Assigned) -> None:
        """Prints and assertions are for Amaranth's simulator, and are no hardware."""
        for statement in statements:
            if isinstance(statement, _ast.Assign):
                bits = self._values(statement.rhs).at(len(statement.lhs))
                self._assign(statement.lhs, 0, bits, assigned)
            elif isinstance(statement, _ast.Switch):
                test, branches = self._values(statement.test).bits, []
                for patterns, inner, _ in statement.cases:
                    branches.append((self._values.matches(test, patterns), assigned.new_child()))
                    self._run(inner, branches[-1][1])
                self._merge(branches, assigned)

    def _merge(self, branches: list[tuple[Bits, _Assigned]], assigned: _Assigned) -> None:
        """The first branch whose condition holds is taken."""
        for piece in {piece: None for _, branch in branches for piece in branch.maps[0]}:
            result = assigned[piece]
            for condition, branch in reversed(branches):
                result = self._choose(piece, condition, branch[piece], result)
            assigned[piece] = result

    def _assign(self, target: Value, start: int, bits: Bits, assigned: _Assigned) -> None:
        """Puts `bits` at `start`, which may be negative. What falls outside `target` is lost."""
        target = domain_signal(target, self._part)
        bits, start = bits[max(-start, 0) : max(len(target) - start, 0)], max(start, 0)
        if not bits:
            return
        if isinstance(target, Signal):
            for piece in self._hierarchy.pieces(target):
                low, high = max(start, piece.start), min(start + len(bits), piece.stop)
                if low < high:
                    old, new = assigned[piece], bits[low - start : high - start]
                    assigned[piece] = old[: low - piece.start] + new + old[high - piece.start :]
        elif isinstance(target, _ast.Slice):
            self._assign(target.value, target.start + start, bits, assigned)
        elif isinstance(target, _ast.Concat):
            for part in target.parts:
                self._assign(part, start, bits, assigned)
                start -= len(part)
        elif isinstance(target, _ast.Operator):
            self._assign(target.operands[0], start, bits, assigned)
        else:
            branches = []
            for condition, chosen, offset in self._alternatives(target):
                branches.append((condition, assigned.new_child()))
                self._assign(chosen, start + offset, bits, branches[-1][1])
            self._merge(branches, assigned)

    def _alternatives(self, target: Value) -> list[tuple[Bits, Value, int]]:
        """For a target that is chosen at run time: each condition, target and offset."""
        values = self._values
        if isinstance(target, _ast.SwitchValue):
            test = values(target.test).bits
            return [(values.matches(test, patterns), each, 0) for patterns, each in target.cases]
        offset = values(target.offset).bits
        positions = range(min(-(-len(target.value) // target.stride), 1 << len(offset)))
        return [
            (values.equals(offset, constant(at, len(offset))), target.value, at * target.stride)
            for at in positions
        ]

    def _clock(self, port: Any) -> Bits:
        return self._read(find_domain(self._part, port._domain).clk)

    def _add_memory(self, fragment: MemoryInstance, assigned: _Assigned) -> None:
        values, name = self._values, self._part.prefix
        width, depth = hdl.Shape.cast(fragment._data.shape).width, fragment._data.depth
        if not width or not depth:
            return
        writes = [
            (number, position * port._granularity, self._clock(port), (enable,), address, data)
            for number, port in enumerate(fragment._write_ports)
            for address, word in [(values(port._addr).bits, values(port._data).bits)]
            for position, enable in enumerate(values(port._en).bits)
            for data in [word[position * port._granularity :][: port._granularity]]
        ]
        attributes = dict(fragment._attrs)
        contents = () if attributes.pop(UNINITIALISED, 0) else tuple(fragment._data.init._raw)
        storage = Storage(width, depth, tuple(write[1] for write in writes), contents)
        operands = (operand for write in writes for operand in write[2:])
        memory = self.module.add("memory", 1, *operands, detail=storage, name=name)
        memory.attributes = tuple(attributes.items())

        for position, port in enumerate(fragment._read_ports):
            address = values(port._addr).bits
            word = values.node("read", width, address, detail=memory.index)
            if port._domain != "comb":
                for number, low, _, enable, written, data in writes:
                    if number in port._transparent_for:
                        hit = values.node("&", 1, enable, values.node("==", 1, written, address))
                        high = low + len(data)
                        word = word[:low] + values.choose(hit, data, word[low:high]) + word[high:]
                suffix = str(position) * (len(fragment._read_ports) > 1)
                register = self.module.add("reg", width, name=joined(name, "read", suffix))
                held = values.choose(values(port._en).bits, word, register.bits, "if")
                # Tools infer a RAM most surely from a register that takes the whole word.
                register.operands, register.fixed = [held, self._clock(port)], True
                word = register.bits
            self._assign(port._data, 0, word, assigned)

    def _add_primitive(self, fragment: hdl.Instance, assigned: _Assigned) -> None:
        parameters, attributes = tuple(fragment.parameters.items()), tuple(fragment.attrs.items())
        instance = Instance(self._part.prefix, fragment.type, parameters, attributes)
        for name, (value, kind) in fragment.ports.items():
            if not isinstance(value, Value):
                raise UnprintableError(f"an I/O port on {fragment.type}")
            if kind == "i":
                instance.inputs[name] = self._values(value).bits
            elif len(value):
                pin = self.module.add("pin", len(value), detail=(len(self.module.instances), name))
                pin.fixed, instance.outputs[name] = True, pin
                self._assign(value, 0, pin.bits, assigned)
        self.module.instances.append(instance)

    def _add_twin(self, fragment: hdl.Instance, of: Module, assigned: _Assigned) -> None:
        instance = Instance(self._part.prefix, of, order=self._part.children_before - 0.5)
        pins = {joined(name): value for name, (value, _) in fragment.ports.items()}
        # Each reset adds a statement after the twin's own. An enable wraps them all in one.
        marker, *controls = next(iter(fragment.statements.values()))
        if not isinstance(marker, _ast.Assign):
            raise UnprintableError(f"an EnableInserter around {of.kind}")
        pins["rst"] = hdl.Cat(pins["rst"], *(control.test for control in controls)).any()
        for port in of.ports:
            if port.op == "input":
                instance.inputs[port.index] = self._values(pins[port.name]).bits
            else:
                position = len(self.module.instances), port.index
                pin = self.module.add("pin", port.width, detail=position)
                instance.outputs[port.index] = pin
                self._assign(pins[port.name], 0, pin.bits, assigned)
        self.module.instances.append(instance)
