# amaranth: UnusedElaboratable=no
"""The ECP5's block RAMs and multipliers, with their own registers, which Yosys never uses.

Pins and parameters are those that Yosys gives the same memory or product, but for the registers,
the write mode, and two parameters that are Yosys's own and not Lattice's.
"""

from typing import Any

from amaranth.hdl import Cat, ClockSignal, Const, Instance, Module, Shape, Signal, Value
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out
from amaranth.utils import ceil_log2

from .profile import GENERIC, Device, ram_members

_ADDRESS_PINS, _DATA_PINS = 14, 18


def _pins(prefix: str, value: Value, count: int) -> dict[str, Value]:
    """A primitive has a port for each bit. Those past the value's end are zero."""
    return {f"{prefix}{k}": value[k] if k < len(value) else Const(0) for k in range(count)}


def _initial_values(words: list[int], width: int) -> dict[str, str]:
    """Each parameter has 16 pairs of bytes, five hexadecimal digits to a pair.

    A byte has nine bits, of which words of four bits or fewer use eight.
    """
    used = 8 if width < 9 else 9
    bits = sum((word & (1 << width) - 1) << width * k for k, word in enumerate(words))
    rows = [0] * -(-len(words) * width // (32 * used))
    for byte in range(32 * len(rows)):
        pair, half = divmod(byte % 32, 2)
        rows[byte // 32] |= (bits >> used * byte & (1 << used) - 1) << 20 * pair + 9 * half
    return {f"INITVAL_{number:02X}": f"0x{row:080X}" for number, row in enumerate(rows)}


class Ecp5Blocks(wiring.Component):
    """DP16KD blocks side by side, with their output registers. Port A writes, and port B reads.

    Latency: 2. Throughput: a write and a read a clock.
    """

    latency = 2

    def __init__(self, bits: int, depth: int, contents: tuple[int, ...] = ()) -> None:
        shapes = [shape for shape in GENERIC.block_shapes if shape[1] >= depth]
        self._width, self._depth = min(shapes, key=lambda shape: (-(-bits // shape[0]), shape[1]))
        self._words, self._contents = depth, contents
        self.ram_bits = bits * depth
        super().__init__({"advance": In(1), **ram_members(bits, depth)})

    def elaborate(self, platform: object) -> Module:
        m = Module()
        for low in range(0, len(self.read_data), self._width):
            bits = slice(low, low + self._width)
            # Linters want every output connected. A word of 36 bits is on those of both ports.
            outputs = Signal(2 * _DATA_PINS, name=f"outputs_from_bit{low}")
            word = outputs if self._width > _DATA_PINS else outputs[_DATA_PINS:]
            m.submodules[f"block_from_bit{low}"] = self._block(low, outputs)
            m.d.comb += self.read_data[bits].eq(word)
        return m

    def _block(self, low: int, outputs: Signal) -> Instance:
        width, enable = self._width, self.write_enable
        data = self.write_data[low : low + width]
        # An address fills the high pins. In a wide block, the lowest enable the bytes of a write.
        spare = _ADDRESS_PINS - ceil_log2(self._depth)
        bytes_enabled = enable.replicate(width // 9 if width >= _DATA_PINS else 0)
        write_address = Cat(bytes_enabled, Const(0, spare - len(bytes_enabled)), self.write_address)
        # A word of 36 bits takes the data pins of both ports.
        both = width > _DATA_PINS
        settings: dict[str, Any] = {"GSR": "DISABLED"}
        settings |= dict.fromkeys(("RESETMODE", "ASYNC_RESET_RELEASE"), "ASYNC")
        pins = {"i_CEA": Const(1), "i_CEB": self.advance}
        pins |= {"i_WEA": Const(1) if both else enable, "i_WEB": Const(0)}
        for side in "AB":
            settings |= {f"DATA_WIDTH_{side}": width, f"REGMODE_{side}": "OUTREG"}
            # No port reads what it writes, and READBEFOREWRITE would need a slower clock.
            settings |= {f"WRITEMODE_{side}": "NORMAL", f"CSDECODE_{side}": "0b000"}
            pins |= {f"i_CLK{side}": ClockSignal(), f"i_OCE{side}": self.advance}
            pins |= {f"i_RST{side}": Const(0), **_pins(f"i_CS{side}", Const(0), 3)}
        settings |= _initial_values([word >> low for word in self._contents], width)
        return Instance(
            "DP16KD",
            a_words=self._words,
            a_word_bits=len(data),
            **{f"p_{name}": value for name, value in settings.items()},
            **pins,
            **_pins("i_ADA", write_address, _ADDRESS_PINS),
            **_pins("i_ADB", Cat(Const(0, spare), self.read_address), _ADDRESS_PINS),
            **_pins("i_DIA", data, _DATA_PINS),
            **_pins("i_DIB", data[_DATA_PINS:], _DATA_PINS),
            **_pins("o_DOA", outputs, _DATA_PINS),
            **_pins("o_DOB", outputs[_DATA_PINS:], _DATA_PINS),
        )


class Ecp5Product(wiring.Component):
    """A MULT18X18D with its input and pipeline registers, and flip-flops after it.

    Latency: 3. Throughput: a product a clock.
    """

    latency = 3

    def __init__(self, left: Shape, right: Shape) -> None:
        product = Shape(left.width + right.width, left.signed or right.signed)
        members = {"left": In(left), "right": In(right), "product": Out(product)}
        super().__init__({"advance": In(1), **members})

    def elaborate(self, platform: object) -> Module:
        m, pins = Module(), dict[str, Value]()
        for side, operand in (("A", self.left), ("B", self.right)):
            signed = operand.shape().signed
            extended = Cat(operand, operand[-1].replicate(_DATA_PINS if signed else 0))
            pins |= _pins(f"i_{side}", extended, _DATA_PINS)
            pins |= {f"i_SIGNED{side}": Const(signed), f"i_SOURCE{side}": Const(0)}
        # Four multipliers share their clock, enable and reset pins. nextpnr moves ours to make room
        # for a neighbour's, and follows that only in parameters that are spelled out. It cannot
        # set the output register's enable at all, so that register is left out.
        settings = {
            f"p_REG_{register}_{pin}": f"{pin}0"
            for register in ("INPUTA", "INPUTB", "PIPELINE")
            for pin in ("CLK", "CE", "RST")
        }
        outputs = Signal(2 * _DATA_PINS)
        result = Signal(len(self.product), reset_less=True)
        with m.If(self.advance):
            m.d.sync += result.eq(outputs)
        m.d.comb += self.product.eq(result)
        m.submodules.dsp = Instance(
            "MULT18X18D",
            **settings,
            i_CLK0=ClockSignal(),
            i_CE0=self.advance,
            i_RST0=Const(0),
            **pins,
            **_pins("i_C", Const(0), _DATA_PINS),
            **_pins("o_P", outputs, len(outputs)),
        )
        return m


ECP5 = Device(
    name="ecp5",
    multiplier_bits=(18, 18),
    deep_pipelines=True,
    most_ram_bits=1 << 28,
    block_ram=Ecp5Blocks,
    multiplier=Ecp5Product,
    models="ecp5_models.v",
)
