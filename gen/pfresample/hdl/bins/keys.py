"""From a state to its bin, and from that to a bucket in a table."""

import operator
from collections.abc import Sequence
from functools import partial

from amaranth.hdl import Cat, Value
from amaranth.lib.wiring import In, Out

from ...numeric.hashing import BUCKET_BITS, residues
from ...options.bins import Axis
from ...toolkit.lib.arithmetic import reduce_pairs
from ...toolkit.lib.block import Datapath, insert
from ...toolkit.lib.pipeline import Staged, combine, concat

_BITS_A_STAGE = 48


class BinHash(Datapath):
    """Hashes the key of a state's bin to 16 bits, as a CRC does.

    Latency: 1, and log2 of the key's pieces of 48 bits. Throughput: a key a clock.
    """

    def __init__(self, bits: int) -> None:
        super().__init__({"key": In(bits), "bucket": Out(BUCKET_BITS)})
        key, columns = self.moving("key"), residues(bits)

        def remainder(taps: range, key: Value) -> Value:
            rows = ([key[tap] for tap in taps if columns[tap] >> n & 1] for n in range(BUCKET_BITS))
            return Cat(Cat(row).xor() if row else 0 for row in rows)

        pieces = []
        for low in range(0, bits, _BITS_A_STAGE):
            taps = range(bits)[low : low + _BITS_A_STAGE]
            pieces.append(combine(partial(remainder, taps), key).reg(f"from{low}"))
        self.give(bucket=reduce_pairs("pieces", operator.xor, pieces))


def key_of(state: Staged, axes: Sequence[Axis]) -> Staged:
    """The bits that the binned fields keep, the first field's lowest. Combinational."""
    kept = (state[axis.field.offset + axis.dropped :][: axis.bits] for axis in axes)
    return concat(*kept).named("key")


def bucket_of(name: str, key: Staged) -> Staged:
    """The key, or its hash if it has more than 16 bits. Latency: 0, or that of `BinHash`."""
    if len(key) > BUCKET_BITS:
        (key,) = insert(f"{name}_hash", BinHash(len(key)), key=key)
    return key.named(name)
