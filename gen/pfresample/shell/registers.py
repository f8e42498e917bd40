"""The registers of `--bus dma`. The hardware, the drivers and the documents all follow this."""

import dataclasses
import functools
import hashlib
import json
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

from ..core.catalog import OPTIONS
from ..hdl.external.axi import NO_BASE
from ..options.config import Config
from . import members

WORD_BITS = 32
#: A whole page is decoded, which is the least that an interconnect gives a peripheral.
ADDRESS_BITS = 12

_SETTINGS_START = 0x20
_FRAME_ALIGNMENT = 0x40
_FEWEST_QUEUED_FRAMES = 16

Access = Literal["read-only", "read-write", "write-only"]


@dataclass(frozen=True)
class Register:
    """A value of one or more words, the lowest first."""

    name: str
    bits: int
    access: Access
    meaning: str
    reset: int = 0
    signed: bool = False  #: the sign then fills the last word
    constant: bool = False
    switches: tuple[tuple[str, str], ...] = ()  #: the name and meaning of each bit, from bit 0
    offset: int = 0
    port: str = ""  #: of a frame's status, the port that has it with `--bus stream`

    @property
    def words(self) -> int:
        return -(-self.bits // WORD_BITS)

    @property
    def is_float(self) -> bool:
        """Whether it holds a binary32. Only its meaning says so: no signature has such a shape."""
        return "binary32" in self.meaning

    def as_words(self) -> list["Register"]:
        """The same as registers of one word each."""
        if self.words == 1:
            return [self]
        return [
            dataclasses.replace(
                self,
                name=f"{self.name}_{word}",
                bits=min(self.bits - word * WORD_BITS, WORD_BITS),
                meaning=f"{self.meaning}, from bit {word * WORD_BITS}",
                reset=(self.reset >> word * WORD_BITS) % (1 << WORD_BITS),
                offset=self.offset + 4 * word,
            )
            for word in range(self.words)
        ]

    def mask(self, switch: str) -> int:
        return 1 << [name for name, _ in self.switches].index(switch)


@dataclass(frozen=True)
class RegisterMap:
    control: tuple[Register, ...]
    settings: tuple[Register, ...]  #: the core's inputs, and constants for those it lacks
    frame: tuple[Register, ...]  #: the status of the oldest frame that software has not released

    def __iter__(self) -> Iterator[Register]:
        return iter((*self.control, *self.settings, *self.frame))

    def __getitem__(self, name: str) -> Register:
        return {register.name: register for register in self}[name]

    def as_json(self) -> list[dict[str, Any]]:
        listed = ("name", "offset", "bits", "signed", "access", "reset", "meaning")
        return [
            {key: getattr(register, key) for key in listed}
            | {"switches": [name for name, _ in register.switches]}
            for register in self
        ]


def queued_frames(config: Config) -> int:
    """How many frames can leave before software must release one."""
    track_bits = dict(members.stream(config, "o").sidebands).get("track", 0)
    return max(_FEWEST_QUEUED_FRAMES, 1 << track_bits)


@functools.lru_cache(maxsize=64)
def register_map(config: Config) -> RegisterMap:
    settings = _addressed(_settings(config), _SETTINGS_START)
    frame_start = -(-(settings[-1].offset + 4 * settings[-1].words) // _FRAME_ALIGNMENT)
    frame = _addressed(_frame(config), frame_start * _FRAME_ALIGNMENT)
    control = _addressed(_control(config, _fingerprint(config, (*settings, *frame))), 0)
    return RegisterMap(control, settings, frame)


def _addressed(registers: Iterator[Register], offset: int) -> tuple[Register, ...]:
    addressed = []
    for register in registers:
        offset += offset % 8 if register.words > 1 else 0
        addressed.append(dataclasses.replace(register, offset=offset))
        offset += 4 * register.words
    return tuple(addressed)


def _fingerprint(config: Config, registers: tuple[Register, ...]) -> int:
    """Of all that a driver assumes. An option that is off is left out, as is the name."""
    given = (item for item in config.options().items() if item[0] != "name")
    options = {name: value for name, value in given if value and value != OPTIONS[name].off}
    layout = [(register.name, register.offset, register.bits) for register in registers]
    digest = hashlib.sha256(json.dumps([options, layout], sort_keys=True).encode()).digest()
    # Never all zeros or all ones, which is what a bus with nothing on it reads.
    return int.from_bytes(digest[:4], "big") % 0xFFFF_FFFE + 1


def _control(config: Config, fingerprint: int) -> Iterator[Register]:
    commands = (
        ("reset", "drop all frames and their status, and restart the generator; settings stay"),
        ("release", "drop the oldest frame's status, and show the next"),
    )
    modes = (
        ("interrupt", "`irq` is high while a frame's status waits"),
        ("discard", "release each frame's status at once, for software that wants none"),
    )
    yield Register(
        "fingerprint", 32, "read-only", "a hash of the options", fingerprint, constant=True
    )
    yield Register("command", 2, "write-only", "a 1 acts once", switches=commands)
    yield Register("mode", 2, "read-write", "what becomes of a frame's status", switches=modes)
    yield Register(
        "waiting", queued_frames(config).bit_length(), "read-only", "frames whose status waits"
    )
    yield Register("frame_count", 32, "read-only", "frames that have left since the reset")


def _settings(config: Config) -> Iterator[Register]:
    ports = {scalar.name: scalar for scalar in members.scalars(config) if scalar.inward}
    resets = {"outputs": config.max_outputs, "seed": 1, "memory_base": NO_BASE}
    if "outputs" not in ports:
        meaning = "M, fixed by `--outputs`"
        yield Register(
            "outputs", config.count_bits, "read-only", meaning, config.max_outputs, constant=True
        )
    for name, port in ports.items():
        yield Register(name, port.bits, "read-write", port.meaning, resets.get(name, 0))
    if isinstance(config.seed, int):
        meaning = "the seed, fixed by `--seed`"
        yield Register("seed", 64, "read-only", meaning, config.seed, constant=True)


def _frame(config: Config) -> Iterator[Register]:
    # No method's total exceeds this.
    result_bits = (2 * (config.particles + config.max_outputs)).bit_length()
    yield Register("frame_number", 32, "read-only", "the frames that left before this one")
    yield Register("frame_results", result_bits, "read-only", "the results that left in it")
    for name, bits in members.stream(config, "o").sidebands:
        if name != "last":
            port = f"m_axis_{members.SIDEBANDS[name]}"
            yield Register(f"frame_{name}", bits, "read-only", f"its `{port}`", port=port)
    for value in members.scalars(config):
        if not value.inward:
            # The rest of a port's meaning says when it is valid.
            port, meaning = value.name, value.meaning.split(", valid with")[0]
            yield Register(
                f"frame_{port}", value.bits, "read-only", meaning, signed=value.signed, port=port
            )
