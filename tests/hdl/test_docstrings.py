"""A block's docstring is its data sheet, and its first paragraph a comment in users' Verilog."""

import inspect

import pytest

import pfresample.core.assembly  # noqa: F401 (it imports the blocks that no method does)
from pfresample.core.catalog import METHODS
from pfresample.toolkit.lib.block import Block

FOLDERS = tuple(f"pfresample.{name}." for name in ("toolkit.lib", "hdl", "features", "methods"))


def descendants(base):
    for each in base.__subclasses__():
        yield each
        yield from descendants(each)


OURS = [each for each in descendants(Block) if each.__module__.startswith(FOLDERS)]
CIRCUITS = {method.circuit for method in METHODS.values()}
BLOCKS = [each for each in OURS if each in CIRCUITS or not each.__subclasses__()]


@pytest.mark.parametrize("block", BLOCKS, ids=lambda block: block.__name__)
def test_a_block_states_its_latency_and_throughput_below_its_summary(block):
    _, details = inspect.cleandoc(block.__doc__).split("\n\n", 1)
    assert "Latency:" in details
    assert "Throughput:" in details
