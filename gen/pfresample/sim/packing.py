"""From frames and the model's results to the bytes on the core's ports."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..core.checked import checked_frame
from ..core.golden import Result
from ..core.signature import added_inputs, status_ports
from ..features.floats import to_field
from ..model.flags import LATE_FLAGS, Flag
from ..numeric.integers import Integers
from ..options.config import Config
from ..options.option import PORT
from ..shell.layout import Field, Layout
from ..shell.ports import input_layout, output_layout, random_layout
from ..toolkit.simulators.records import Rows, to_bytes, to_integer, whole_bytes
from .records import Action, Mark, Records, field_bytes
from .script import Frame, Traffic
from .words import Words

#: Fields by name, each as a row of bytes for each particle.
Fields = dict[str, Rows]


def _as_bytes(values: ArrayLike, bits: int) -> Rows:
    size, numbers = whole_bytes(bits), np.asarray(values, np.int64 if bits < 63 else object)
    if bits < 63:
        return to_bytes(numbers % (1 << bits), size)
    joined = b"".join((int(number) % (1 << bits)).to_bytes(size, "little") for number in numbers)
    return np.frombuffer(joined, np.uint8).reshape(-1, size)


def _as_numbers(rows: Rows) -> Integers:
    if rows.shape[1] >= 8:
        return np.array([to_integer(row) for row in rows], object)
    return np.pad(rows, ((0, 0), (0, 8 - rows.shape[1]))).view("<i8")[:, 0]


def _lanes(layout: Layout, /, **fields: Integers | None) -> Rows:
    """`tdata`, a beat a row. A field is integers, or their bytes."""
    given = {name: values for name, values in fields.items() if values is not None}
    lanes = np.zeros((len(given[layout.fields[0].name]), layout.lane_bits // 8), np.uint8)
    for name, span in field_bytes(layout).items():
        values = given[name]
        lanes[:, span] = values if values.ndim == 2 else to_bytes(values, span.stop - span.start)
    return lanes.reshape(-1, layout.bits // 8)


def _padding(layout: Layout) -> Rows:
    """A beat with a one in every bit that belongs to no field."""
    used = sum((1 << field.bits) - 1 << field.offset for field in layout.fields)
    lane = (used ^ (1 << layout.lane_bits) - 1).to_bytes(layout.lane_bits // 8, "little")
    return np.frombuffer(lane * layout.lanes, np.uint8)


class Packer:
    """Builds one core's records. It fills with noise every input bit that the core must ignore."""

    def __init__(self, config: Config, random: np.random.Generator) -> None:
        self.records = Records(config)
        self._config, self._random = config, random
        self._input, self._output = input_layout(config), output_layout(config)
        self._input_padding = _padding(self._input)

    def fields(self, frame: Frame, count: int) -> Fields:
        """Every field but the weight, for `count` particles: as the frame has it, or random."""
        return {
            each.name: _as_bytes(frame.fields[each.name], each.bits)
            if each.name in frame.fields
            else self._random_field(count, each)
            for each in self._input.fields
            if each.name != "weight"
        }

    def for_model(self, fields: Fields) -> dict[str, Any]:
        """The fields as `Model`'s keywords. It is not given an opaque state."""
        config = self._config
        keywords: dict[str, Any] = {
            name: _as_numbers(fields[name]) for name in added_inputs(config)
        }
        states = {}
        for each in config.state_fields:
            numbers, span = _as_numbers(fields[each.name]), 1 << each.bits
            states[each.name] = (numbers - each.lowest) % span + each.lowest
        return keywords | ({"states": states} if states else {})

    def leaving(self, result: Result, fields: Fields) -> Fields:
        """The state of each item that leaves."""
        config = self._config
        if "state" in fields:
            states = fields["state"]
            return {"state": states if config.output == "counts" else states[result.indices]}
        return {f.name: _as_bytes(result.states[f.name], f.bits) for f in config.state_fields}

    def _random_field(self, count: int, field: Field) -> Rows:
        """Noise. A named field is often all near one value, or at the ends of its range."""
        noise = self._noise(count, whole_bytes(field.bits))
        noise[:, -1:] >>= -field.bits % 8
        style = self._random.integers(4) if field.name != "state" and field.bits <= 64 else 0
        if style < 2:
            return noise
        half = 1 << field.bits - 1
        ends = np.array([0, half - 1, half, 2 * half - 1], object)
        if style == 2:
            return _as_bytes(self._random.choice(ends, count), field.bits)
        centre = self._random.choice(np.array([*ends, to_integer(noise[0])], object))
        spread = 1 << int(self._random.integers(min(field.bits, 32)))
        offsets = self._random.integers(-spread, spread, count).astype(object)
        return _as_bytes(centre + offsets, field.bits)

    def steps(self, count: int, traffic: Traffic, /, marks: int = 0, **values: int) -> Rows:
        return self.records.step.rows(
            count,
            marks=marks | (Mark.READY_AFTER_VALID if traffic.ready_after_valid else 0),
            gaps=traffic.gaps,
            stalls=traffic.stalls,
            word_gaps=traffic.word_gaps,
            burst_mask=(1 << traffic.burst_bits) - 1,
            **values,
        )

    def frame_steps(
        self, frame: Frame, weights: Integers, given: Fields, outputs: int, track: int | None
    ) -> Rows:
        fields = self.records.step.fields
        data = _lanes(self._input, weight=checked_frame(self._config, weights), **given)
        if self._input_padding.any():
            data |= self._noise(*data.shape) & self._input_padding
        steps = self.steps(
            len(data),
            frame.traffic,
            action=Action.BEAT,
            marks=Mark.LOOPED * (frame.loop_depth is not None) | Mark.HOLDS_OUTPUT * frame.holds,
            loop_depth=frame.loop_depth or 0,
            count=outputs,
        )
        steps[:, fields["data"]][:, : data.shape[1]] = data
        steps[-1, fields["marks"]] |= int(Mark.ENDS_FRAME | (Mark.TLAST if frame.tlast else 0))
        if self._config.outputs == PORT:
            steps[1:, fields["count"]] = self._noise(*steps[1:, fields["count"]].shape)
        if track is not None:
            steps[:, fields["track"]] = self._noise(len(steps), 1)
            steps[0, fields["track"]] = track
            steps[:, fields["older_frames"]] = frame.circling - 1
        return steps[: frame.cut]

    def word_rows(self, words: Words) -> Rows:
        """The words as beats. With too few for a beat, one record that offers nothing."""
        layout, record = random_layout(self._config), self.records.word
        if not layout.fields or len(words) < layout.lanes:
            return record.rows(1)
        data = _lanes(layout, word=words)
        rows = record.rows(len(data), present=1)
        # Not from the generator, so that the size of a batch changes nothing else.
        rows[:, record.fields["data"]] = data | (data[:, :1] * 0x9D & _padding(layout))
        return rows

    def output_beats(self, result: Result, states: Fields, tlast: bool, track: int | None) -> Rows:
        """What the core must deliver, given the state of each item that leaves."""
        record, shapes = self.records.beat, status_ports(self._config)
        weights = result.weights
        if weights is not None and weights.dtype.kind == "f":
            weights = to_field(weights)
        data = _lanes(
            self._output, index=result.indices, count=result.counts, weight=weights, **states
        )
        status = {name: result.status[name] % (1 << shapes[name].width) for name in shapes}
        flags = result.flags | (0 if tlast else Flag.NO_TLAST)
        if track is not None:
            status["m_axis_tid"] = track
        beats = record.rows(len(data), m_axis_tuser=flags & ~LATE_FLAGS, **status)
        beats[-1, record.fields["m_axis_tuser"]] = int(flags)
        beats[:, record.fields["m_axis_tdata"]] = data
        beats[-1, record.fields["m_axis_tlast"]] = 1
        for name in self.records.at_last:
            beats[:-1, record.fields[name]] = 0
        return beats

    def _noise(self, rows: int, columns: int) -> Rows:
        return self._random.integers(0, 256, (rows, columns), np.uint8)
