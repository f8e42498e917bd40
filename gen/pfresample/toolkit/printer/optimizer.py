"""Spreads constants through the hierarchy, merges repeats, and drops what is then unread.

Only the ends of a word are ever cut, so that it stays one vector. Synthesis does the rest.
"""

from collections import defaultdict
from collections.abc import Hashable

from .folding import Known, fold
from .graph import POSITION_BITS, POSITION_MASK, SOURCES, Bits, Instance, Module, Node
from .liveness import sweep

_NEVER_MERGED = ("input", "pin", "memory", "output", "wire", "if", "read")
_Users = list[tuple[Module, Instance]]


def optimize(top: Module) -> None:
    stale = set(top.family())
    while stale:
        modules = top.family()
        users: dict[Module, _Users] = defaultdict(list)
        for module in modules:
            for instance in module.live_instances():
                if isinstance(instance.of, Module):
                    users[instance.of].append((module, instance))
        stale |= {parent for module in stale for parent, _ in users[module]}
        while stale := stale.intersection(modules):
            for module in modules:
                if module in stale:
                    stale.remove(module)
                    stale |= _simplify(module, users[module])
        stale = sweep(top)


def _simplify(module: Module, users: _Users) -> set[Module]:
    """Returns the neighbours that may now be simplified further."""
    neighbours: set[Module] = set()
    widths = [port.width for port in module.ports]
    for node in module.in_order(lambda node: node.op in SOURCES)[1]:
        # To a simulator, a vector that depends on its own other bits is a loop.
        if node.op == "wire":
            node.name = ""
    while _fold_all(module, users):
        pass
    if widths != [port.width for port in module.ports]:
        neighbours.update(parent for parent, _ in users)
    for instance in module.live_instances():
        inputs = {key: module.resolve(bits) for key, bits in instance.inputs.items()}
        if inputs != instance.inputs and isinstance(instance.of, Module):
            neighbours.add(instance.of)
        instance.inputs = inputs
    return neighbours


def _fold_all(module: Module, users: _Users) -> bool:
    before = len(module.replaced)
    seen: dict[Hashable, Node] = {}
    for node in module.in_order(lambda node: False)[0]:
        node.operands = [module.resolve(bits) for bits in node.operands]
        if node.fixed or not node.width:
            continue
        if node.op == "input":
            _replace_ends(module, node, _tied(node, users))
        elif node.op == "pin":
            _replace_ends(module, node, _passed_out(module, node))
        else:
            _replace_ends(module, node, fold(module, node))
        merges = node.width and node.op not in _NEVER_MERGED and not node.attributes
        if merges and (same := seen.setdefault(_meaning(module, node), node)) is not node:
            _replace_ends(module, node, same.bits)
    return len(module.replaced) > before


def _meaning(module: Module, node: Node) -> Hashable:
    """Equal for nodes that always have the same value."""

    def next_value(bits: Bits, depth: int) -> Hashable:
        choice = module.whole(bits)
        if choice and choice.op == "if" and depth:
            return choice.operands[0], *(next_value(arm, depth - 1) for arm in choice.operands[1:])
        return "held" if choice is node else bits

    if node.op == "reg":
        initial = node.detail >> node.low & (1 << node.width) - 1
        return initial, node.operands[1], next_value(node.operands[0], depth=4)
    position = node.low if node.op == "table" else 0
    return node.op, node.width, position, node.detail, *node.operands


def _replace_ends(module: Module, node: Node, known: Known) -> None:
    if not known or (known[0] is None and known[-1] is None):
        return
    unknown = [position for position, bit in enumerate(known) if bit is None]
    low, high = (unknown[0], unknown[-1] + 1) if unknown else (0, 0)
    for position, (own, bit) in enumerate(zip(node.bits, known, strict=True)):
        if bit is not None and not low <= position < high:
            module.replaced[own] = bit
    node.narrow(node.low + low, node.low + high)


def _tied(port: Node, users: _Users) -> Known:
    """The bits of an input that every instance ties to the same constant."""
    given = [instance.inputs[port.index][port.low : port.high] for _, instance in users]
    return [bits[0] if set(bits) in ({0}, {1}) else None for bits in zip(*given, strict=True)]


def _passed_out(module: Module, pin: Node) -> Known:
    """The constant bits of an output, or all its bits if its module is nothing but wires."""
    instance = module.instances[pin.detail[0]]
    child = instance.of
    assert isinstance(child, Module)
    bits = [pin.detail[1] << POSITION_BITS | position for position in range(pin.low, pin.high)]
    if not _is_wiring(child):
        return [child.replaced.get(bit) for bit in bits]

    def traced(bit: int) -> int:
        while (bit := child.resolve((bit,))[0]) > 1:
            node = child.node_of(bit)
            if node.op == "input":
                return int(instance.inputs[node.index][bit & POSITION_MASK])
            bit = node.operands[0][(bit & POSITION_MASK) - node.low]
        return bit

    return [traced(bit) for bit in bits]


def _is_wiring(module: Module) -> bool:
    return not module.live_instances() and all(
        node.op in ("input", "output", "wire") and not node.attributes
        for node in module.nodes[1:]
        if node.width
    )
