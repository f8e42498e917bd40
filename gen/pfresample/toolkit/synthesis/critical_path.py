"""nextpnr's critical path, told in the names that the design's author gave."""

import re
from dataclasses import replace
from typing import Any

from .report import Hop

#: What packing appends to a cell's name.
_PACKED = re.compile(r"(\$\w+\$?|/\w+|_DFFLC|_LC|_RAM|_DSP)$")
_CARRY_CELLS = ("CCU2C", "CCU2", "SB_CARRY")
_CARRY_PORTS = ("FCO", "COUT")


class Names:
    """What the design's author called the cells and nets of a netlist."""

    def __init__(self, module: dict[str, Any], names: dict[str, list[str]]) -> None:
        self._cells = module["cells"]
        self._nets = module["netnames"]
        self._given = {
            bit: own
            for name in sorted(names, key=lambda name: (name.count("."), name))
            for bit, own in zip(self._nets[name]["bits"], names[name], strict=False)
            if own
        }
        self._registers = {
            cell["connections"]["D"][0]: cell
            for cell in self._cells.values()
            if cell["type"].startswith("SB_DFF")
        }

    def _cell(self, packed: str) -> tuple[str, dict[str, Any] | None]:
        name = packed if packed in self._cells else _PACKED.sub("", packed)
        return name, self._cells.get(name)

    def kind(self, packed: str, port: str) -> str:
        if port == "COUT":
            return "SB_CARRY"
        _, cell = self._cell(packed)
        return cell["type"] if cell else "feed-through"

    def storage(self, packed: str) -> tuple[str, str]:
        """The type and the name of the register or RAM at one end of a path."""
        name, cell = self._cell(packed)
        if cell is None:
            return "register", name
        if cell["type"] == "SB_LUT4":
            # On iCE40 a flip-flop takes the name of the LUT that it is packed with.
            cell = self._registers.get(cell["connections"]["O"][0], cell)
        return cell["type"], self._given.get(cell["connections"].get("Q", [None])[0], name)

    def net(self, routed: str) -> str:
        name, index = routed, 0
        if routed not in self._nets and (match := re.fullmatch(r"(.*)\[(\d+)\]", routed)):
            name, index = match[1], int(match[2])
        bits = self._nets.get(name, {}).get("bits", [])
        return self._given.get(bits[index], "") if index < len(bits) else ""


def describe(
    steps: list[dict[str, Any]], module: dict[str, Any], own: dict[str, list[str]]
) -> tuple[str, str, list[Hop]]:
    """The start, the end and the cells of a path in nextpnr's report. `own` is `own_names`."""
    names = Names(module, own)
    hops: list[Hop] = []
    start = end = ""
    for step in steps:
        delay, cell, port = step["delay"], step["to"]["cell"], step["to"]["port"]
        if step["type"] == "clk-to-q":
            kind, start = names.storage(cell)
            hops.append(Hop(kind, 1, start, delay, 0))
        elif step["type"] == "setup":
            kind, end = names.storage(cell)
            hops.append(Hop(kind, 1, end, delay, 0))
        elif step["type"] == "routing" and hops:
            net = hops[-1].net if len(hops) == 1 else names.net(step["net"])
            hops[-1] = replace(hops[-1], net=net, routing_ns=hops[-1].routing_ns + delay)
        elif step["type"] == "logic":
            kind = names.kind(cell, port)
            chained = step["from"]["port"] in ("FCI", "CIN") or port in _CARRY_PORTS
            if hops and hops[-1].cell == kind and kind in _CARRY_CELLS and chained:
                last = hops.pop()
                hops.append(Hop(kind, last.count + 1, "", last.logic_ns + delay, last.routing_ns))
            else:
                hops.append(Hop(kind, 1, "", delay, 0))
    rounded = [
        replace(hop, logic_ns=round(hop.logic_ns, 2), routing_ns=round(hop.routing_ns, 2))
        for hop in hops
    ]
    return start, end, rounded
