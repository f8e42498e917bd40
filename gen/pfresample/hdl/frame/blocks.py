"""`--one-pass`: a scale for each block of particles. `numeric.blocks` is the software form."""

import dataclasses
from collections.abc import Callable

from amaranth.hdl import Const, Signal
from amaranth.lib.wiring import In, Out
from amaranth.utils import ceil_log2

from ...numeric.blocks import DROP_BITS
from ...options.config import BLOCK
from ...toolkit.devices import GENERIC, Device
from ...toolkit.lib.arithmetic import saturated
from ...toolkit.lib.block import Block
from ...toolkit.lib.folds import previous, total
from ...toolkit.lib.memory import Store
from ...toolkit.lib.pipeline import Pipeline, Staged, concat
from ...toolkit.lib.shifters import shifted_right
from .load_port import LoadBeat, load_port
from .values import Load

# The clocks between releasing a block and having read its first word, at most.
_SLACK = 4


class BlockDelay(Block):
    """Buffers a block of particles until it is complete, then gives its beats with the scale that
    came with the last of them. So weights can be scaled in one pass.

    A block has `beats` beats. A beat's scale comes `scale_stage` clocks after the beat, and `clear`
    starts the next frame.

    Latency: `scale_stage`, 1 and a RAM's, from a block's last beat to its first. Throughput: a beat
    a clock.
    """

    def __init__(
        self,
        *,
        bits: int,
        scale_bits: int,
        scale_stage: int,
        position_bits: int,
        beats: int,
        device: Device = GENERIC,
    ) -> None:
        given = {"load": load_port(0, position_bits, bits), "last": In(1), "scale": In(scale_bits)}
        delayed = {"valid": Out(1), "position": Out(position_bits), "ends": Out(1)}
        delayed |= {"data": Out(bits), "block_scale": Out(scale_bits)}
        super().__init__({**given, "clear": In(1), **delayed}, device)
        load, beat_bits = LoadBeat.inside(self), ceil_log2(beats)
        pipe, ahead = load.valid.pipe, beats + scale_stage + _SLACK
        valid, last = pipe.enter_valid(load.valid.value), pipe.enter("last", self.last)
        address_bits = min(ceil_log2(device.fifo_depth(bits, ahead)), position_bits)
        block_bits = min(ceil_log2(-(-ahead // beats) + 1), max(position_bits - beat_bits, 0))

        words = Store(self, "beats", bits + 1, 1 << address_bits, wire_stage=device.deep_pipelines)
        words.write(load.position[:address_bits], concat(last, load.data), valid)
        # Every beat writes the scale so far, so the last of a block stays.
        scales = Store(self, "scales", scale_bits, 1 << block_bits)
        scale = pipe.enter("scale", self.scale, scale_stage)
        scales.write(load.position[beat_bits:][:block_bits].named("block"), scale, valid)

        count_bits = min(ceil_log2(ahead), position_bits) + 1
        whole = valid & (last | (load.position[:beat_bits] == beats - 1))
        so_far = (load.position[:count_bits] + 1).fit(count_bits).named("so_far").at(scale_stage)
        released, following = Signal(count_bits), Signal(position_bits + 1)
        self.update(released, so_far.value, whole.at(scale_stage).value, self.clear)
        due = released != following[:count_bits]
        self.update(following, following + 1, due, self.clear)

        reading = Pipeline(self, Const(1), start=scale_stage + 1)
        position = reading.enter("read_position", following[:position_bits])
        word = words.read(position[:address_bits])
        block_scale = scales.read(position[beat_bits:][:block_bits])
        #: The stage of each output.
        self.stages = {"data": word.stage, "block_scale": block_scale.stage, "valid": reading.start}
        self.latency = max(self.stages.values())
        self.connect(self.valid.eq(due), self.position.eq(position.value))
        self.connect(self.ends.eq(word.value[0]), self.data.eq(word.value[1:]))
        self.connect(self.block_scale.eq(block_scale.value))


def weighed_by_blocks(load: Load, scale: Staged, weigh: Callable[[Load, Staged], Load]) -> Load:
    """Delays the load by a block, so that `weigh` has the `scale` of each block's last beat.

    `weigh` sees only the weights. The other fields wait in RAM until its results are ready.
    """
    pipe, lanes, beats = load.valid.pipe, load.lanes, BLOCK // load.lanes
    beat = load.writing(concat(*load.weights))._replace(bank=load.bank[:0])
    delay = BlockDelay(
        bits=len(beat.data),
        scale_bits=len(scale),
        scale_stage=scale.stage - beat.data.stage,
        position_bits=len(load.position),
        beats=beats,
        device=pipe.scope.device,
    )
    start = beat.feed(pipe.scope.add("block_delay", delay))
    pipe.scope.drive(delay, last=load.last.at(start), scale=scale, clear=load.clear("block_delay"))

    stages = {name: start + stage for name, stage in delay.stages.items()}
    delayed = dataclasses.replace(
        load,
        valid=pipe.enter_valid(delay.valid, stages["valid"]).named("delayed_valid"),
        position=pipe.enter("delayed_position", delay.position, stages["valid"]),
        last=pipe.enter("delayed_last", delay.ends, stages["data"]),
        fields={"weight": pipe.enter("weight", delay.data, stages["data"]).split(lanes)},
        lag=lambda size: load.lag(size) + min(size // lanes, beats) - 1,
    )
    weighed = weigh(delayed, pipe.enter("block_scale", delay.block_scale, stages["block_scale"]))
    fields = {**load.fields, **_waiting_fields(load, weighed), **weighed.fields}
    return dataclasses.replace(weighed, fields=fields)


def _waiting_fields(load: Load, weighed: Load) -> dict[str, list[Staged]]:
    """All fields but the weight, a block later, at the stage of the new weights."""
    fields = {name: concat(*lanes) for name, lanes in load.fields.items() if name != "weight"}
    if not fields:
        return {}
    scope, word, due = load.valid.pipe.scope, concat(*fields.values()), weighed.weights[0].stage
    ahead = BLOCK // load.lanes + due - word.stage + _SLACK
    address_bits = min(ceil_log2(scope.device.fifo_depth(len(word), ahead)), len(load.position))
    store = Store(scope, "waiting_fields", len(word), 1 << address_bits)
    written = store.write(load.position[:address_bits], word, load.valid)
    position = weighed.position[:address_bits].named("waiting_position")
    word = store.read(position.at(max(written, due - store.latency)))
    again = word.unpack({name: len(value) for name, value in fields.items()})
    return {name: value.split(load.lanes) for name, value in again.items()}


def with_drops(load: Load, scale: Staged) -> Load:
    """The load with its `blocks`, from each beat's unsigned scale, in halvings. It never falls."""
    blocks = -(-(load.depth >> len(load.bank)) * load.lanes // BLOCK)
    if blocks == 1:
        return load
    # The first beat's drop is from another frame, and shifts sums that are still zero.
    rise = (scale - previous("last_scale", load.valid, scale))[: len(scale)].reg("rise")
    drop = saturated(rise, DROP_BITS).reg("drop")
    bits = min(len(scale), DROP_BITS + ceil_log2(blocks))
    level = total("level", bits, load.valid, drop, load.clear("level")).after
    starts = (load.position[: ceil_log2(BLOCK // load.lanes)] == 0).named("starts")
    marks = {"starts": starts.at(drop.stage), "drop": drop, "level": level}
    return dataclasses.replace(load, blocks=marks).having(level=level)


def on_final_scale(name: str, final: Staged, level: Staged, sums: Staged) -> tuple[Staged, Staged]:
    """A sum that was taken at `level`, shifted by the drops since, and how far that is."""
    fallen = (final - level)[: len(level)].reg(f"{name}_fallen")
    distance = saturated(fallen, len(sums).bit_length()).named(f"{name}_distance")
    return shifted_right(name, sums, distance).reg(name), distance
