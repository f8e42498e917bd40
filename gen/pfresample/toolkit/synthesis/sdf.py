"""A routed design's critical path, from nextpnr's SDF file, with some cells made slower."""

import graphlib
import re
from collections import defaultdict
from collections.abc import Mapping
from typing import Any

_DELAYS = r"\(\S+:(\S+)\) \(\S+:(\S+)\)"
_WIRE = re.compile(rf"\(INTERCONNECT (\S+)/(\w+) (\S+)/(\w+) {_DELAYS}\)")
_CELL = re.compile(r'"(\w+)"\)\s+\(INSTANCE (\S+)\)')
_ARC = re.compile(rf"\(IOPATH (\w+) (\w+) {_DELAYS}\)")
_SETUP = re.compile(rf"\(SETUPHOLD \(posedge (\w+)\) \(\w+ \w+\) {_DELAYS}\)")
_CLOCK_PINS = ("CLK", "WCK")

#: A cell and one of its ports.
_Pin = tuple[str, str]


def slowest_path(sdf: str, factors: Mapping[str, float]) -> tuple[float, list[dict[str, Any]]]:
    """Its length in ns, and its steps as in nextpnr's report. `factors` are by type of cell.

    There is one clock, with no skew, as when nextpnr routes out of context.
    """
    #: For each pin, the steps that end at it: their kind, their first pin, and their ps.
    steps: dict[_Pin, list[tuple[str, _Pin | None, float]]] = defaultdict(list)
    setups: dict[_Pin, float] = {}
    _, wires, *cells = sdf.replace("\\", "").split("(CELLTYPE ")
    for source, out, sink, into, *delays in _WIRE.findall(wires):
        steps[sink, into].append(("routing", (source, out), max(map(float, delays))))
    for text in cells:
        ((kind, cell),) = _CELL.findall(text)
        factor = factors.get(kind, 1)
        for into, out, *delays in _ARC.findall(text):
            delay = factor * max(map(float, delays))
            if into.startswith(_CLOCK_PINS):
                steps[cell, out].append(("clk-to-q", None, delay))
            else:
                steps[cell, out].append(("logic", (cell, into), delay))
        setups |= {(cell, port): factor * float(ps) for port, ps, _ in _SETUP.findall(text)}

    #: The latest step to reach each pin from a register, after its time of arrival.
    latest: dict[_Pin, tuple[float, str, _Pin | None, float]] = {}
    sources = {pin: [first for _, first, _ in each if first] for pin, each in steps.items()}
    for pin in graphlib.TopologicalSorter(sources).static_order():
        arrivals = [
            (ps + (latest[first][0] if first else 0), kind, first, ps)
            for kind, first, ps in steps.get(pin, ())
            if first is None or first in latest
        ]
        if arrivals:
            latest[pin] = max(arrivals, key=lambda arrival: arrival[0])

    end = max(sorted(setups.keys() & latest.keys()), key=lambda pin: latest[pin][0] + setups[pin])
    path = [_step("setup", end, end, setups[end])]
    last: _Pin | None = end
    while last:
        _, kind, first, ps = latest[last]
        path.append(_step(kind, first or last, last, ps))
        last = first
    return sum(step["delay"] for step in path), path[::-1]


def _step(kind: str, first: _Pin, last: _Pin, ps: float) -> dict[str, Any]:
    ends = {end: {"cell": pin[0], "port": pin[1]} for end, pin in (("from", first), ("to", last))}
    return {"type": kind, "delay": ps / 1000, "net": "", **ends}
