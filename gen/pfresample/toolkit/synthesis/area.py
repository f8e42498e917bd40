"""From a netlist's cells to the four resources that an FPGA runs out of."""

import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from fnmatch import fnmatchcase

from ...errors import ToolError

RESOURCE_NAMES = {
    "luts": "LUTs",
    "flip_flops": "flip-flops",
    "block_rams": "block RAMs",
    "multipliers": "multipliers",
}

#: Some Nexus and UltraScale+ parts have these RAMs. They are counted apart from `Area`.
LARGE_RAMS = ("DPSC512K", "URAM288")


@dataclass(frozen=True)
class Area:
    luts: int  #: for logic, carry chains, LUT RAM and shift registers together
    flip_flops: int
    block_rams: int  #: of 18 kbit; on iCE40, of 4 kbit
    multipliers: int

    def shares(self, capacity: "Area") -> dict[str, float]:
        """The fraction used of each resource that the part has."""
        available = asdict(capacity)
        return {
            name: used / available[name] for name, used in asdict(self).items() if available[name]
        }


#: What each cell takes. ECP5's figures are those of nextpnr's "Total LUT4s".
_COSTS: dict[str, dict[str, float]] = {
    "luts": {
        "LUT[1-6]": 1,
        "CCU2C": 2,
        "TRELLIS_DPR16X4": 6,
        "CCU2": 2,
        "WIDEFN9": 2,
        "DPR16X4": 6,
        "SB_LUT4": 1,
        "ALU": 1,
        "RAM16SDP[124]": 6,
        "INV": 1,
        "SRL*": 1,
        "RAM32X1S": 1,
        "RAM64X1S": 1,
        "RAM32X1D": 2,
        "RAM64X1D": 2,
        "RAM128X1S": 2,
        "RAM128X1D": 4,
        "RAM256X1S": 4,
        "RAM32M": 4,
        "RAM64M": 4,
        **dict.fromkeys(("RAM32M16", "RAM64M8", "RAM32X16DR8", "RAM64X8SW"), 8),
        **dict.fromkeys(("RAM256X1D", "RAM512X1S"), 8),
    },
    "flip_flops": dict.fromkeys(("TRELLIS_FF", "FD1P3?X", "SB_DFF*", "DFF*", "FD[RSCP]E*"), 1),
    "block_rams": {
        **dict.fromkeys(("DP16KD", "PDPW16KD", "DP16K", "PDP16K", "PDPSC16K", "SB_RAM40_4K*"), 1),
        **dict.fromkeys(("SP", "SPX9", "DPB", "DPX9B", "SDPB", "SDPX9B", "RAMB18E[12]"), 1),
        "RAMB36E[12]": 2,
    },
    "multipliers": {
        **dict.fromkeys(("MULT18X18D", "MULT*18X18", "SB_MAC16", "DSP48E[12]"), 1),
        "MULT9X9": 0.5,
        "MULT18X36": 2,
        "MULTADDSUB9X9WIDE": 2,
        "MULT*36X36": 4,
    },
}

#: Cells that sit beside a LUT and take none of their own, and constants.
_FREE = ("SB_CARRY", "CARRY[48]", "MUXF[789]", "PFUMX", "L6MUX21", "GND", "VCC", "VHI", "VLO")


def area_of(cells: Mapping[str, int]) -> Area:
    totals = dict.fromkeys(_COSTS, 0.0)
    for cell, count in cells.items():
        costs = [
            (resource, cost)
            for resource, table in _COSTS.items()
            for pattern, cost in table.items()
            if fnmatchcase(cell, pattern)
        ]
        if not costs and not any(fnmatchcase(cell, pattern) for pattern in _FREE + LARGE_RAMS):
            raise ToolError(f"The netlist holds {count} of {cell}, a cell whose area is unknown.")
        for resource, cost in costs:
            totals[resource] += count * cost
    return Area(**{resource: math.ceil(total) for resource, total in totals.items()})


def shortages(area: Area, capacity: Area) -> list[str]:
    """A phrase for each resource of which the design needs more than the part has."""
    available = asdict(capacity)
    return [
        f"{used} {RESOURCE_NAMES[name]} of {available[name]}"
        for name, used in asdict(area).items()
        if used > available[name]
    ]
