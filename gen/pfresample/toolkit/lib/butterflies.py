"""Gives each of P lanes one of Q words, where the lanes' choices ascend.

A multiplexer for each lane grows as P times Q. Two butterfly networks of two-way switches do the
same, and grow as P log P + Q log Q. The first packs the words that are wanted, in their order. The
second spreads them over the lanes, and repeats a word for lanes that share it.

A word's rank is the number of wanted words before it. Each group of 2**k wires carries up to so
many words of consecutive ranks, each on the wire that its rank gives, modulo 2**k. So one rank
sets all the switches of a group.
"""

import functools
import itertools
import operator
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from amaranth.lib.wiring import In, Out
from amaranth.utils import exact_log2

from .arithmetic import look_up, prefix_sums
from .block import Datapath
from .pipeline import Staged, choose, concat

# So many products of two flags are ORed in a clock, in two levels of LUT4s.
_PRODUCTS_A_STAGE = 8


class _Group(NamedTuple):
    """Switch x gives its second wire if `x - rank` has a one in `bit`, and otherwise its first."""

    #: Which rank: that of a column, or Q places further on, that of a lane's word.
    rank: int
    bit: int
    switches: list[tuple[int, int]]
    #: These follow the switches' wires unchanged: in a first group, where the ranks start at 0.
    passed: Sequence[int] = ()


def _layers(columns: int, lanes: int) -> Iterator[tuple[str, list[_Group]]]:
    """The wiring of both networks, from the words to the lanes."""
    for bit in range(exact_log2(columns)):
        # No more words are wanted than there are lanes.
        narrow, wide, groups = min(1 << bit, lanes), min(2 << bit, lanes), []
        for pair in range(columns >> bit + 1):
            lower = 2 * pair * narrow
            switches = [(lower + narrow + x % narrow, lower + x % narrow) for x in range(wide)]
            kept = wide if pair else narrow
            passed = [upper for upper, _ in switches[kept:]]
            groups.append(_Group(2 * pair + 1 << bit, bit, switches[:kept], passed))
        yield f"pack{bit}", groups
    for bit in reversed(range(exact_log2(lanes))):
        narrow = 1 << bit
        groups = [_Group(columns, bit, [], range(narrow))]
        for lane in range(narrow, lanes, narrow):
            wires = range(lane & ~narrow, lane | narrow)
            groups.append(_Group(columns + lane, bit, [(x, x + narrow) for x in wires]))
        yield f"spread{bit}", groups


def _settings(columns: int, lanes: int) -> dict[str, int]:
    """How many switches each layer has."""
    return {name: sum(len(g.switches) for g in groups) for name, groups in _layers(columns, lanes)}


class ButterflyControl(Datapath):
    """Sets the switches of `Butterflies`, from each lane's column.

    The lanes up to the first whose column falls are served. The rest get any word.
    Latency: 5, log2 Q, and 1 for each factor of eight in P. Throughput: a beat a clock.
    """

    def __init__(self, columns: int, lanes: int) -> None:
        settings = {name: Out(bits) for name, bits in _settings(columns, lanes).items()}
        super().__init__({"columns": In(exact_log2(columns) * lanes), **settings})
        chosen = self.moving("columns").reg("chosen").split(lanes)
        steps = list(enumerate(itertools.pairwise(chosen), 1))
        changes = [(own != left).reg(f"changes_lane{k}") for k, (left, own) in steps]
        falls = concat(*(own < left for _, (left, own) in steps)).reg("falls")
        # A borrow runs up to the first lane that falls, where ORs would be chained LUT by LUT.
        served = (falls ^ (falls - 1))[:lanes].reg("served")

        # The first word is of rank 0 in both, and no switch asks for that.
        wanted = _wanted(chosen, served)
        ranks = dict(enumerate(prefix_sums("wanted", wanted[:-1]), 1))
        late = [each.at(wanted[0].stage) for each in changes]
        ranks |= dict(enumerate(prefix_sums("changes", late), columns + 1))

        def setting(name: str, group: _Group) -> Staged:
            rank, wires = ranks[group.rank][: group.bit + 1], range(len(group.switches))
            table = [
                sum((x - value >> group.bit & 1) << x for x in wires)
                for value in range(1 << len(rank))
            ]
            return look_up(f"{name}_by_rank{group.rank}", table, rank).fit(len(wires))

        self.give(
            **{
                name: concat(*(setting(name, group) for group in groups if group.switches))
                for name, groups in _layers(columns, lanes)
            }
        )


def _wanted(chosen: list[Staged], served: Staged) -> list[Staged]:
    """For each column, whether a lane that is served has chosen it."""
    low_bits = (len(chosen[0]) + 1) // 2
    lows, highs = [], []
    for lane, column in enumerate(each.at(served.stage) for each in chosen):
        low, high = column[:low_bits], column[low_bits:]
        lows.append(concat(*(low == k for k in range(1 << len(low)))).reg(f"low_lane{lane}"))
        decoded = ((high == k) & served[lane] for k in range(1 << len(high)))
        highs.append(concat(*decoded).reg(f"high_lane{lane}"))
    flags = [
        concat(*(choose(high[k], low, 0) for k in range(len(high))))
        for low, high in zip(lows, highs, strict=True)
    ]
    while len(flags) > 1:
        flags = [
            functools.reduce(operator.or_, flags[k : k + _PRODUCTS_A_STAGE]).reg("wanted")
            for k in range(0, len(flags), _PRODUCTS_A_STAGE)
        ]
    return flags[0].split(len(flags[0]))


class Butterflies(Datapath):
    """Gives each lane the word of its column, as `ButterflyControl` has set the switches.

    Each layer's setting is due a clock before its words, so that it has a register here. The last
    one or two layers have no register after them. Latency: 1 for every two layers before those.
    Throughput: a beat a clock.
    """

    def __init__(self, bits: int, columns: int, lanes: int) -> None:
        settings = {name: In(count) for name, count in _settings(columns, lanes).items()}
        super().__init__({"words": In(bits * columns), **settings, "chosen": Out(bits * lanes)})
        wires = self.moving("words").split(columns)
        for number, (name, groups) in enumerate(_layers(columns, lanes)):
            if number and number % 2 == 0:
                wires = concat(*wires).reg(f"before_{name}").split(len(wires))
            setting = self.moving(name, number // 2 - 1).duplicate(f"own_{name}")
            crossed, before, wires = iter(setting.split(len(setting))), wires, []
            for group in groups:
                wires += [choose(next(crossed), before[b], before[a]) for a, b in group.switches]
                wires += [before[wire] for wire in group.passed]
        self.give(chosen=concat(*wires))
