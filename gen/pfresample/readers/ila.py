"""A capture from Vivado's Integrated Logic Analyzer, as `write_hw_ila_data -csv_file` writes it."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from ..errors import suggestion
from ..options.config import Config
from ..shell.ports import input_layout
from .lines import SAMPLE_LINES, Line, content
from .opening import FileFault, cell_location, listed, named
from .reading import Reading
from .rows import Row
from .runs import Run, Word, run_of_words

_COUNTERS = ("sample in buffer", "sample in window", "trigger")
_BASES = {"hex": 16, "unsigned": 10, "signed": 10, "decimal": 10, "binary": 2, "octal": 8}
_PROBE = re.compile(r"(.*?)(?:\[(\d{1,5}):(\d{1,5})\])?")
# Vivado appends _IBUF or _reg to a net's name, and _1, _2, ... to a probe whose name is taken.
_SUFFIXES = r"(?:_(?:\d+|[io]buf|reg|[io])){0,4}"
_HANDSHAKE = re.compile(rf"(.*?)t?(valid|ready|last){_SUFFIXES}", re.I)
_DATA = re.compile(rf"(.*?)(?:t?data|weights?){_SUFFIXES}", re.I)
_MAX_NAME_LENGTH = 1000
_MAX_VALUE_BITS = 1000


class _Probe(NamedTuple):
    column: int
    name: str
    full_name: str  #: with its range of bits
    bits: int
    radix: str | None

    def value(self, row: Row) -> int:
        radix = self.radix or "hex"
        try:
            return int(row.cell(self.column), _BASES[radix])
        except ValueError:
            raise row.fault(self.column, f"is not a number in its radix, {radix}.") from None


def is_capture(lines: list[Line]) -> bool:
    return any(map(_is_header, lines[:SAMPLE_LINES]))


def capture_weights(lines: list[Line], reading: Reading) -> Run:
    """The weights of the beats that were transferred, with a frame for each `tlast`."""
    source = reading.source
    source.allow_only("an ILA capture", "column", "radix", "skip_rows", "valid")
    header = next(filter(_is_header, lines))
    delimiter = next((mark for mark in ",;\t" if mark in header.text), ",")
    names, *rows = (
        Row(number, [cell.strip('"\t ') for cell in text.split(delimiter)])
        for number, text in content(lines[lines.index(header) :])
    )
    radices = rows.pop(0).cells() if rows and rows[0].cell(0).lower().startswith("radix") else []
    probes = _probes(names.cells(), radices, source.radix)
    data = _data_probe(probes, source.column, header.number)
    handshake = _handshake(probes, data, source.valid)
    gates = f", with {_listed(handshake.values())}" if handshake else ", at every sample"
    reading.found(f"the probe {named(data.full_name)}{gates}", data.name.rpartition("/")[2])
    frames = _transfers(rows, data, handshake, reading)
    return run_of_words([word for frame in frames for word in frame], [*map(len, frames)])


def _is_header(line: Line) -> bool:
    return line.text.lstrip('"\t ').lower().startswith(_COUNTERS[0])


def _probes(names: list[str], radices: list[str], given_radix: str | None) -> list[_Probe]:
    probes = []
    for column, name in enumerate(names):
        match = _PROBE.fullmatch(name[-_MAX_NAME_LENGTH:])
        if match and name and name.lower() not in _COUNTERS:
            bits = abs(int(match[2]) - int(match[3])) + 1 if match[2] else 1
            radix = radices[column].lower() if column < len(radices) else given_radix
            probes.append(_Probe(column, match[1], name, bits, radix if radix in _BASES else None))
    return probes


def _listed(probes: Iterable[_Probe]) -> str:
    return listed([probe.full_name for probe in probes])


def _called(probes: list[_Probe], name: str) -> list[_Probe]:
    """By full name or number; or else without the range of bits, or without the path."""
    found = [probe for probe in probes if name in (probe.full_name, str(probe.column + 1))]
    for known in (name, re.sub(r"\[\d+:\d+\]$", "", name)):
        found = found or [probe for probe in probes if probe.name == known]
        found = found or [
            p for p in probes if p.name.endswith(f"/{known}") or p.full_name.endswith(f"/{known}")
        ]
    return found


def _data_probe(probes: list[_Probe], column: str | int | None, line: int) -> _Probe:
    if column is None:
        others = [probe for probe in probes if not _HANDSHAKE.fullmatch(probe.name)]
        found = [probe for probe in others if probe.bits > 1] or others
        for hint in ("s_axis_tdata", "weight", "tdata"):
            found = [probe for probe in found if hint in probe.name.lower()] or found
    else:
        found = _called(probes, str(column))
    if len(found) != 1:
        hint = suggestion(str(column or ""), [probe.full_name for probe in probes[:1000]])
        raise FileFault(
            f"line {line}",
            f"say which probe holds the weights, with --column.{hint} "
            f"The probes are {_listed(probes)}.",
        )
    if not found[0].radix:
        raise FileFault(
            cell_location(line, found[0].column + 1),
            f"the capture gives no radix for {named(found[0].full_name)} that is a number's. "
            "Give --radix hex, decimal or binary, or export it again as one of those.",
        )
    return found[0]


def _handshake(probes: list[_Probe], data: _Probe, valid: str | None) -> dict[str, _Probe]:
    """The valid, ready and last probes of the data's stream, or else those of no other stream."""
    stems = {probe: found[1] for probe in probes if (found := _DATA.fullmatch(probe.name))}
    signals = [
        (found[1], found[2].lower(), probe)
        for probe in probes
        if probe.bits == 1 and probe != data and (found := _HANDSHAKE.fullmatch(probe.name))
    ]
    own = [signal for signal in signals if signal[0] == stems.get(data)]
    own = own or [signal for signal in signals if signal[0] not in stems.values()]
    marks = [] if valid in (None, "none") else _called(probes, valid or "")
    if valid not in (None, "none") and len(marks) != 1:
        raise FileFault(None, f"--valid must name one probe, or none. They are {_listed(probes)}.")
    if valid:
        own = [signal for signal in own if signal[1] != "valid"]
        own += [("", "valid", probe) for probe in marks]
    handshake = {role: probe for _, role, probe in own}
    if len(handshake) < len(own):
        raise FileFault(
            None,
            f"several valid, ready or last probes could go with {named(data.full_name)}. "
            "Name the valid one with --valid, or keep only that stream's probes in the capture.",
        )
    of_streams = [probe for stem, _, probe in signals if stem in stems.values()]
    explained = [data, *handshake.values(), *of_streams]
    unexplained = [probe for probe in probes if probe.bits == 1 and probe not in explained]
    if unexplained and not valid and "valid" not in handshake:
        raise FileFault(
            None,
            f"no probe is named as the valid of {named(data.full_name)}, but it could be among "
            f"{_listed(unexplained)}. Name it with --valid, or give --valid none if every sample "
            "is a weight.",
        )
    return handshake


def _transfers(
    rows: list[Row], data: _Probe, handshake: dict[str, _Probe], reading: Reading
) -> list[list[Word]]:
    """Each frame's weights."""
    gates = [handshake[role] for role in ("valid", "ready") if role in handshake]
    last, left_out = handshake.get("last"), "ends inside this frame, so it is left out."
    frames: list[list[Word]] = []
    held: list[Word] = []
    for row in rows:
        starts_window = row.cell(1) == "0"
        if held and last and starts_window:
            reading.note(f"line {held[0].line}", f"the window {left_out}")
            held = []
        if all(gate.value(row) for gate in gates):
            weights = _weights(data, row, reading.config)
            held += [Word(weight, row.number, data.column + 1) for weight in weights]
            if last and last.value(row):
                frames.append(held)
                held = []
    if held and frames:
        reading.note(f"line {held[0].line}", f"the capture {left_out}")
    return frames or [held]


def _weights(data: _Probe, row: Row, config: Config) -> list[int]:
    """A probe that is this core's whole `tdata` holds a weight and a state for each lane."""
    value, layout, is_tdata = data.value(row), input_layout(config), "tdata" in data.name.lower()
    if is_tdata and data.bits == layout.bits:
        # The padding stays, so that a weight too wide for the core is scaled and not cut.
        mask = (1 << -(-config.weight_format.bits // 8) * 8) - 1
        return [value >> lane * layout.lane_bits & mask for lane in range(layout.lanes)]
    if value.bit_length() > _MAX_VALUE_BITS or (is_tdata and data.bits > 32):
        raise FileFault(
            row.location(data.column),
            f"the probe is too wide for one weight, and this core's s_axis_tdata has {layout.bits} "
            "bits. Give the --weight-bits, --state-bits and --lanes of the captured core.",
        )
    return [value]
