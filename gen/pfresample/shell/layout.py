"""Where the fields of a stream's payload lie in `tdata`."""

from collections.abc import Mapping
from dataclasses import dataclass

from amaranth.hdl import Shape
from amaranth.utils import ceil_log2


@dataclass(frozen=True)
class Field:
    name: str
    offset: int  #: within a lane
    bits: int


@dataclass(frozen=True)
class Layout:
    """The fields of one lane of a `tdata` port. Lane 0 is lowest."""

    fields: tuple[Field, ...]
    lane_bits: int
    lanes: int
    signed: frozenset[str] = frozenset()  #: the fields that are in two's complement

    @property
    def bits(self) -> int:
        return self.lane_bits * self.lanes


_NARROWEST_DMA_BITS = 32


def _round_up(value: int, unit: int) -> int:
    return -(-value // unit) * unit


def _signed(shapes: Mapping[str, Shape]) -> frozenset[str]:
    return frozenset(name for name, shape in shapes.items() if shape.signed)


def in_whole_bytes(shapes: Mapping[str, Shape], lanes: int) -> Layout:
    """Each field starts at the next byte."""
    fields, offset = [], 0
    for name, shape in shapes.items():
        fields.append(Field(name, offset, shape.width))
        offset += _round_up(shape.width, 8)
    return Layout(tuple(fields), offset, lanes, _signed(shapes))


def c_type_bits(bits: int) -> int:
    """The width of the C integer that holds a field, or of each of the words that do."""
    return min(max(1 << ceil_log2(bits), 8), 64)


def c_member_bits(bits: int) -> int:
    """The room that a field takes in a C struct."""
    return _round_up(bits, c_type_bits(bits))


def as_c_struct(shapes: Mapping[str, Shape], lanes: int) -> Layout:
    """A lane is a C struct, padded until a beat is a power of two of bytes, and at least four."""
    fields, offset = [], 0
    for name, shape in shapes.items():
        offset = _round_up(offset, c_type_bits(shape.width))
        fields.append(Field(name, offset, shape.width))
        offset += c_member_bits(shape.width)
    lane_bits = 1 << ceil_log2(max(offset, -(-_NARROWEST_DMA_BITS // lanes)))
    return Layout(tuple(fields), lane_bits, lanes, _signed(shapes))
