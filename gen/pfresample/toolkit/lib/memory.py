# amaranth: UnusedElaboratable=no
"""Memories as pipeline stages. None is cleared, and none is read where it is being written."""

import functools

from amaranth.hdl import Const
from amaranth.lib.memory import Memory
from amaranth.utils import ceil_log2

from ..devices import GENERIC, Device
from ..devices.profile import ram_members
from ..directives import UNINITIALISED
from .arithmetic import select_in_stages
from .block import Datapath
from .pipeline import Pipeline, Staged, align, choose
from .scope import Scope
from .twin import twin

#: The attributes of a memory of which no word is read before its write, or during it.
WRITTEN_FIRST = {"no_rw_check": 1, UNINITIALISED: 1}


class Ram(Datapath):
    """A simple dual-port RAM: one write and one read a clock. The input `advance` enables the read
    registers, and has no effect on writes.

    A word can be read in the clock after its write. It may be fetched only at the `advance` after
    its address, and must not change until then.

    A memory that is deeper than one block RAM is cut into slices, so that there is a register
    before the multiplexer that joins them. A shallower one is cut in two where that saves a block.

    Latency: 1, or 2 from block RAM, and 3 if that is cut in two or has a `wire_stage`. Slices add
    1, and 1 for each factor of four in their number. Throughput: a read and a write a clock.
    """

    def __init__(
        self, bits: int, depth: int, device: Device = GENERIC, *, wire_stage: bool = False
    ) -> None:
        # A depth of at least two spares tools an address of no bits.
        depth = max(depth, 2)
        super().__init__(ram_members(bits, depth), device)
        load, names = Pipeline(self, Const(1)), ("write_enable", "write_address", "write_data")
        enable, target, data = (load.enter(name, getattr(self, name)) for name in names)
        address, each = self.moving("read_address"), device.unstacked_depth(bits)
        if depth <= each or (depth > each * device.most_slices and not device.block_ram):
            word = self._slice("words", depth, (enable, target, data), address)
            needs_register = self._upper_words(depth) or (wire_stage and word.stage > 1)
            self.give(read_data=word.at(word.stage + bool(needs_register)))
            return

        low = ceil_log2(each)
        inner, data = target[:low].reg("slice_write_address"), data.reg("slice_write_data")
        source, words = address[:low].reg("slice_read_address"), []
        for number, first in enumerate(range(0, depth, each)):
            chosen = (enable & (target[low:] == number)).reg(f"slice{number}_write_enable")
            size = max(min(each, depth - first), 2)
            words.append(self._slice(f"slice{number}", size, (chosen, inner, data), source))
        decisions = [address[bit].named(f"address_bit{bit}") for bit in range(low, len(address))]
        self.give(read_data=select_in_stages("word", words, decisions[::-1]))

    def _upper_words(self, depth: int) -> int:
        """The words past a power of two, if synthesis would save blocks by stacking them."""
        bits, lower = len(self.write_data), 1 << ceil_log2(depth) - 1
        if depth > self.device.unstacked_depth(bits) or not self.device.most_slices:
            return 0
        blocks = functools.partial(self.device.blocks_abreast, bits)
        return depth - lower if blocks(lower) + blocks(depth - lower) < blocks(depth) else 0

    def _slice(self, name: str, depth: int, write: tuple[Staged, ...], address: Staged) -> Staged:
        upper, (enable, target, data) = self._upper_words(depth), write
        if not upper:
            return array_word(name, len(data), depth, address, write=write)
        top = (depth - upper).bit_length() - 1
        inner, source = target[:top], address[:top]

        def half(part: str, size: int, chosen: Staged) -> Staged:
            write = enable & chosen, inner, data
            return array_word(f"{name}_{part}", len(data), size, source, write=write)

        high = half("upper", max(upper, 2), target[top])
        low = half("lower", depth - upper, ~target[top])
        return choose(address[top].named(f"{name}_is_upper"), high, low).named(f"{name}_read")


def array_word(
    name: str,
    bits: int,
    depth: int,
    address: Staged,
    *,
    write: tuple[Staged, ...] = (),
    contents: tuple[int, ...] = (),
) -> Staged:
    """The word at `address` in a new array. Latency: 1, or 2 from block RAM.

    The array has either a `write`, which is an enable, an address and a word, or `contents`.
    """
    pipe, scope, device = address.pipe, address.pipe.scope, address.pipe.scope.device
    in_blocks = bool(contents) or device.is_block_ram(bits, depth)
    if device.block_ram and in_blocks:
        blocks = scope.add(name, twin(device.block_ram, bits, depth, contents))
        writer = blocks.write_enable, blocks.write_address, blocks.write_data
        scope.connect(*(port.eq(each.value) for port, each in zip(writer, write, strict=False)))
        scope.connect(blocks.read_address.eq(address.value), blocks.advance.eq(pipe.advance))
        return pipe.enter(f"{name}_read", blocks.read_data, address.stage + blocks.latency)

    attributes: dict[str, int | str] = {"rom_style": "block"} if contents else dict(WRITTEN_FIRST)
    if device.deep_pipelines and write:
        # A block that synthesis chose would lack its output register.
        attributes["ram_style"] = "block" if in_blocks else "distributed"
    words = scope.add(name, Memory(shape=bits, depth=depth, init=contents, attrs=attributes))
    if write:
        port = words.write_port()
        writer = port.en, port.addr, port.data
        scope.connect(*(port.eq(each.value) for port, each in zip(writer, write, strict=True)))
    reader = words.read_port()
    scope.connect(reader.en.eq(pipe.advance), reader.addr.eq(address.value))
    word = pipe.enter(f"{name}_read", reader.data, address.stage + 1)
    return word.at(word.stage + in_blocks)


class Store:
    """A `Ram` between two pipelines: one writes it, and one reads it."""

    def __init__(
        self, scope: Scope, name: str, bits: int, depth: int, *, wire_stage: bool = False
    ) -> None:
        self._name = name
        ram = twin(Ram, bits, depth, scope.device, wire_stage=wire_stage)
        self._ram = scope.add(f"{name}_ram", ram, lasting=True)
        self._is_read = False
        self.latency = self._ram.latency

    def write(self, address: Staged, data: Staged, when: Staged) -> int:
        """Returns the first stage at which the word can be read."""
        address, data, when = align(address, data, when)
        when.pipe.scope.refuse_condition(f"The write of {self._name}")
        when.pipe.scope.connect(
            self._ram.write_address.eq(address.value),
            self._ram.write_data.eq(data.value),
            self._ram.write_enable.eq(when.value & when.pipe.advance),
        )
        return when.stage + 1

    def read(self, address: Staged) -> Staged:
        if self._is_read:
            raise ValueError(f"{self._name} has one read port. A second reader needs a copy.")
        self._is_read = True
        pipe, ram = address.pipe, self._ram
        pipe.scope.connect(ram.read_address.eq(address.value), ram.advance.eq(pipe.advance))
        return pipe.enter(self._name, ram.read_data, address.stage + ram.latency)
