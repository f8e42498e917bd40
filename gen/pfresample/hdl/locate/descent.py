"""The decisions of a binary search among cumulative sums.

The sum `C[i]` belongs to the level given by the number of trailing ones in i. Each level compares
the point with one sum and decides one bit of the index, from the top down.
"""

from collections.abc import Sequence

from ...toolkit.lib.pipeline import Staged, choose, concat
from ...toolkit.lib.shifters import filled_left


def level_bits(largest_weight: int, level: int) -> int:
    """Point and sum both lie within a node's span, so this many low bits of them decide."""
    return (largest_weight << level).bit_length() + 1


class Descent:
    """One lane's search. `on_edge` is whether it starts among the sums that end the frame."""

    def __init__(self, point: Staged, on_edge: Staged | None = None) -> None:
        self._point, self._on_edge = point, on_edge
        #: The decisions so far, first to last. A one means right.
        self.path: list[Staged] = []

    def decide(self, level: int, node_sum: Staged, edge_turns: Staged | None) -> None:
        """Compares the point with its node's sum. Latency: 1.

        `edge_turns` is this level's bit of the frame's last index, or None if no frame ends
        within a node.
        """
        point = self._point.at(node_sum.stage).fit(len(node_sum))
        self._point = point.named(f"level{level}_point")
        right = self._within_frame(level, self._has_reached(node_sum), edge_turns)
        self.path.append(right.reg(f"level{level}_right"))
        if edge_turns is not None:
            follows = self.path[-1] == edge_turns
            on_edge = follows if self._on_edge is None else self._on_edge & follows
            self._on_edge = on_edge.named(f"level{level}_on_edge")

    def decide_leaf(self, children: Sequence[Staged], edge_turns: Staged | None) -> None:
        """Decides level 0 in the same clock as level 1, from the sums of both of its children.

        The second comparator costs what the multiplexer that it spares would. Latency: 0.
        """
        left, right = (
            self._has_reached(child).reg(f"level0_{side}_reached")
            for side, child in zip(("left", "right"), children, strict=True)
        )
        self.path.append(self._within_frame(0, choose(self.path[-1], right, left), edge_turns))

    def _has_reached(self, node_sum: Staged) -> Staged:
        bits = len(node_sum)
        return ~(self._point.fit(bits) - node_sum)[bits - 1]

    def _within_frame(self, level: int, right: Staged, edge_turns: Staged | None) -> Staged:
        """Right of the path to the frame's last particle lie sums of older frames."""
        if edge_turns is None:
            return right
        allowed = edge_turns if self._on_edge is None else edge_turns | ~self._on_edge
        return right & allowed.named(f"level{level}_allowed")

    def enter_block(self, bits: int, distance: Staged) -> None:
        """Takes the point to the scale of sums that are `distance` bits finer.

        It is below one of those exactly if it was below that sum shifted right. Its low `bits`
        bits are kept.
        """
        low = self._point.fit(bits).named("coarse_point")
        self._point = filled_left("fine_point", low, distance).reg("fine_point")

    @property
    def stage(self) -> int:
        return self._point.stage

    def index(self) -> Staged:
        return concat(*reversed(self.path)).named("index")
