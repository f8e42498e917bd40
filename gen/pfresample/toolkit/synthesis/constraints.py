"""Timing constraints for vendors' tools, for a design that is built alone."""

import math
from collections.abc import Sequence

from ...errors import InputError
from ..design import Port

DEFAULT_MHZ = 100

#: The share of a period left to the logic outside the core, at each port.
_OUTSIDE_SHARE = 0.3


def sdc(name: str, ports: Sequence[Port], mhz: float = DEFAULT_MHZ) -> str:
    """Synopsys design constraints, as Quartus, Radiant and Libero read them."""
    return _constraints(name, ports, mhz, "Quartus, Radiant or Libero")


def xdc(name: str, ports: Sequence[Port], mhz: float = DEFAULT_MHZ) -> str:
    """Constraints for Vivado's `synth_design -mode out_of_context`."""
    return _constraints(name, ports, mhz, "Vivado; read it with `read_xdc -mode out_of_context`")


def _constraints(name: str, ports: Sequence[Port], mhz: float, reader: str) -> str:
    if not (math.isfinite(mhz) and 0.001 <= mhz <= 10_000):
        raise InputError(f"The clock must be from 0.001 to 10000 MHz; got {mhz}.")
    period = 1000 / mhz
    clock, *others = ports
    lines = [
        f"# {name} alone at {mhz:g} MHz, for {reader}.",
        "# Inside a larger design the core needs only that design's clock constraint:",
        "# it has one clock, a synchronous reset, and no false or multicycle path.",
        f"create_clock -name {clock.name} -period {period:.3f} [get_ports {{{clock.name}}}]",
        "",
        f"# Logic outside the core may take {_OUTSIDE_SHARE:.0%} of a period at each port.",
    ]
    for port in others:
        pattern = f"{port.name}[*]" if port.bits > 1 else port.name
        lines.append(
            f"set_{port.direction}_delay -clock {clock.name} -max {period * _OUTSIDE_SHARE:.3f} "
            f"[get_ports {{{pattern}}}]"
        )
    return "\n".join(lines) + "\n"
