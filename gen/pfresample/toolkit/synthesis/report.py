"""What synthesis, placement and routing found."""

import statistics
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from typing import Any

from .area import LARGE_RAMS, RESOURCE_NAMES, Area
from .targets import BlockLimit, Target


@dataclass(frozen=True)
class Memory:
    """A memory as Yosys infers it, less any bits that never change."""

    name: str
    depth: int
    width: int
    mapped_to: str  #: "block RAM", "large RAM", "LUT RAM", "flip-flops", or "logic" for a table


@dataclass(frozen=True)
class Hop:
    """A cell on a path, or a run of cells in one carry chain."""

    cell: str  #: its type
    count: int
    net: str  #: the design's name for the net that it drives, if that has one
    logic_ns: float
    routing_ns: float  #: to the next cell


@dataclass(frozen=True)
class Route:
    """One run of nextpnr, and its critical path."""

    seed: int
    fmax_mhz: float  #: the lower of `path_mhz` and what the blocks allow
    path_mhz: float
    start: str
    end: str
    path: tuple[Hop, ...]


@dataclass(frozen=True)
class UnroutedPath:
    """The longest path through the cells alone. It gives no Fmax, since wires come on top."""

    ns: float
    start: str
    end: str
    path: tuple[Hop, ...]


@dataclass(frozen=True, kw_only=True)
class Report:
    module: str
    target: Target
    tools: dict[str, str]  #: versions
    area: Area
    cells: dict[str, int]
    memories: tuple[Memory, ...]
    routes: tuple[Route, ...] = ()
    #: These two are copied from the `Design`.
    options: Mapping[str, int | str | bool] | None = None
    worst_case_clocks: int | None = None
    #: False for a design that its RAM ruled out at once. `area` is then only a lower bound, with
    #: 0 for all but the block RAMs, and `memories` are as the design declares them.
    synthesized: bool = True
    #: On Xilinx, the bits of carry chains that need no logic, and so are not in `area.luts`.
    bare_carry_bits: int = 0
    block_limit: BlockLimit | None = None
    unrouted_path: UnroutedPath | None = None

    @property
    def large_rams(self) -> int:
        return sum(self.cells.get(cell, 0) for cell in LARGE_RAMS)

    @property
    def untimed(self) -> tuple[str, ...]:
        """The kinds of block in this design whose delay `fmax_mhz` leaves out."""
        used = (name for name in self.target.untimed if getattr(self.area, name))
        return tuple(RESOURCE_NAMES[name] for name in used) if self.routes else ()

    @property
    def median_route(self) -> Route | None:
        """The route of median Fmax: of an even number, the slower of the middle two."""
        if not self.routes:
            return None
        median = statistics.median_low(route.path_mhz for route in self.routes)
        return next(route for route in self.routes if route.path_mhz == median)

    @property
    def fmax_mhz(self) -> float | None:
        return route.fmax_mhz if (route := self.median_route) else None

    @property
    def limited_by(self) -> str | None:
        """What sets `fmax_mhz`: "path", "block RAMs" or "multipliers"."""
        if not (route := self.median_route):
            return None
        limit = self.block_limit
        return limit.blocks if limit and limit.mhz < route.path_mhz else "path"

    @property
    def worst_case_us(self) -> float | None:
        if self.fmax_mhz is None or self.worst_case_clocks is None:
            return None
        return round(self.worst_case_clocks / self.fmax_mhz, 3)

    def as_json(self) -> dict[str, Any]:
        route, capacity = self.median_route, self.target.capacity
        return {
            "format": "pfresample-synth",
            "version": 1,
            "module": self.module,
            "options": self.options,
            "target": self.target.name,
            "part": self.target.part,
            "tools": self.tools,
            "synthesis": self.target.synthesis,
            "area": asdict(self.area),
            "synthesized": self.synthesized,
            "large_rams": self.large_rams,
            "bare_carry_bits": self.bare_carry_bits,
            "capacity": asdict(capacity) if capacity else None,
            "block_ram_kbits": self.target.block_ram_kbits,
            "cells": self.cells,
            "memories": [asdict(memory) for memory in self.memories],
            "seeds": [
                {"seed": each.seed, "fmax_mhz": each.fmax_mhz, "path_mhz": each.path_mhz}
                for each in self.routes
            ],
            "fmax_mhz": self.fmax_mhz,
            "limited_by": self.limited_by,
            "block_limit": self.block_limit._asdict() if self.block_limit else None,
            "clock_note": self.target.clock_note if route else None,
            "path_without_wires": asdict(self.unrouted_path) if self.unrouted_path else None,
            "untimed": list(self.untimed),
            "critical_path": asdict(route) if route else None,
            "worst_case_clocks": self.worst_case_clocks,
            "worst_case_us": self.worst_case_us,
        }


def limit_phrase(limited_by: str | None) -> str:
    """The words that go beside a clock, for a report's `limited_by`."""
    return f"limited by its {'critical path' if limited_by == 'path' else limited_by}"


def untimed_caveat(untimed: Sequence[str]) -> str:
    """The words that go beside a clock which leaves these blocks out."""
    return (
        f"nextpnr does not time this part's {' or '.join(untimed)}, so the true clock may be lower"
    )
