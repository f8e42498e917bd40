"""Rows: one copy of the sums and states for any number of lanes, read a row a clock."""

import dataclasses

from amaranth.hdl import Const
from amaranth.utils import ceil_log2

from ..hdl.frame.blocks import on_final_scale
from ..hdl.frame.circuit import Circuit
from ..hdl.frame.special import unless_special
from ..hdl.frame.values import Beats
from ..hdl.locate.row_gather import ButterflyGather, RowGather
from ..hdl.locate.rows import Rows, RowShape
from ..hdl.locate.walker import Walker
from ..options.config import Config
from ..options.option import Option, choice, refuse
from ..toolkit.lib.block import insert
from ..toolkit.lib.butterflies import ButterflyControl
from ..toolkit.lib.folds import latched, previous
from ..toolkit.lib.memory import Store
from ..toolkit.lib.pipeline import Staged, choose, concat
from ..toolkit.lib.sweep import Sweep
from ..toolkit.lib.twin import twin
from .engine import Engine
from .points import Absolute, Points

_LONGEST_ROW = 64
# The stages of `Absolute.again`, so that its points are not made sooner than they are needed.
_STRATA_STAGES = 2
_MOST_PLANES = 8

_ROW = Option(
    "row",
    "Q",
    choice(*(1 << power for power in range(_LONGEST_ROW.bit_length()))),
    "Particles that the rows engine reads in a clock: a power of two from P to 64. Selects rows.",
    default_rule="2P",
    changes_answer=False,
    samples=(4, 8, 1, 64),
)


def _settle(config: Config) -> Config:
    row = config.row or 2 * config.lanes
    if row < config.lanes:
        refuse(f"--row {row}", f"a row is at least one beat, and --lanes is {config.lanes}")
    return config.settled(row=row)


def _columns(config: Config) -> int:
    """Q, less what no frame can fill."""
    return int(min(config.row, 1 << config.index_bits))


def _walk(circuit: Circuit, shape: RowShape, points: Absolute, sums: Staged) -> dict[str, Staged]:
    """The pairs of a row and a beat."""
    config, load, frame = circuit.config, circuit.load, circuit.frame
    last_sum, steps = sums.split(load.lanes)[-1], points.relative(circuit)
    largest = config.max_weight * points.most_scale
    bits = max(points.longest_step, shape.columns * largest).bit_length()

    # Every beat writes its last sum, so a frame that ends within a row leaves its total there.
    rows = -(-config.particles // shape.columns)
    word = concat(last_sum, load.blocks["level"]) if load.blocks else last_sum
    depth = rows << shape.bank_bits
    ends = Store(circuit, "row_ends", len(word), depth, wire_stage=shape.wire_stages)
    address = concat(load.bank, load.position[len(load.position) - shape.row_bits :])
    written = ends.write(address.named("row_end_address"), word, load.valid)
    last_row = frame.last_beat[len(frame.last_beat) - shape.row_bits :]
    fetch = Sweep("fetch", circuit, last_row)
    word = ends.read(concat(frame.bank, fetch.position.at(written - circuit.inlet.start)))
    end, distance = word[: len(last_sum)], word[:0]
    if load.blocks:
        end, distance = on_final_scale("row_end", frame.level, word[len(end) :], end)
    total = (end[:bits] - previous("last_end", fetch.valid, end[:bits])).fit(bits).reg("row_total")

    # Points that can be made again need not wait here, with an enable for all their bits.
    carried = circuit.steady("points", Const(0, 0)) if points.again else points.points
    walker = Walker(
        bits,
        len(last_sum),
        shape.row_bits,
        len(carried),
        len(distance),
        wire_stage=shape.duplicates,
    )
    circuit.add("walker", walker)
    row = {"last": fetch.last, "total": total, "end": end, "tag": distance}
    first_row = circuit.send(walker.rows, fetch.valid, **row)
    beat = {"last": steps.last, "step": steps.step, "points": carried}
    first_beat = circuit.send(walker.beats, steps.valid, **beat)
    stage = max(first_row + walker.row_latency, first_beat + walker.latency)
    # Where the output must pause, the points' source does, and the loop needs no further input.
    return circuit.receive(walker.o, stage, steps.valid.pipe.source)


def _locate(circuit: Circuit, given: Points) -> Beats:
    config, load, frame, points = (
        circuit.config,
        circuit.load,
        circuit.frame,
        given.absolute(circuit),
    )
    lanes, sums = config.lanes, points.scaled_sums(circuit)
    shape = RowShape(
        particles=config.particles,
        columns=_columns(config),
        lanes=lanes,
        bank_bits=len(load.bank),
        device=circuit.device,
    )
    pair, sum_bits = _walk(circuit, shape, points, sums), len(sums) // load.lanes

    largest = config.max_weight * points.most_scale
    search = Rows(shape, largest, sum_bits, load.lanes, len(pair["tag"]))
    readable = load.writing(sums).feed(search) + search.settling - circuit.inlet.start
    needs_register = shape.wire_stages and not shape.duplicates
    row = pair["row"].at(max(readable, pair["row"].stage + needs_register))
    beat = pair["points"]
    if points.again:
        due = row.stage + search.due["points"]
        beat = points.again(
            pair["valid"].at(due - _STRATA_STAGES - shape.duplicates), shape.duplicates
        )
    columns, takes = insert(
        "rows",
        search,
        bank=frame.bank,
        last_beat=frame.last_beat[: shape.column_bits - ceil_log2(lanes)],
        row=row,
        last_row=pair["last_row"],
        start=pair["start"],
        distance=pair["tag"].named("distance"),
        points=concat(*(point.fit(sum_bits) for point in beat.split(lanes))).named("points"),
    )
    beats = Beats(
        valid=pair["valid"],
        last=pair["last"],
        index=concat(*(concat(column, row) for column in columns.split(lanes))),
        clocks=lambda size, outputs: (size - 1) // shape.columns + outputs // lanes,
    )
    # For one lane, the usual lookup of the states is one copy too, and needs no multiplexer.
    if lanes > 1 and circuit.arrival:
        return _with_states(circuit, shape, beats, takes)
    return dataclasses.replace(beats, index=_kept(row, columns, takes))


def _kept(row: Staged, columns: Staged, takes: Staged) -> Staged:
    """Each lane's index, from the last row that it took."""
    lanes = enumerate(columns.split(len(takes)))
    return concat(*(latched(f"index_lane{k}", takes[k], concat(each, row)) for k, each in lanes))


def _planes(shape: RowShape, bits: int) -> dict[str, slice]:
    """The same few bits of every state, with their RAMs and multiplexers, need no other's wires."""
    if not shape.duplicates:
        return {"states": slice(bits)}
    byte = shape.device.byte_bits
    each = byte * -(-bits // (byte * _MOST_PLANES))
    return {f"states_from_bit{low}": slice(low, low + each) for low in range(0, bits, each)}


def _settings(shape: RowShape, columns: Staged, takes: Staged) -> dict[str, Staged]:
    """The butterflies' switches. A lane whose point is before the row asks for column 0."""
    lanes = enumerate(columns.split(shape.lanes))
    takes = takes.at(columns.stage - 1).duplicate("own_takes")
    ascending = concat(*(choose(takes[k], column, 0) for k, column in lanes)).reg("ascending")
    control = ButterflyControl(shape.columns, shape.lanes)
    settings = insert("switches", control, columns=ascending)
    return dict(zip(control.results, settings, strict=True))


def _with_states(circuit: Circuit, shape: RowShape, beats: Beats, takes: Staged) -> Beats:
    """The states come a row at a time too. A special frame takes each beat's in one clock."""
    beats, arrival = unless_special(circuit.config, circuit.frame, beats), circuit.arrival
    assert arrival
    assert beats.index is not None
    indices = beats.index.split(shape.lanes)
    row = indices[0][shape.column_bits :].named("row")
    columns = concat(*(index[: shape.column_bits] for index in indices)).named("columns")
    takes = (takes | concat(*[circuit.frame.special] * shape.lanes)).named("takes")

    carried, planes = arrival.fields["carried"], []
    wanted = {"bank": circuit.frame.bank, "row": row, "takes": takes}
    wanted |= _settings(shape, columns, takes) if shape.butterflies else {"columns": columns}
    kind = ButterflyGather if shape.butterflies else RowGather
    for name, bits in _planes(shape, len(carried[0])).items():
        gather = twin(kind, shape, len(carried[0][bits]))
        arrival.writing(concat(*(word[bits] for word in carried))).feed(gather)
        planes.append(insert(name, gather, **wanted)[0].named(name).split(shape.lanes))
    words = concat(*(concat(*lane) for lane in zip(*planes, strict=True))).named("words")
    row, columns, takes = (each.at(words.stage - 1) for each in (row, columns, takes))
    beats = dataclasses.replace(beats, index=_kept(row, columns, takes), finished=True)
    return circuit.inlet.unpacked(beats, words)


ROWS = Engine(
    name="rows",
    summary="one copy of the RAM for any number of lanes",
    locate=_locate,
    needs_order=True,
    most_lanes=32,
    follows_drops=True,
    options=(_ROW,),
    settle=_settle,
    load_lanes=_columns,
)
