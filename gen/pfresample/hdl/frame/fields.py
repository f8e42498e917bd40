"""A state's bits as the numbers that they stand for."""

from collections.abc import Sequence

from ...options.state import StateField
from ...toolkit.lib.pipeline import Staged, concat


def field_of(state: Staged, field: StateField) -> Staged:
    """One field of one lane's state. It is signed if its kind is `s`."""
    bits = state[field.offset : field.offset + field.bits]
    return (bits.as_signed() if field.signed else bits).named(field.name)


def state_of(values: Sequence[Staged], fields: Sequence[StateField]) -> Staged:
    """One lane's state, from a value for each of its fields. Each is cut to its field's width."""
    parts = (value.fit(field.bits) for value, field in zip(values, fields, strict=True))
    return concat(*parts).named("state")


def half_turned(value: Staged) -> Staged:
    """The bits with the top one inverted: offset binary, or an angle half a turn on."""
    return concat(value[:-1], ~value[-1]).named(value.name)
