"""The tree: a binary search in fixed time, with a copy of the sums for each lane."""

from dataclasses import replace

from ..hdl.frame.blocks import on_final_scale
from ..hdl.frame.circuit import Circuit
from ..hdl.frame.holds import held_until
from ..hdl.frame.load_port import LoadBeat
from ..hdl.frame.values import Beats
from ..hdl.locate.tree import Tree, TreeShape
from ..options.config import BLOCK
from ..toolkit.lib.block import insert
from ..toolkit.lib.folds import sticky
from ..toolkit.lib.memory import Store
from ..toolkit.lib.pipeline import Staged, concat
from ..toolkit.lib.sweep import Sweep
from .engine import Engine
from .points import Points


def _block_ends(circuit: Circuit, shape: TreeShape, sums: Staged) -> tuple[LoadBeat, Staged]:
    """A pass over the blocks that brings their last sums to the final scale, and its last beat.

    It never waits, and so keeps ahead of the next frame's writes. One bank is enough.
    """
    load, frame, low = circuit.load, circuit.frame, shape.block_beat_bits
    end = sums.split(shape.lanes)[-1]
    word = concat(end, load.blocks["level"])
    ends = Store(circuit, "block_ends", len(word), -(-shape.particles // BLOCK))
    written = ends.write(load.position[low:].named("block"), word, load.valid)
    sweep = Sweep("block", circuit, frame.last_beat[low:])
    word = ends.read(sweep.position.at(written - circuit.inlet.start))
    end, distance = on_final_scale("block_end", frame.level, word[len(end) :], word[: len(end)])
    beat = LoadBeat(sweep.valid, frame.bank[:0], sweep.position, concat(end, distance))
    return beat, (sweep.valid & sweep.last).named("last_block")


def _locate(circuit: Circuit, given: Points) -> Beats:
    config, load, frame = circuit.config, circuit.load, circuit.frame
    points, lanes = given.absolute(circuit), config.lanes
    sums, largest = points.scaled_sums(circuit), config.max_weight * points.most_scale
    shape = TreeShape(config.particles, lanes, 1 << len(load.bank), largest, circuit.device)
    ends, last_block = _block_ends(circuit, shape, sums) if load.blocks else (None, None)
    sum_bits = len(sums) // lanes
    shape = replace(shape, distance_bits=len(ends.data) - sum_bits) if ends else shape
    tree = Tree(shape, sum_bits, len(points.points) // lanes)
    written = load.writing(sums).feed(tree) + tree.settling - circuit.inlet.start
    ready = points.points if ends else points.points.at(written)
    (index,) = insert("tree", tree, bank=frame.bank, last_beat=frame.last_beat, points=ready)
    beats = Beats(valid=points.valid, last=points.last, index=index, clocks=lambda n, m: m // lanes)
    if ends is None or last_block is None:
        return beats

    # The points start so that the first meets the tree just as it is ready.
    wait = max(ends.feed(tree, "blocks") + tree.settling - ready.stage, 1)
    done = sticky("blocks_done", last_block.at(wait - 1)).after
    beats = replace(beats, clocks=lambda n, m: (n - 1) // BLOCK + wait + m // lanes)
    return held_until("tree", beats, done.value)


TREE = Engine(
    name="tree",
    summary="a search in fixed time",
    locate=_locate,
    needs_order=False,
    most_lanes=16,
    follows_drops=True,
)
