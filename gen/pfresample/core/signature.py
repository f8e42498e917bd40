"""A core's members. The Verilog's ports and their fields all derive from these."""

import warnings

from amaranth.hdl import Shape, ShapeLike, SyntaxWarning, Value
from amaranth.lib import data, stream, wiring
from amaranth.lib.wiring import In, Out
from amaranth.utils import ceil_log2

from ..methods.method import Port
from ..options.config import Config
from ..options.option import PORT
from .catalog import METHODS, features_of


class UsersFields(data.StructLayout):
    """Keeps Amaranth from warning that a field such as `shape` must be read as `["shape"]`."""

    def __call__(self, target: Value) -> data.View:
        with warnings.catch_warnings(action="ignore", category=SyntaxWarning):
            return super().__call__(target)

    def const(self, init: object) -> data.Const:
        with warnings.catch_warnings(action="ignore", category=SyntaxWarning):
            return super().const(init)

    def from_bits(self, raw: int) -> data.Const:
        with warnings.catch_warnings(action="ignore", category=SyntaxWarning):
            return super().from_bits(raw)


def _state(config: Config) -> ShapeLike:
    fields = {field.name: Shape(field.bits, field.signed) for field in config.state_fields}
    return UsersFields(fields) if fields else config.state_bits


def added_inputs(config: Config) -> dict[str, int]:
    """The widths of the fields that features add to each particle."""
    return {k: bits for each in features_of(config) for k, bits in each.inputs(config).items()}


def minds_padding(config: Config) -> bool:
    """Whether the core must be told which lanes of a beat hold no particle."""
    return config.pads and any("padding" in feature.reads for feature in features_of(config))


def _streams(config: Config) -> dict[str, wiring.Member]:
    def lanes(shape: ShapeLike) -> data.ArrayLayout:
        return data.ArrayLayout(shape, config.lanes)

    state = {"state": lanes(_state(config))}
    added = {name: lanes(bits) for name, bits in added_inputs(config).items()}
    particles = {"weight": lanes(config.weight_format.bits), **added, **state, "last": 1}
    count = lanes(config.count_bits) if config.lanes > 1 else config.count_bits
    result = {"index": lanes(config.index_bits)} if config.output == "indices" else {"count": count}
    result |= {**state, "weight": lanes(config.output_weight_bits), "last": 1, "flags": 8}
    if config.tracks:
        particles["track"] = result["track"] = ceil_log2(config.tracks)
    members = {
        "i": In(stream.Signature(data.StructLayout(particles))),
        "o": Out(stream.Signature(data.StructLayout(result))),
    }
    if minds_padding(config):
        members["padding"] = In(config.lanes)
    if config.rng == "external":
        words = data.ArrayLayout(config.word_bits, config.words_per_beat)
        members["random"] = In(stream.Signature(words))
    return members


def _other_ports(config: Config) -> dict[str, Port]:
    ports = {}
    if config.outputs == PORT:
        ports["outputs"] = Port(In(config.count_bits), "M, read with the first weight")
    if config.seed == PORT:
        ports["seed"] = Port(In(64), "the seed, read during reset")
    if config.status:
        ports["total_weight"] = Port(Out(config.total_bits), "W, valid with m_axis")
    for feature in features_of(config):
        ports |= feature.ports(config)
    return ports | dict(METHODS[config.method].ports(config))


def signature(config: Config) -> wiring.Signature:
    others = {name: port.member for name, port in _other_ports(config).items()}
    return wiring.Signature(_streams(config) | others)


def meanings(config: Config) -> dict[str, str]:
    """What each port or register means, as a phrase. The streams are left out."""
    ports = _other_ports(config).items()
    return {name: port.meaning for name, port in ports if port.is_status or config.bus != "dma"}


def plain_outputs(config: Config) -> dict[str, Port]:
    """The outputs with no handshake."""
    ports = _other_ports(config).items()
    return {name: each for name, each in ports if each.member.is_port and each.member.flow == Out}


def status_ports(config: Config) -> dict[str, Shape]:
    """The outputs with no handshake that describe the frame that is leaving."""
    ports = plain_outputs(config).items()
    return {name: Shape.cast(each.member.shape) for name, each in ports if each.is_status}
