"""How often and for what each operation is read, and so which of them need a wire."""

from collections import Counter
from collections.abc import Mapping

from .expressions import runs, shown_operands
from .graph import SOURCES, Bits, Module, Node, is_constant

_DEEPEST_EXPRESSION = 12
_MOST_REPEATED_TERMS = 3


class Uses:
    def __init__(self, module: Module, names: Mapping[Node, str]) -> None:
        self._module, self._names = module, names
        self._counts: Counter[Node] = Counter()
        self._depths: Counter[Node] = Counter()
        self._users: dict[Node, str] = {}
        self._needing_wires: set[Node] = set()
        self.read: set[int] = set()
        #: For a node that is all of something, such as a register's enable: whose, and what.
        self.purposes: dict[Node, tuple[str, str]] = {}

    def user(self, node: Node) -> str:
        """The node's name, or that of the first thing that it feeds."""
        return self._names.get(node) or self._users.get(node, "")

    def note(
        self,
        bits: Bits,
        user: str,
        role: str = "",
        *,
        times: int = 1,
        depth: int = 0,
        assigned: bool = False,
    ) -> None:
        """Records a read, `depth` operators deep, or as the whole right side if `assigned`."""
        self.read.update(bits)
        if role and (whole := self._module.whole(bits)):
            self.purposes.setdefault(whole, (user, role))
        for run in runs(bits):
            if not is_constant(run.bits):
                node = self._module.node_of(run.bits[0])
                self._counts[node] += times
                self._users.setdefault(node, user)
                self._depths[node] = max(self._depths[node], depth)
                # A product takes its width and its sign from what it is assigned to.
                unsized = node.op == "*" and not (assigned and run.bits == bits)
                if len(run.bits) < node.width or unsized:
                    self._needing_wires.add(node)

    def follow(self, order: list[Node], looped: set[Node]) -> list[Node]:
        """Goes back from what has been noted. Returns the unnamed nodes that need a wire."""
        temporaries = []
        for node in reversed(order):
            named, count, depth = node in self._names, self._counts[node], self._depths[node]
            if node.op in SOURCES or not (named or count or node in looped):
                continue
            if not named and (
                node in looped
                or node in self._needing_wires
                or depth > _DEEPEST_EXPRESSION
                or (count > 1 and not self._is_slight(node))
            ):
                temporaries.append(node)
                named = True
            for bits in shown_operands(node):
                if named:
                    self.note(bits, self.user(node), assigned=node.op in ("wire", "output"))
                else:
                    self.note(bits, self.user(node), times=count, depth=depth + 1)
        return temporaries[::-1]

    def _is_slight(self, node: Node) -> bool:
        """Whether it reads better repeated than named, as `valid && ready` does."""
        allowed = _MOST_REPEATED_TERMS if node.width == 1 else 1
        pending, steps = [node.bits], 0
        while pending and allowed >= 0:
            bits, steps = pending.pop(), steps + 1
            inner = self._module.node_of(bits[0])
            if len(list(runs(bits))) > 1 or steps > _DEEPEST_EXPRESSION:
                return False
            if inner in self._names or is_constant(bits):
                allowed -= 1
            elif inner.op in ("~", "&", "|", "any", "all", "==", "!="):
                pending += inner.operands
            else:
                return False
        return allowed >= 0
