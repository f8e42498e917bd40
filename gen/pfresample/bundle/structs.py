"""One lane of each stream of a DMA core, as a struct of C or of numpy."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass

from ..options.config import Config
from ..options.state import C_KEYWORDS
from ..shell import members
from ..shell.layout import c_member_bits, c_type_bits
from .formats import field_format, is_float

_TAGS = {"i": "particle", "o": "result", "random": "word"}

# Macros of compilers and standard headers, and the other names that a struct's text has.
_TAKEN = re.compile(
    r"complex|errno|i386|imaginary|linux|noreturn|std(err|in|out)|unix|EOF|I|INFINITY|NAN|NULL"
    r"|u?int\d+_t|padding\d+"
)


@dataclass(frozen=True)
class Member:
    name: str
    offset: int  #: in bytes
    kind: str  #: numpy's letter: u, i or f
    size: int  #: bytes of one element
    count: int
    bits: int  #: those that the core uses; 0 for padding
    meaning: str

    @property
    def c_type(self) -> str:
        bits = 8 * self.size
        return {"f": "float", "i": f"int{bits}_t", "u": f"uint{bits}_t"}[self.kind]


@dataclass(frozen=True)
class Struct:
    tag: str
    stream: members.Stream
    size: int
    members: tuple[Member, ...]  #: with the padding


def c_name(name: str) -> str:
    """A field's name in C. One that is taken gets an underscore, in which no field's name ends."""
    return f"{name}_" if _TAKEN.fullmatch(name) or name in C_KEYWORDS.split() else name


def stream_tag(stream: members.Stream) -> str:
    """What one lane of the stream is called."""
    return _TAGS.get(stream.member, stream.member)


def structs(config: Config) -> list[Struct]:
    return [_struct(config, stream) for stream in members.streams(config)]


def _struct(config: Config, stream: members.Stream) -> Struct:
    names = [field.name for field in stream.layout.fields]
    meanings = {name: field_format(config, stream, name) for name in names}
    floats = [name for name in names if is_float(config, stream, name)]
    return laid_out(stream_tag(stream), stream, meanings, floats)


def laid_out(
    tag: str, stream: members.Stream, meanings: Mapping[str, str], floats: Collection[str] = ()
) -> Struct:
    layout, found, end = stream.layout, [], 0
    for field in layout.fields:
        size, signed = c_type_bits(field.bits) // 8, field.name in layout.signed
        kind = "f" if field.name in floats else "i" if signed else "u"
        offset, count = field.offset // 8, c_member_bits(field.bits) // 8 // size
        found += _padding(end, offset)
        found.append(
            Member(field.name, offset, kind, size, count, field.bits, meanings[field.name])
        )
        end = offset + size * count
    found += _padding(end, layout.lane_bits // 8)
    return Struct(tag, stream, layout.lane_bits // 8, tuple(found))


def _padding(start: int, end: int) -> list[Member]:
    """Spelled out, since compilers differ on where a member of 8 bytes may lie."""
    return [Member(f"padding{start}", start, "u", 1, end - start, 0, "")] if end > start else []
