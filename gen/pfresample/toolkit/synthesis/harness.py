"""Shift registers around a netlist, so that a design with wide ports needs three pins.

They are added after synthesis, so the design's own cells stay as they were counted.
"""

import itertools
from typing import Any

from ...errors import InputError
from .targets import Target

Bit = int | str  #: a net's number, or the constant "0" or "1"


class _Netlist:
    """A module of a Yosys netlist, to which a family's cells can be added."""

    def __init__(self, module: dict[str, Any]) -> None:
        self.cells = module["cells"]
        used = (bit for net in module["netnames"].values() for bit in net["bits"])
        self.fresh = itertools.count(max(bit for bit in used if isinstance(bit, int)) + 1)

    def add(self, kind: str, output: str, pins: dict[str, Bit], **parameters: str) -> None:
        self.cells[f"harness_{pins[output]}"] = {
            "type": kind,
            "parameters": parameters,
            "attributes": {},
            "port_directions": {pin: "output" if pin == output else "input" for pin in pins},
            "connections": {pin: [bit] for pin, bit in pins.items()},
        }

    def register(self, clock: Bit, d: Bit, q: Bit) -> None:
        raise NotImplementedError

    def xor(self, a: Bit, b: Bit, result: Bit) -> None:
        raise NotImplementedError

    def pad(self, direction: str, bit: Bit) -> Bit:
        """Puts an I/O buffer on a net, if the family needs one. Returns the net at the pin."""
        return bit


class _Ice40(_Netlist):
    def register(self, clock: Bit, d: Bit, q: Bit) -> None:
        self.add("SB_DFF", "Q", {"C": clock, "D": d, "Q": q})

    def xor(self, a: Bit, b: Bit, result: Bit) -> None:
        pins = {"I0": a, "I1": b, "I2": "0", "I3": "0", "O": result}
        self.add("SB_LUT4", "O", pins, LUT_INIT="0110" * 4)


class _Nexus(_Netlist):
    def __init__(self, module: dict[str, Any]) -> None:
        super().__init__(module)
        self._low, self._high = self._constant("VLO"), self._constant("VHI")
        # nextpnr cannot route a constant to a carry chain's start, which is low when left open.
        for cell in self.cells.values():
            if cell["type"] == "CCU2" and cell["connections"].get("CIN") == [self._low]:
                cell["connections"]["CIN"] = []

    def _constant(self, kind: str) -> Bit:
        if not any(cell["type"] == kind for cell in self.cells.values()):
            self.add(kind, "Z", {"Z": next(self.fresh)})
        nets: list[Bit] = [
            c["connections"]["Z"][0] for c in self.cells.values() if c["type"] == kind
        ]
        return nets[0]

    def register(self, clock: Bit, d: Bit, q: Bit) -> None:
        pins = {"CK": clock, "SP": self._high, "CD": self._low, "D": d, "Q": q}
        self.add("FD1P3IX", "Q", pins, GSR="DISABLED")

    def xor(self, a: Bit, b: Bit, result: Bit) -> None:
        pins = {"A": a, "B": b, "C": self._high, "D": self._high, "Z": result}
        self.add("LUT4", "Z", pins, INIT="0x6666")

    def pad(self, direction: str, bit: Bit) -> Bit:
        pin = next(self.fresh)
        if direction == "input":
            self.add("IB", "O", {"I": pin, "O": bit})
        else:
            self.add("OB", "O", {"I": bit, "O": pin})
        return pin


_FAMILIES = {"ice40": _Ice40, "nexus": _Nexus}
_PORTS = {"harness_clock": "input", "harness_in": "input", "harness_out": "output"}


def add_harness(module: dict[str, Any], clock: str, target: Target) -> int:
    """Changes a module of a Yosys netlist in place. Returns the logic cells that this adds."""
    ports = module["ports"]
    if clock not in ports or any(port["direction"] == "inout" for port in ports.values()):
        raise InputError(f"On {target.part} the module needs a clock {clock!r}, and no inout port.")
    netlist, clock_bit = _FAMILIES[target.family](module), ports[clock]["bits"][0]

    def port_bits(direction: str) -> list[int]:
        chosen = (p for name, p in ports.items() if p["direction"] == direction and name != clock)
        return list(dict.fromkeys(b for p in chosen for b in p["bits"] if isinstance(b, int)))

    first = previous = next(netlist.fresh)
    inputs, outputs = port_bits("input"), port_bits("output")
    for bit in inputs:
        netlist.register(clock_bit, previous, bit)
        previous = bit
    for bit in outputs:
        mixed, held = next(netlist.fresh), next(netlist.fresh)
        netlist.xor(bit, previous, mixed)
        netlist.register(clock_bit, mixed, held)
        previous = held
    module["ports"] = {
        name: {"direction": direction, "bits": [netlist.pad(direction, bit)]}
        for (name, direction), bit in zip(_PORTS.items(), (clock_bit, first, previous), strict=True)
    }
    return len(inputs) + len(outputs)


def pin_constraints(target: Target) -> str:
    """The text of a .pdc file that places the harness's three ports."""
    return "".join(
        f"ldc_set_location -site {{{pin}}} [get_ports {port}]\n"
        f"ldc_set_port -iobuf {{IO_TYPE=LVCMOS33}} [get_ports {port}]\n"
        for port, pin in zip(_PORTS, target.harness_pins, strict=True)
    )
