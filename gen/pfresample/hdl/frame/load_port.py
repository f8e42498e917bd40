"""The port through which a frame is written into a block. It never stalls."""

from typing import Any, NamedTuple

from amaranth.hdl import Const
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out

from ...toolkit.lib.block import Block
from ...toolkit.lib.pipeline import Pipeline, Staged, align


def load_port(bank_bits: int, position_bits: int, data_bits: int) -> wiring.Member:
    """A block's member `load`."""
    widths = {"valid": 1, "bank": bank_bits, "position": position_bits, "data": data_bits}
    return In(wiring.Signature({name: Out(bits) for name, bits in widths.items()}))


class LoadBeat(NamedTuple):
    """What passes through that port."""

    valid: Staged
    bank: Staged
    position: Staged
    data: Staged

    def feed(self, block: Any, member: str = "load") -> int:
        """Outside the block: drives its port. Returns the stage at which it does."""
        values = dict(zip(self._fields, align(*self), strict=True))
        self.valid.pipe.scope.drive(getattr(block, member), **values)
        return values["valid"].stage

    @classmethod
    def inside(cls, block: Block, member: str = "load") -> "LoadBeat":
        """The beat as the block sees it. A stale write is harmless, so no register has a reset."""
        pipe, port = Pipeline(block, Const(1)), getattr(block, member)
        return cls(*(pipe.enter(f"{member}_{name}", getattr(port, name)) for name in cls._fields))
