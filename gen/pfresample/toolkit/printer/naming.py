"""Which nodes of a module are declared, and under what names.

A double underscore marks a name that had to be numbered, and occurs nowhere else.
"""

import itertools
from collections.abc import Iterator, Mapping

from ..keywords import KEYWORDS
from .graph import SOURCES, Bits, Instance, Module, Node, is_constant, number
from .hierarchy import joined
from .processes import Process, reads
from .uses import Uses

# Verilator also takes SystemVerilog's built-in classes for keywords.
RESERVED = frozenset({*KEYWORDS, "mailbox", "process", "semaphore"})
UNUSED, ROW = "unused", "table_row"

#: For each operation: what its result is, and the word between its operands.
_WORDS = {
    "+": ("sum", "plus"),
    "-": ("difference", "minus"),
    "*": ("product", "times"),
    "&": ("condition", "and"),
    "|": ("condition", "or"),
    "^": ("mixed", "xor"),
    "~": ("inverted", ""),
    "==": ("equal", "is"),
    "!=": ("unequal", "is_not"),
    "<": ("less", "below"),
    "<=": ("at_most", "at_most"),
    ">": ("greater", "above"),
    ">=": ("at_least", "at_least"),
    "<<": ("shifted", "shifted_by"),
    ">>": ("shifted", "shifted_by"),
    ">>>": ("shifted", "shifted_by"),
    "mux": ("choice", ""),
    "if": ("next", ""),
    "read": ("word", ""),
    "table": ("entry", ""),
}


def move_names_to_operations(module: Module) -> None:
    """Other readers of an operation's result then use the name of the wire that it drives."""
    for wire in module.live_nodes():
        source = module.whole(wire.operands[0]) if wire.op == "wire" else None
        if source and not source.name and not wire.attributes and source.op != "wire":
            source.take_name(wire)
            module.replaced.update(zip(wire.bits, source.bits, strict=True))
            wire.narrow(wire.low, wire.low)
    for node in module.live_nodes():
        node.operands = [module.resolve(bits) for bits in node.operands]
    for instance in module.live_instances():
        instance.inputs = {key: module.resolve(bits) for key, bits in instance.inputs.items()}


class Names:
    """The names in one module. `children` has those in each module that it instantiates."""

    def __init__(
        self, module: Module, clocked: list[Process], children: Mapping[Module, "Names"]
    ) -> None:
        self._module, self._children = module, children
        self._taken = {UNUSED, ROW}
        self._not_nets = {UNUSED, ROW}
        self._numbers: dict[str, Iterator[int]] = {}
        self.nodes: dict[Node, str] = {}
        self.tables: dict[Node, str] = {}
        self.instances: dict[Instance, str] = {}
        #: For an output that needs no assignment, the node that is declared as the port.
        self.merged: dict[Node, Node] = {}
        #: The bits that the module's text reads, or gives out.
        self.read: set[int] = set()

        self.order, self.looped = module.in_order(lambda node: node.op in SOURCES)
        for port in module.ports:
            self._name_port(port)
        for instance in module.live_instances():
            self._name_instance(instance)
        self._not_nets |= self._taken
        self._name_sources()
        self._name_temporaries(clocked)

    def port_name(self, instance: Instance, key: int | str) -> str:
        if isinstance(instance.of, str):
            return str(key)
        return self._children[instance.of].nodes[instance.of.nodes[int(key)]]

    def _claim(self, *candidates: str, clash: str = "") -> str:
        """Takes the first free name. A net gets the suffix `clash` if a port or instance has it."""
        names = [f"n{name}" if name[0].isdigit() else name for name in candidates if name]
        names = [f"{name}_" if name in RESERVED else name for name in names]
        if names and clash and names[0] in self._not_nets:
            names.append(joined(names[0], clash))
        stem = joined([*names, "net"][0])
        numbers = self._numbers.setdefault(stem, itertools.count(1 + bool(names)))
        numbered = (f"{stem}__{each}" for each in numbers)
        name = next(each for each in itertools.chain(names, numbered) if each not in self._taken)
        self._taken.add(name)
        return name

    def _name_port(self, port: Node) -> None:
        name = self.nodes[port] = port.name if port.fixed else self._claim(port.name)
        self._taken.add(name)
        source = self._module.whole(port.operands[0]) if port.op == "output" else None
        if not source or source in self.nodes or source.op == "input":
            return
        if source.name in ("", port.name):
            source.take_name(port)
            self.nodes[source], self.merged[port] = name, source

    def _name_instance(self, instance: Instance) -> None:
        """Linters object to a net that has the name of the instance that it is in."""
        inside = self._children[instance.of].nodes if isinstance(instance.of, Module) else {}
        hidden = instance.name in inside.values()
        self.instances[instance] = self._claim(
            instance.name * (not hidden), f"{instance.name}_block"
        )

    def _name_sources(self) -> None:
        nodes = [node for node in self._module.live_nodes() if node not in self.nodes]
        for node in nodes:
            if node.name:
                clash = {"reg": "reg", "memory": "ram"}.get(node.op, "value")
                self.nodes[node] = self._claim(node.name, self._pin_name(node), clash=clash)
        for node in nodes:
            if not node.name and (node.op in SOURCES or node.op == "wire"):
                self.nodes[node] = self._claim(self._pin_name(node), clash="value")

    def _pin_name(self, node: Node) -> str:
        if node.op != "pin":
            return ""
        instance = self._module.instances[node.detail[0]]
        return joined(self.instances[instance], self.port_name(instance, node.detail[1]))

    def _name_temporaries(self, clocked: list[Process]) -> None:
        """An operation is written inline, unless it is sliced, or is large and read again."""
        uses = Uses(self._module, self.nodes)
        for process in clocked:
            uses.note(process.clock, "", "clock", times=2)
            for bits, target, role in reads(process.body):
                uses.note(bits, self.nodes[target], role, assigned=role in ("next", "word"))
        for instance, name in self.instances.items():
            for key, bits in instance.connected().items():
                uses.note(bits, name, self.port_name(instance, key))
        temporaries = uses.follow([n for n in self.order if n not in self.merged], self.looped)
        self.read = uses.read.union(*(node.bits for node in self.merged.values()))
        for node in temporaries:
            self.nodes[node] = self._claim(*self._descriptions(node, uses))
        for node in self.order:
            if node.op == "table":
                self.tables[node] = self._claim(_after(uses.user(node), "table"))

    def _descriptions(self, node: Node, uses: Uses) -> list[str]:
        """Names for an operation: after its purpose, what it feeds, or its operands."""
        noun, link = _WORDS.get(node.op, (node.op, ""))
        noun = "bits" if noun == "condition" and node.width > 1 else noun
        operands = [self._called(bits) for bits in node.operands]
        by_user = _after(uses.user(node), noun)
        if link and all(operands):
            by_operands = _after(operands[0], f"{link}_{operands[1]}")
        else:
            by_operands = _after(operands[0], noun)
        described = [by_user, by_operands]
        if node.width == 1 and link and all(operands):
            described.reverse()
        return [_after(*uses.purposes.get(node, ("", ""))), *described]

    def _called(self, bits: Bits) -> str:
        if is_constant(bits):
            return str(number(bits))
        nodes = {self._module.node_of(bit) for bit in bits if bit > 1}
        return self.nodes.get(nodes.pop(), "") if len(nodes) == 1 else ""


def _after(name: str, word: str) -> str:
    """A name that is made from a numbered one keeps the mark."""
    return f"{name.rstrip('_')}_{word}" if name else ""
