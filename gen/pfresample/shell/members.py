"""The members of `Resampler`'s signature, sorted into streams, settings and status values."""

import functools
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from amaranth.hdl import Shape, ShapeLike, Signal, Value
from amaranth.lib import data, wiring

from ..core.signature import meanings, signature
from ..options.config import Config
from .layout import Layout, as_c_struct, in_whole_bytes

#: The fields of a payload that travel beside `tdata`, and the AXI4-Stream signal of each.
SIDEBANDS = {"last": "tlast", "flags": "tuser", "track": "tid"}


@dataclass(frozen=True)
class Stream:
    """A member with a handshake, as an AXI4-Stream interface."""

    member: str
    inward: bool
    layout: Layout
    sidebands: tuple[tuple[str, int], ...]  #: the name and width of each field beside `tdata`

    @property
    def prefix(self) -> str:
        side = "s_axis" if self.inward else "m_axis"
        return side if self.member in ("i", "o") else f"{side}_{self.member}"


@dataclass(frozen=True)
class Scalar:
    """A member with no handshake: a setting if it goes in, and a frame's status otherwise."""

    name: str
    inward: bool
    bits: int
    signed: bool
    meaning: str


def lane_fields(payload: Any) -> Iterator[tuple[str, int, Value]]:
    """The name, lane and value of everything in a payload that belongs in `tdata`."""
    for name, field in _members(payload, "word"):
        if name not in SIDEBANDS:
            lanes = list(field) if isinstance(field.shape(), data.ArrayLayout) else [field]
            for lane, item in enumerate(lanes):
                for part, value in _members(item, name):
                    if len(Value.cast(value)):
                        yield part, lane, Value.cast(value)


def _members(value: Any, name: str) -> list[tuple[str, Any]]:
    """A struct's fields, or else the value itself under `name`."""
    if isinstance(value.shape(), data.StructLayout):
        return [(field, value[field]) for field in value.shape().members]
    return [(name, value)]


def layout_of(config: Config, payload: ShapeLike) -> Layout:
    fields = list(lane_fields(Signal(payload)))
    shapes = {name: value.shape() for name, _, value in fields}
    packed = as_c_struct if config.bus == "dma" else in_whole_bytes
    return packed(shapes, 1 + max((lane for _, lane, _ in fields), default=0))


def as_stream(config: Config, name: str, member: wiring.Member) -> Stream:
    payload = member.signature.members["payload"].shape
    fields = payload.members if isinstance(payload, data.StructLayout) else {}
    sidebands = tuple((key, Shape.cast(fields[key]).width) for key in SIDEBANDS if key in fields)
    return Stream(name, member.flow == wiring.In, layout_of(config, payload), sidebands)


@functools.lru_cache(maxsize=64)
def streams(config: Config) -> tuple[Stream, ...]:
    return tuple(
        as_stream(config, name, member)
        for name, member in _core_members(config).items()
        if member.is_signature and "payload" in member.signature.members
    )


def stream(config: Config, member: str) -> Stream:
    return next(each for each in streams(config) if each.member == member)


@functools.lru_cache(maxsize=64)
def scalars(config: Config) -> tuple[Scalar, ...]:
    found, phrases = [], meanings(config)
    for name, member in _core_members(config).items():
        if name in phrases and member.is_port:
            shape, inward = Shape.cast(member.shape), member.flow == wiring.In
            found.append(Scalar(name, inward, shape.width, shape.signed, phrases[name]))
    return tuple(found)


def _core_members(config: Config) -> dict[str, wiring.Member]:
    return dict(signature(config).members)
