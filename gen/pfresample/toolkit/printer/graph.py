"""A module as a graph of word-wide operations, joined bit by bit."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ...errors import ToolError

#: Lowest first. Each is 0, 1, or a node's index shifted by `POSITION_BITS` plus a position in it.
Bits = tuple[int, ...]
POSITION_BITS = 24
POSITION_MASK = (1 << POSITION_BITS) - 1

Attributes = tuple[tuple[str, Any], ...]

#: Where each bit depends only on the same bit of some operands: their numbers.
BITWISE = {
    **dict.fromkeys(("output", "wire", "reg", "~"), (0,)),
    **dict.fromkeys(("&", "|", "^"), (0, 1)),
    **dict.fromkeys(("if", "mux"), (1, 2)),
    **dict.fromkeys(("input", "pin", "table"), ()),
}
#: Where each bit depends only on the same and lower bits of some operands: their numbers.
CARRYING = {"+": (0, 1), "-": (0, 1), "*": (0, 1), "<<": (0,)}
COMPARISONS = ("==", "!=", "<", "<=", ">", ">=")
#: These have a value of their own, whatever else is evaluated.
SOURCES = ("input", "pin", "reg", "memory")


class UnprintableError(ToolError):
    """Its argument is what the design has that the printer cannot write."""

    def __str__(self) -> str:
        return f"The Verilog cannot be written: the design has {self.args[0]}."


class Storage(NamedTuple):
    bits: int
    depth: int
    write_offsets: tuple[int, ...]  #: the lowest bit of a word that each write changes
    contents: tuple[int, ...]  #: at power-up; empty if they are left unknown


@dataclass(eq=False, slots=True)
class Node:
    """An operation, of which positions `low` to `high - 1` are still needed.

    | op | operands | detail |
    |---|---|---|
    | `reg` | next value, clock | the value at power-up, or None |
    | `if`, `mux` | condition, then, else; an `if` is a register's | |
    | `pin` | | the instance's number, and its output's key |
    | `memory` | clock, enable, address and data of each write | `Storage` |
    | `read` | address | the memory's index |
    | `table` | row | the entries |
    | `*`, comparisons | left, right | whether they are signed |
    """

    index: int
    op: str
    low: int
    high: int
    operands: list[Bits]
    detail: Any = None
    name: str = ""
    attributes: Attributes = ()
    fixed: bool = False  #: keeps all its bits
    renumbered: int = 0  #: what to add to a position to get the bit's number under `name`

    @property
    def width(self) -> int:
        return self.high - self.low

    @property
    def bits(self) -> Bits:
        base = self.index << POSITION_BITS
        return tuple(range(base + self.low, base + self.high))

    def narrow(self, low: int, high: int) -> None:
        for which in BITWISE.get(self.op) or CARRYING.get(self.op, ()):
            self.operands[which] = self.operands[which][low - self.low : high - self.low]
        self.low, self.high = low, high

    def take_name(self, other: "Node") -> None:
        self.name, self.renumbered = other.name, other.low + other.renumbered - self.low


@dataclass(eq=False)
class Instance:
    """Of a `Module`, whose ports' keys are node indices, or of a primitive, with named ports."""

    name: str
    of: "Module | str"
    parameters: Attributes = ()
    attributes: Attributes = ()
    inputs: dict[Any, Bits] = field(default_factory=dict)
    outputs: dict[Any, Node] = field(default_factory=dict)
    live: bool = True
    order: float = math.inf  #: in the text

    def connected(self) -> dict[Any, Bits]:
        """The inputs, less the bits that the module has lost."""
        if isinstance(self.of, str):
            return self.inputs
        ports = (port for port in self.of.ports if port.op == "input")
        return {port.index: self.inputs[port.index][port.low : port.high] for port in ports}


class Module:
    def __init__(self, kind: str, comment: str) -> None:
        self.kind, self.comment = kind, comment
        self.nodes = [Node(0, "constant", 0, 2, [])]
        self.ports: list[Node] = []
        self.instances: list[Instance] = []
        self.replaced: dict[int, int] = {}

    def add(self, op: str, width: int, *operands: Bits, detail: Any = None, name: str = "") -> Node:
        node = Node(len(self.nodes), op, 0, width, list(operands), detail, name)
        self.nodes.append(node)
        return node

    def live_nodes(self) -> list[Node]:
        return [node for node in self.nodes[1:] if node.high > node.low]

    def live_instances(self) -> list[Instance]:
        return sorted((each for each in self.instances if each.live), key=lambda each: each.order)

    def node_of(self, bit: int) -> Node:
        return self.nodes[bit >> POSITION_BITS]

    def whole(self, bits: Bits) -> Node | None:
        """The node whose bits these are, all and in order."""
        node = self.node_of(bits[0]) if bits and bits[0] > 1 else None
        return node if node and node.width == len(bits) and node.bits == bits else None

    def resolve(self, bits: Bits) -> Bits:
        for _ in range(len(self.replaced) + 1):
            if self.replaced.keys().isdisjoint(bits):
                return bits
            bits = tuple(map(self.replaced.get, bits, bits))
        raise UnprintableError(f"a combinational loop in {self.kind}")

    def invert(self, bit: Bits) -> Bits:
        node = self.whole(bit)
        if node and node.op == "~":
            return node.operands[0]
        terms = node.operands if node and node.op == "&" else []
        if terms and all((each := self.whole(bits)) and each.op == "~" for bits in terms):
            return self.add("|", 1, *map(self.invert, terms)).bits
        return self.add("~", 1, bit).bits

    def in_order(self, stop_at: Callable[[Node], bool]) -> tuple[list[Node], set[Node]]:
        """The live nodes, each after its operands, and those in loops, for which that fails."""

        def operands(node: Node) -> Iterator[Node]:
            used = () if stop_at(node) else node.operands
            indices = {bit >> POSITION_BITS for bits in used for bit in bits} - {0}
            return (self.nodes[index] for index in sorted(indices))

        done: dict[Node, None] = {}
        looped: set[Node] = set()
        for root in self.live_nodes():
            path = {} if root in done else {root: operands(root)}
            while path:
                node = next(reversed(path))
                operand = next((each for each in path[node] if each not in done), None)
                if operand is None:
                    done[path.popitem()[0]] = None
                elif operand in path:
                    nodes = list(path)
                    looped.update(nodes[nodes.index(operand) :])
                else:
                    path[operand] = operands(operand)
        return list(done), looped

    def family(self) -> list["Module"]:
        """This module and all below it, each once and after those that it instantiates."""
        found: dict[Module, None] = {}

        def visit(module: Module) -> None:
            for instance in module.live_instances():
                if isinstance(instance.of, Module) and instance.of not in found:
                    visit(instance.of)
            found[module] = None

        visit(self)
        return list(found)


def constant(value: int, width: int) -> Bits:
    if not width:
        return ()
    return tuple(map(int, reversed(f"{value & (1 << width) - 1:0{width}b}")))


def is_constant(bits: Bits) -> bool:
    return max(bits, default=0) < 2


def number(bits: Iterable[int]) -> int:
    return sum(bit << position for position, bit in enumerate(bits))


def extended(bits: Bits, width: int, signed: bool = False) -> Bits:
    """Cut or extended to `width`."""
    return bits[:width] + (bits[-1] if signed and bits else 0,) * (width - len(bits))


def significant(bits: Bits, signed: bool = False) -> int:
    """How many bits are left without the extension."""
    width = len(bits)
    while width > signed and bits[width - 1] == (bits[width - 2] if signed else 0):
        width -= 1
    return width
