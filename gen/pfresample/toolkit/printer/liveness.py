"""Removes the nodes, ports and instances that nothing reads, and the unread ends of the rest."""

from collections import defaultdict

from .graph import BITWISE, CARRYING, POSITION_BITS, POSITION_MASK, Bits, Instance, Module, Node


def sweep(top: Module) -> set[Module]:
    """Returns the modules that changed. A shared module keeps what any instance needs."""
    modules, marks = top.family(), _Marks(top)
    changed = set()
    for module in modules:
        for instance in module.live_instances():
            if instance not in marks.instances:
                instance.live = False
                changed.add(module)
        for node in module.live_nodes():
            low, high = marks.span(module, node)
            if (low, high) != (node.low, node.high):
                node.narrow(low, high)
                changed.add(module)
        module.ports = [port for port in module.ports if port.width]
    return changed


class _Marks:
    """The instances, and the span of each node, that the top module's ports depend on."""

    def __init__(self, top: Module) -> None:
        self.instances: set[Instance] = set()
        self._spans: dict[Node, tuple[int, int]] = {}
        self._users: dict[Module, list[tuple[Module, Instance]]] = defaultdict(list)
        self._pending: list[tuple[Module, Node, int, int]] = []
        self._enter(top)
        while self._pending:
            self._widen(*self._pending.pop())

    def span(self, module: Module, node: Node) -> tuple[int, int]:
        if node.op == "pin":
            # A pin is as wide as its port, whatever this instance's readers take.
            instance = module.instances[node.detail[0]]
            if instance in self.instances:
                if isinstance(instance.of, str):
                    return node.low, node.high
                return self._spans.get(instance.of.nodes[node.detail[1]], (node.low, node.low))
        return self._spans.get(node, (node.low, node.low))

    def _enter(self, module: Module) -> None:
        for node in module.live_nodes():
            if dict(node.attributes).get("keep") or (node.fixed and node in module.ports):
                self._pending.append((module, node, node.low, node.high))
        for instance in module.live_instances():
            if isinstance(instance.of, str) and dict(instance.attributes).get("keep"):
                self._use(module, instance)

    def _read(self, module: Module, bits: Bits) -> None:
        spans: dict[int, tuple[int, int]] = {}
        for bit in sorted(bits):
            index, position = bit >> POSITION_BITS, bit & POSITION_MASK
            spans[index] = spans[index][0] if index in spans else position, position + 1
        self._pending += [(module, module.nodes[i], *span) for i, span in spans.items() if i]

    def _use(self, parent: Module, instance: Instance) -> None:
        if instance in self.instances:
            return
        self.instances.add(instance)
        if isinstance(instance.of, str):
            for bits in instance.inputs.values():
                self._read(parent, bits)
            return
        if instance.of not in self._users:
            self._enter(instance.of)
        self._users[instance.of].append((parent, instance))
        for index, bits in instance.inputs.items():
            low, high = self._spans.get(instance.of.nodes[index], (0, 0))
            self._read(parent, bits[low:high])

    def _widen(self, module: Module, node: Node, low: int, high: int) -> None:
        aligned = () if node.fixed else BITWISE.get(node.op, CARRYING.get(node.op))
        if node.fixed or aligned is None:
            low, high = node.low, node.high
        elif node.op in CARRYING:
            low = node.low
        first = node not in self._spans
        old_low, old_high = self._spans.get(node, (low, low))
        if not first and low >= old_low and high <= old_high:
            return
        low, high = self._spans[node] = min(low, old_low), max(high, old_high)

        def added(bits: Bits, origin: int) -> Bits:
            return bits[low - origin : old_low - origin] + bits[old_high - origin : high - origin]

        for which, bits in enumerate(node.operands):
            if which in (aligned or ()):
                self._read(module, added(bits, node.low))
            elif first:
                self._read(module, bits)
        if node.op == "read":
            self._pending.append((module, module.nodes[node.detail], 0, 1))
        elif node.op == "input":
            for parent, instance in self._users.get(module, ()):
                self._read(parent, added(instance.inputs[node.index], 0))
        elif node.op == "pin":
            instance = module.instances[node.detail[0]]
            self._use(module, instance)
            if isinstance(instance.of, Module):
                self._pending.append((instance.of, instance.of.nodes[node.detail[1]], low, high))
