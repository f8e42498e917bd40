"""The scan over a frame that comes back from the user's memory, through a window on the chip."""

import dataclasses

from amaranth.hdl import Const
from amaranth.utils import exact_log2

from ..hdl.external.footprint import footprint
from ..hdl.external.window import BEHIND, SHORT
from ..hdl.frame.blocks import on_final_scale
from ..hdl.frame.circuit import Circuit
from ..hdl.frame.gather import gather
from ..hdl.frame.special import unless_special
from ..hdl.frame.store import stored_word
from ..hdl.frame.totals import Drops, RunningSum
from ..hdl.frame.values import Beats
from ..hdl.locate.scan import Scan
from ..options.config import BLOCK
from ..toolkit.lib.block import insert
from ..toolkit.lib.folds import previous, sticky, total
from ..toolkit.lib.multiplier import multiply
from ..toolkit.lib.pipeline import Pipeline, Staged, choose, concat
from ..toolkit.lib.sweep import Sweep
from .points import Relative


def locate(circuit: Circuit, points: Relative, bits: int) -> Beats:
    """The survivors, with all that they carry. `bits` is the width of the scan's distances.

    The window only moves on, so the scan itself must walk a special frame. There every particle
    weighs 1, the points are 1 apart, and an all-zero frame is repeated until it has M particles.
    """
    config, frame = circuit.config, circuit.frame
    long = (frame.last_beat >= SHORT).reg("is_long")
    fetch = _fetch(circuit, long)
    begun = sticky("points_begun", points.valid).before
    gain = choose(frame.special, 1, _gains(circuit, fetch, points, bits)).reg("gain")
    step = choose(frame.special, begun, points.step).fit(bits).reg("step")

    scan = circuit.add("scan", Scan(bits, config.index_bits, config.prefetch, cumulative=False))
    stage = max(
        circuit.send(scan.sums, fetch.valid, last=fetch.last, gain=gain),
        circuit.send(scan.points, points.valid, last=points.last, step=step),
    )
    words = footprint(config).words

    def clocks(size: int, outputs: int) -> int:
        return max(words * size + outputs, words * outputs if size > SHORT else 0)

    found = Beats.of(circuit.receive(scan.o, stage + scan.latency), clocks)
    beats = unless_special(config, frame, found)
    if arrival := circuit.arrival:
        assert found.index is not None and beats.index is not None
        slot = choose(long, found.index, beats.index)[: len(arrival.position)].reg("slot")
        carried = gather("states", arrival, arrival.fields["carried"], frame, slot)
        # Each stage up to here, and each sum in the scan, lets the fetch get one further ahead.
        assert carried.stage + config.prefetch < BEHIND
        beats = circuit.inlet.unpacked(beats, carried)
    return dataclasses.replace(beats, finished=True)


def _fetch(circuit: Circuit, long: Staged) -> Sweep:
    frame, window = circuit.frame, circuit.window
    end = choose(frame.all_zero, frame.last_output_beat, frame.last_beat).reg("last_fetch")
    again = (frame.all_zero & long).reg("again")
    running = Pipeline(circuit, Const(1), clear=circuit.restart).enter_valid(circuit.running)
    settled = running.named("settled").at(max(end.stage, again.stage))
    fetch = Sweep("fetch", circuit, end, start=settled.stage)
    circuit.connect(
        fetch.go.eq(settled.value & window.some),
        window.fetched.eq(fetch.valid.value & fetch.valid.pipe.advance),
        window.again.eq(settled.value & again.value),
    )
    return fetch


def _gains(circuit: Circuit, fetch: Sweep, points: Relative, bits: int) -> Staged:
    """How far each particle's scaled sum lies above the one before."""
    config, load, frame = circuit.config, circuit.load, circuit.frame
    data = concat(*load.weights, *load.fields.get("drop", ()))
    word = stored_word("weights", load, data, frame, fetch.position[: len(load.position)])
    term = multiply("gain", word[: config.weight_bits].named("weight"), points.scale)
    if "drop" not in load.fields:
        return term.fit(bits)

    # The sums are taken again as they were on the way in, and only they are shifted.
    drop = word[config.weight_bits :].named("drop")
    sum_bits = config.total_bits + len(term) - config.weight_bits
    adder = RunningSum(len(term), sum_bits, 1, Drops(BLOCK, len(drop)), circuit.device)
    starts = (fetch.position[: exact_log2(BLOCK)] == 0).named("starts")
    (sums,) = insert("sums", adder, valid=fetch.valid, weights=term, starts=starts, drop=drop)
    level = total("level", len(frame.level), fetch.valid, drop.at(sums.stage - 2)).after
    sums = on_final_scale("sum", frame.level, level, sums)[0].fit(bits)
    return (sums - previous("last_sum", fetch.valid, sums))[:bits]
