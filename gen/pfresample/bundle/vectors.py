"""The testbench's vectors: frames, random words, and what the golden model makes of them."""

import binascii
import itertools
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..core import timing
from ..core.golden import Model
from ..errors import InputError
from ..options.config import Config
from ..options.option import PORT
from ..shell.layout import Layout, c_member_bits
from ..shell.ports import input_layout, output_layout, random_layout
from ..sim.frames import edge_frames, fitted_real_frames
from ..sim.packing import Packer
from ..sim.script import Frame
from ..sim.words import WordStream
from ..toolkit.simulators.records import Rows, to_bytes, to_integer, whole_bytes

#: The value at the `seed` port, with bits set in every byte.
PORT_SEED = 0x0123_4567_89AB_CDEF

#: Frames are added until they take this long, which is a few seconds in Icarus.
_CLOCK_BUDGET = 25_000
_FEWEST_FRAMES = 3
_MOST_FRAME_CLOCKS = 1 << 25
_MOST_FRAME_BYTES = 1 << 25


@dataclass(frozen=True)
class VectorFile:
    """A `$readmemh` file with a beat a line."""

    name: str
    columns: dict[str, Rows]  #: each signal's bytes, from the lowest signal to the highest

    @property
    def beats(self) -> int:
        return len(next(iter(self.columns.values())))

    @property
    def bits(self) -> int:
        return 8 * sum(int(rows.shape[1]) for rows in self.columns.values())

    @property
    def offsets(self) -> dict[str, int]:
        widths = (8 * rows.shape[1] for rows in self.columns.values())
        return dict(zip(self.columns, itertools.accumulate(widths, initial=0), strict=False))

    @property
    def parity(self) -> int:
        """The exclusive or of all lines."""
        return to_integer(np.bitwise_xor.reduce(np.hstack(list(self.columns.values()))))

    def text(self) -> str:
        # As a matrix of characters, since millions of short strings would take gigabytes.
        pieces = []
        for rows in reversed(self.columns.values()):
            digits = np.frombuffer(binascii.hexlify(rows[:, ::-1].tobytes()), np.uint8)
            pieces += [digits.reshape(self.beats, -1), np.full((self.beats, 1), ord("_"), np.uint8)]
        lines = np.hstack(pieces)
        lines[:, -1] = ord("\n")
        return f"// Fields: {', '.join(reversed(self.columns))}\n{lines.tobytes().decode()}"


def vector_files(config: Config) -> dict[str, VectorFile]:
    """The files `inputs`, `results` and, with `rng="external"`, `words`."""
    if excess := excess_size(config):
        raise InputError(f"--bundle cannot be honoured: {excess}")
    packer = Packer(config, np.random.default_rng(0))
    draw = WordStream(config, 0, None, extreme=False).draw
    model = Model(
        config,
        words=draw if config.rng == "external" else None,
        seed=PORT_SEED if config.seed == PORT else None,
    )
    steps, beats, words_used = [], [], 0
    for number, frame in enumerate(_frames_within_budget(config)):
        track = ~number % config.tracks if config.tracks else None
        weights = np.asarray(frame.weights)
        outputs = frame.outputs or len(weights)
        fields = packer.fields(frame, len(weights))
        at_port = outputs if config.outputs == PORT else None
        result = model(weights, outputs=at_port, **packer.for_model(fields))
        steps.append(packer.frame_steps(frame, weights, fields, outputs, track))
        states = packer.leaving(result, fields)
        beats.append(packer.output_beats(result, states, frame.tlast, track))
        words_used += result.words_used

    records, sent, due = packer.records, np.vstack(steps), np.vstack(beats)
    step = {name: sent[:, span] for name, span in records.step.fields.items()}
    tables = {
        "inputs": {
            "s_axis_tdata": step["data"][:, : input_layout(config).bits // 8],
            "marks": step["marks"],
        },
        "results": {name: due[:, span] for name, span in records.beat.fields.items()},
    }
    if config.bus == "dma":
        _extend_signs(tables["results"]["m_axis_tdata"], output_layout(config))
    if config.tracks:
        tables["inputs"]["s_axis_tid"] = step["track"]
    if config.outputs == PORT:
        tables["inputs"]["outputs"] = step["count"][:, : whole_bytes(config.count_bits)]
    if config.rng == "external":
        # A spare beat, since the frames may have used none and a Verilog array cannot be empty.
        words = WordStream(config, 0, None, extreme=False).take(words_used + config.words_per_beat)
        tables["words"] = {
            "s_axis_random_tdata": packer.word_rows(words)[:, records.word.fields["data"]]
        }
    return {
        kind: VectorFile(f"{config.name}_{kind}.mem", columns) for kind, columns in tables.items()
    }


def _extend_signs(tdata: Rows, layout: Layout) -> None:
    """Fills each signed field's member of the C struct with its sign."""
    for field in (field for field in layout.fields if field.name in layout.signed):
        size = c_member_bits(field.bits) // 8
        fill = to_bytes(-1 << field.bits - 1, size)
        for start in range(field.offset // 8, layout.bits // 8, layout.lane_bits // 8):
            member = tdata[:, start : start + size]
            member[(member & fill).any(axis=1)] |= fill


def _frames(config: Config) -> Iterator[Frame]:
    """The slowest frame, which the testbench times. Then real and edge frames in turn."""
    worst = timing.worst_case(config)
    yield Frame(worst.weights, outputs=worst.outputs)
    real = list(itertools.islice(fitted_real_frames(config), None, None, 4))
    yield Frame(real[0], tlast=False)
    # The short frames are the last of the edge frames, and matter most.
    for edge, frame in zip(reversed(list(edge_frames(config))), itertools.cycle(real[::-1])):
        yield from (Frame(edge), Frame(frame))


def _frames_within_budget(config: Config) -> Iterator[Frame]:
    clocks = 0
    for number, frame in enumerate(_frames(config)):
        size = np.size(frame.weights)
        clocks += size // config.lanes + timing.frame_clocks(config, size, config.max_outputs)
        if number >= _FEWEST_FRAMES and clocks > _CLOCK_BUDGET:
            return
        yield frame


def excess_size(config: Config) -> str | None:
    """Why a core is too large for the testbench, if it is."""
    items, clocks = max(config.particles, config.max_outputs), timing.worst_case(config).clocks
    bits = items * (input_layout(config).lane_bits + output_layout(config).lane_bits)
    if config.rng == "external":
        bits += items * (config.steps or 1) * random_layout(config).lane_bits
    if bits // 8 > _MOST_FRAME_BYTES or clocks > _MOST_FRAME_CLOCKS:
        return (
            f"a frame of its testbench may have {_MOST_FRAME_BYTES:,} "
            f"bytes and take {_MOST_FRAME_CLOCKS:,} clocks, and this core's has {bits // 8:,} and "
            f"takes {clocks:,}. `pfresample simulate` checks such a core."
        )
    return None
