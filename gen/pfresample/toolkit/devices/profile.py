"""The facts about a device that decide how a circuit is cut into stages."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

from amaranth.hdl import Shape
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out


def ram_members(bits: int, depth: int) -> dict[str, wiring.Member]:
    """The ports of a memory with one write and one read, less `advance`, which enables reads."""
    return {
        "write_enable": In(1),
        "write_address": In(range(depth)),
        "write_data": In(bits),
        "read_address": In(range(depth)),
        "read_data": Out(bits),
    }


@dataclass(frozen=True, kw_only=True)
class Device:
    name: str
    #: Above this, synthesis picks block RAM, whose output is too slow to feed logic directly.
    most_lut_ram_bits: int = 1024
    #: A memory no deeper than this becomes LUT RAM, however wide it is.
    shallow_depth: int = 32
    #: A table of more bits than this is worth a block RAM, unless it is as shallow as that.
    most_logic_rom_bits: int = 2048
    #: The shapes of one block RAM, as its depth for each width.
    block_shapes: tuple[tuple[int, int], ...] = (
        *((1, 16384), (2, 8192), (4, 4096)),
        *((9, 2048), (18, 1024), (36, 512)),
    )
    #: A block RAM's bytes have so many bits. Narrower words waste the last of them.
    byte_bits: int = 9
    #: The widths of the largest unsigned product that one multiplier gives, the longer first.
    multiplier_bits: tuple[int, int]
    #: The same where an operand is signed, so that an unsigned piece needs a sign bit too.
    signed_multiplier_bits: tuple[int, int] = (17, 17)
    #: Whether the piece that has an operand's sign may be one bit wider than those.
    wider_sign_piece: bool = False
    #: A piece of a wider product is made of adders if its two widths multiply to no more.
    largest_logic_piece: int = 0
    #: The registers after an inferred product that synthesis takes into the multiplier.
    product_registers: int = 1
    #: Whether Yosys needs the attribute `keep` on partial products.
    keeps_products: bool = False
    #: A wider sum over a frame is kept in pieces, with a register for each carry between them.
    widest_accumulator: float = math.inf
    #: The attributes of the last register of a long delay.
    end_of_delay: tuple[tuple[str, str], ...] = ()
    #: Whether RAMs are so fast that logic and wires set the clock, and need more stages.
    deep_pipelines: bool = False

    #: An inferred memory of more slices is left whole: they would only lengthen the Verilog.
    #: With 0, no memory is cut at all.
    most_slices: int = 32
    #: A design with more in `block_ram` is refused: no part comes near, and it is slow to print.
    most_ram_bits: float = math.inf
    #: In LUT RAM, a wider FIFO's addresses would fan out too far for deep pipelines.
    widest_lut_fifo: float = 72
    #: A placer scatters the block RAMs of a wider FIFO, so each needs its control beside it.
    widest_whole_fifo: float = 216
    #: From so many lanes on, one enable for a whole pipeline would be the longest path.
    free_running_lanes: int = 4
    #: From so many lanes on, those that share their RAMs need wire stages to reach them.
    wire_stage_lanes: int = 4
    #: The same for lanes that each have RAMs of their own.
    wire_stage_lanes_with_rams: int = 16
    #: From so many lanes on, deep pipelines need a duplicate of each register that all lanes read.
    duplicate_lanes: float = 8
    #: A design with such lanes, and more bits than this in a beat, spreads over the whole part.
    widest_compact_beat: int = 512
    #: Set by `for_beats`: whether a flag needs clocks of its own to reach all of the design.
    spans_part: bool = False

    #: Makes block RAM from its bits, depth and contents, with the members of `ram_members`. This
    #: and `multiplier` give components with `advance` and a `latency`. None leaves it to synthesis.
    block_ram: Callable[[int, int, tuple[int, ...]], wiring.Component] | None = None
    #: Makes a multiplier for two shapes, with the members `left`, `right` and `product`.
    multiplier: Callable[[Shape, Shape], wiring.Component] | None = None
    #: The file in this folder that has simulation models of the primitives that those use.
    models: str | None = None

    @property
    def widest_block(self) -> int:
        return self.block_shapes[-1][0]

    def needs_wire_stages(self, lanes: int, *, own_rams: bool = False) -> bool:
        """Whether the wires to and from RAMs need stages with no logic in them."""
        fewest = self.wire_stage_lanes_with_rams if own_rams else self.wire_stage_lanes
        return self.deep_pipelines or lanes >= fewest

    def needs_duplicates(self, lanes: int) -> bool:
        """Whether one register cannot drive so many lanes in a clock."""
        return self.deep_pipelines and lanes >= self.duplicate_lanes

    def for_beats(self, lanes: int, bits: int) -> "Device":
        """The device as a design with such beats finds it."""
        is_wide = self.needs_duplicates(lanes) and bits > self.widest_compact_beat
        return replace(self, spans_part=True) if is_wide else self

    def needs_free_running(self, lanes: int) -> bool:
        """Whether a pipeline should never stall."""
        return self.deep_pipelines or lanes >= self.free_running_lanes

    def needs_split_outlet(self, bits: int) -> bool:
        return self.deep_pipelines and bits > self.widest_whole_fifo

    def fifo_depth(self, bits: int, depth: int) -> int:
        """The depth that a FIFO needs, raised where that puts a wide one in block RAM."""
        wide = self.deep_pipelines and bits > self.widest_lut_fifo
        return max(depth, 4 * self.shallow_depth) if wide else depth

    def is_block_ram(self, bits: int, depth: int) -> bool:
        return depth > self.shallow_depth and bits * depth > self.most_lut_ram_bits

    def blocks_abreast(self, bits: int, depth: int) -> int:
        """The fewest blocks that hold a memory side by side. It is no deeper than the deepest."""
        return min(-(-bits // width) for width, words in self.block_shapes if words >= depth)

    def unstacked_depth(self, bits: int) -> int:
        """The most words that blocks side by side hold, in a shape that wastes no ninth bit."""
        narrowest = min(bits, self.byte_bits)
        return next(depth for width, depth in self.block_shapes if width >= narrowest)


#: Portable Verilog, which must suit every vendor at once: a product fits both ECP5 and Xilinx, and
#: Yosys's iCE40 flow miscompiles a sum of registered products that are not kept.
GENERIC = Device(name="generic", multiplier_bits=(18, 17), keeps_products=True)
