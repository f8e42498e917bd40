"""What one node comes to, given the constants and repeats among its operands."""

import operator
from collections.abc import Callable, Sequence

from .graph import (
    COMPARISONS,
    POSITION_MASK,
    SOURCES,
    Bits,
    Module,
    Node,
    constant,
    extended,
    is_constant,
    number,
    significant,
)

#: For each bit of a node, the bit that can stand for it, or None. Empty if nothing is known.
Known = Sequence[int | None]

_ORDERS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_OPPOSITES = {"==": "!=", "!=": "=="}


def fold(module: Module, node: Node) -> Known:
    """May also replace the node's operands with simpler ones."""
    rule = _RULES.get(node.op)
    return rule(module, node) if rule else ()


def constants(bits: Bits) -> Known:
    return [bit if bit < 2 else None for bit in bits]


def _wire(module: Module, node: Node) -> Known:
    (bits,) = node.operands
    if node.attributes:
        return ()
    source = module.whole(bits)
    is_alias = source is not None and source.op in (*SOURCES, "wire")
    if source and is_alias and not source.name:
        source.take_name(node)
    return bits if is_alias or not node.name else constants(bits)


def _register(module: Module, node: Node) -> Known:
    """A bit that is only ever given its initial value is a constant."""
    if node.detail is None:
        return ()

    def stays(own: int, given: int) -> int | None:
        initial = node.detail >> (own & POSITION_MASK) & 1
        pending, seen = [given], {own, initial}
        while pending:
            if (bit := pending.pop()) not in seen:
                seen.add(bit)
                choice = module.node_of(bit)
                if choice.op not in ("if", "mux"):
                    return None
                position = (bit & POSITION_MASK) - choice.low
                pending += module.resolve(tuple(arm[position] for arm in choice.operands[1:]))
        return int(initial)

    pairs = list(zip(node.bits, node.operands[0], strict=True))
    if stays(*pairs[0]) is None and stays(*pairs[-1]) is None:
        return ()
    return [stays(*pair) for pair in pairs]


def _invert(module: Module, node: Node) -> Known:
    inner = module.whole(node.operands[0])
    if inner and inner.op == "~":
        return inner.operands[0]
    if inner and inner.op in _OPPOSITES:
        return module.add(_OPPOSITES[inner.op], 1, *inner.operands, detail=inner.detail).bits
    if inner and inner.op == "any":
        (bits,) = inner.operands
        return module.add("==", 1, bits, (0,) * len(bits), detail=False).bits
    return [1 - bit if bit < 2 else None for bit in node.operands[0]]


def _logic(module: Module, node: Node) -> Known:
    neutral, deciding = {"&": (1, 0), "|": (0, 1), "^": (0, None)}[node.op]
    left, right = node.operands
    if node.op == "^" and any(set(each) == {1} for each in node.operands):
        return module.add("~", node.width, right if set(left) == {1} else left).bits

    def bit(a: int, b: int) -> int | None:
        if a == b:
            return 0 if node.op == "^" else a
        if deciding in (a, b):
            return deciding
        return b if a == neutral else a if b == neutral else None

    return list(map(bit, left, right))


def _choice(module: Module, node: Node) -> Known:
    condition, then, otherwise = node.operands
    if is_constant(condition) or then == otherwise:
        return then if condition == (1,) else otherwise

    def inner(bits: Bits) -> list[Bits]:
        found = module.whole(bits)
        return list(map(module.resolve, found.operands)) if found and found.op == node.op else []

    def rebuilt(first: Bits, op: str, second: Bits, *arms: Bits) -> Bits:
        return module.add(node.op, node.width, module.add(op, 1, first, second).bits, *arms).bits

    if (nested := inner(then)) and nested[2] == otherwise:
        return rebuilt(condition, "&", *nested)
    if (nested := inner(otherwise)) and is_constant(then):
        if nested[1] == then:
            return rebuilt(condition, "|", *nested)
    elif nested and nested[2] == then:
        return rebuilt(module.invert(condition), "&", *nested)
    if node.op == "if":
        return ()
    if (negation := module.whole(condition)) and negation.op == "~":
        return module.add("mux", node.width, negation.operands[0], otherwise, then).bits
    if node.width == 1 and (is_constant(then) or is_constant(otherwise)):
        fixed, other = (then, otherwise) if is_constant(then) else (otherwise, then)
        as_it_is = (fixed is then) == (fixed == (1,))
        gate = condition if as_it_is else module.invert(condition)
        return module.add("|" if fixed == (1,) else "&", 1, gate, other).bits
    return [a if a == b else None for a, b in zip(then, otherwise, strict=True)]


def _zero_above(node: Node, width: int) -> Known:
    return [None if position < width else 0 for position in range(node.width)]


def _sum(module: Module, node: Node) -> Known:
    left, right = node.operands
    if is_constant(left + right):
        sign = 1 if node.op == "+" else -1
        return constant(number(left) + sign * number(right), node.width)
    if not any(right):
        return left
    if node.op == "-":
        return _zero_above(node, 0) if left == right else ()
    return _zero_above(node, max(map(significant, node.operands)) + 1) if any(left) else right


def _product(module: Module, node: Node) -> Known:
    left, right = node.operands
    if is_constant(left + right):
        return constant(number(left) * number(right), node.width)
    for factor, other in ((left, right), (right, left)):
        if is_constant(factor) and sum(factor) <= 1:
            return ((0,) * (*factor, 1).index(1) + other)[: node.width]
    return _zero_above(node, significant(left) + significant(right))


def _shift(module: Module, node: Node) -> Known:
    bits, amount = node.operands
    if is_constant(amount) or not any(bits):
        positions = min(number(amount), node.width) if any(bits) else 0
        moved = (0,) * positions + bits if node.op == "<<" else bits[positions:]
        return extended(moved or bits[-1:] * (node.op == ">>>"), node.width, node.op == ">>>")
    node.operands[1] = amount[: significant(amount)]
    if node.op != "<<" and bits[-1] == 0:
        width = significant(bits)
        return extended(module.add(">>", width, bits[:width], amount).bits, node.width)
    return ()


def _equality(module: Module, node: Node) -> Known:
    pairs = [(a, b) for a, b in zip(*node.operands, strict=True) if a != b]
    differs = any(is_constant(pair) for pair in pairs)
    if differs or not pairs:
        return [int(differs == (node.op == "!="))]
    if len(pairs) == 1 and min(pairs[0]) < 2:
        bit = (max(pairs[0]),)
        return bit if min(pairs[0]) == (node.op == "==") else module.invert(bit)
    return _drop_extension(node)


def _order(module: Module, node: Node) -> Known:
    def bounds(bits: Bits) -> tuple[int, int]:
        weights = [1 << position for position in range(len(bits))]
        if node.detail and bits:
            weights[-1] *= -1
        certain = sum(weight for weight, bit in zip(weights, bits, strict=True) if bit == 1)
        free = [weight for weight, bit in zip(weights, bits, strict=True) if bit > 1]
        return certain + sum(min(w, 0) for w in free), certain + sum(max(w, 0) for w in free)

    left, right = node.operands
    if left == right:
        return [int(_ORDERS[node.op](0, 0))]
    outcomes = {_ORDERS[node.op](a, b) for a in bounds(left) for b in bounds(right)}
    if len(outcomes) == 1:
        return [int(outcomes.pop())]
    if node.detail and not any(right) and node.op in ("<", ">="):
        return left[-1:] if node.op == "<" else module.invert(left[-1:])
    return _drop_extension(node)


def _drop_extension(comparison: Node) -> Known:
    if all(bits[-1] == 0 for bits in comparison.operands):
        comparison.detail = False
    width = max(significant(bits, bool(comparison.detail)) for bits in comparison.operands)
    comparison.operands = [bits[:width] for bits in comparison.operands]
    return ()


def _reduction(module: Module, node: Node) -> Known:
    neutral = int(node.op == "all")
    bits = node.operands[0] = tuple(bit for bit in node.operands[0] if bit != neutral)
    if node.op != "parity" and 1 - neutral in bits:
        return [1 - neutral]
    if is_constant(bits):
        return [len(bits) % 2 if node.op == "parity" else neutral]
    return bits if len(bits) == 1 else ()


def _table(module: Module, node: Node) -> Known:
    (row,) = node.operands
    if row and row[-1] < 2:
        half = len(node.detail) // 2
        node.operands, node.detail = [row[:-1]], node.detail[half * row[-1] :][:half]
        return _table(module, node)
    entries = [node.detail[number(row)]] if is_constant(row) else node.detail
    columns = (
        {entry >> position & 1 for entry in entries} for position in range(node.low, node.high)
    )
    return [column.pop() if len(column) == 1 else None for column in columns]


_RULES: dict[str, Callable[[Module, Node], Known]] = {
    "wire": _wire,
    "output": lambda module, node: constants(node.operands[0]),
    "reg": _register,
    "~": _invert,
    "*": _product,
    "table": _table,
    **dict.fromkeys(("&", "|", "^"), _logic),
    **dict.fromkeys(("if", "mux"), _choice),
    **dict.fromkeys(("+", "-"), _sum),
    **dict.fromkeys(("<<", ">>", ">>>"), _shift),
    **{op: _order if op in _ORDERS else _equality for op in COMPARISONS},
    **dict.fromkeys(("any", "all", "parity"), _reduction),
}
