"""Tables of constants as pipeline stages."""

from collections.abc import Sequence

from amaranth.hdl import Shape
from amaranth.lib.wiring import In, Out
from amaranth.utils import ceil_log2

from ..devices import Device
from .arithmetic import look_up, select_in_stages
from .block import Datapath, insert
from .memory import array_word
from .pipeline import Staged
from .twin import twin


class Rom(Datapath):
    """A ROM in block RAM. A deep one is cut into slices, with a pipelined multiplexer.

    Latency: 2. Slices add 1, and 1 for each factor of four in their number. Throughput: a read a
    clock.
    """

    def __init__(self, table: tuple[int, ...], bits: int, device: Device) -> None:
        super().__init__({"address": In(range(len(table))), "entry": Out(bits)}, device)
        address, each = self.moving("address"), device.unstacked_depth(bits)
        if len(table) <= each or not device.most_slices:
            self.give(entry=array_word("entries", bits, len(table), address, contents=table))
            return
        low, entries = ceil_log2(each), []
        source = address[:low].reg("slice_address")
        for number, first in enumerate(range(0, len(table), each)):
            # A depth of at least two spares tools an address of no bits.
            part = table[first : first + each] + (0,) * (first + 1 == len(table))
            entries.append(array_word(f"slice{number}", bits, len(part), source, contents=part))
        decisions = [address[bit].named(f"address_bit{bit}") for bit in range(low, len(address))]
        self.give(entry=select_in_stages("entry", entries, decisions[::-1]))


def rom(name: str, table: Sequence[int], address: Staged) -> Staged:
    """`table[address]`, in the narrowest shape that holds every entry.

    A small table is logic, with a latency of 1, and a large one is a `Rom`. An address past the
    table's end gives an unknown entry.
    """
    entries, device = [int(entry) for entry in table], address.pipe.scope.device
    if address.shape.signed or not 0 < len(entries) <= 1 << len(address):
        raise ValueError(
            f"{name}: a table needs an entry, and an unsigned address that reaches its last. "
            f"This has {len(entries)}, and the address is {address.shape}."
        )
    shape = Shape.cast(range(min(*entries, 0), max(*entries, 1) + 1))
    words = tuple(entry & (1 << shape.width) - 1 for entry in entries)
    address = address[: max(ceil_log2(len(words)), 1)]
    if len(words) <= device.shallow_depth or len(words) * shape.width <= device.most_logic_rom_bits:
        found = look_up(name, words, address)
    else:
        (found,) = insert(f"{name}_rom", twin(Rom, words, shape.width, device), address=address)
    return found.fit(shape).named(name)
