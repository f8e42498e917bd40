"""Registers that a pipeline's beats update: accumulators, counters and flags."""

import operator
from collections.abc import Callable

from amaranth.hdl import Const, Mux, ShapeLike, Value

from .pipeline import Pipeline, Staged, align


def _pipeline_of(name: str, when: Staged) -> Pipeline:
    """The pipeline whose beats update a register."""
    when.pipe.scope.refuse_condition(name)
    if when.pipe.steady:
        raise ValueError(f"{name} would be updated in every clock. Put `valid` in its `when`.")
    return when.pipe


class Fold:
    """An accumulator: a beat whose `when` is high sets it to `update(register, *operands)`.

    It returns to `init` with `clear`, which by default is its pipeline's.
    """

    def __init__(
        self,
        name: str,
        shape: ShapeLike,
        when: Staged,
        update: Callable[..., Value],
        *operands: Staged,
        init: int = 0,
        clear: Value | None = None,
    ) -> None:
        when, *aligned = align(when, *operands)
        pipe = _pipeline_of(name, when)
        register = pipe.scope.signal(name, shape, when.stage, init=init)
        following = update(register, *(each.value for each in aligned))
        clear = pipe.clear if clear is None else clear
        pipe.scope.update(register, following, pipe.advance & when.value, clear)

        #: What the beats before this one made of it.
        self.before = pipe.enter(name, register, when.stage)
        #: With this beat included.
        self.after = pipe.enter(name, register, when.stage + 1)
        #: Its last value, as the beats that follow the last update see it.
        self.final = pipe.scope.steady(name, register, when.stage)


def total(
    name: str, shape: ShapeLike, when: Staged, term: Staged, clear: Value | None = None
) -> Fold:
    """The running sum of `term`."""
    return Fold(name, shape, when, operator.add, term, clear=clear)


def minimum(name: str, when: Staged, value: Staged, clear: Value) -> Fold:
    """The smallest unsigned `value` so far."""
    bits, ones = len(value), (1 << len(value)) - 1
    return Fold(name, bits, when, lambda a, b: Mux(b < a, b, a), value, init=ones, clear=clear)


def sticky(name: str, when: Staged, clear: Value | None = None) -> Fold:
    """A flag that the first beat sets for which `when` is high."""
    return Fold(name, 1, when, lambda _: Const(1), clear=clear)


def ordinal(name: str, bits: int, when: Staged) -> Fold:
    """Counts beats. Counting where the number is needed is cheaper than carrying it there."""
    return Fold(name, bits, when, lambda count: count + 1)


def in_turn(name: str, when: Staged, end: Staged) -> Staged:
    """Counts beats from 0 to `end`, again and again."""
    return Fold(name, len(end), when, lambda turn, end: Mux(turn == end, 0, turn + 1), end).before


def latched(name: str, when: Staged, value: Staged) -> Staged:
    """`value` at the latest beat whose `when` was high, this one included. Latency: 1."""
    when, value = align(when, value)
    pipe = _pipeline_of(name, when)
    register = pipe.scope.signal(name, value.shape, when.stage, reset_less=True)
    pipe.scope.update(register, value.value, pipe.advance & when.value)
    return pipe.enter(name, register, when.stage + 1)


def previous(name: str, when: Staged, value: Staged) -> Staged:
    """`value` as the beat before this one had it, or zero."""
    return Fold(name, value.shape, when, lambda _, latest: latest, value).before
