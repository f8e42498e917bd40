"""From Verilog to a report, through the cache."""

import functools
import math
import re
from dataclasses import replace
from typing import Any

from ...errors import InputError, ToolError
from ...system.cache import digest, remembered
from ...system.progress import SILENT, Progress
from ..design import Design
from .area import Area, area_of, shortages
from .fit import check_family, least_block_rams, ram_shortage
from .nextpnr import run_nextpnr
from .report import Hop, Memory, Report, Route, UnroutedPath
from .targets import DEFAULT_TARGET, Target, find_target
from .workspace import tool_versions
from .yosys import run_yosys

DEFAULT_SEEDS = 3

#: Raise this when what `run_yosys` or `run_nextpnr` returns changes, so that the cache is not used.
_RESULTS = 4


class DoesNotFitError(ToolError):
    """The design needs more than the part has. `report` holds its area."""

    def __init__(self, report: Report, reason: str) -> None:
        super().__init__(report, reason)
        self.report = report
        self.reason = reason
        #: A sentence on what to try, from a caller that knows the design.
        self.advice = ""

    def __str__(self) -> str:
        fault = f"{self.report.module} does not fit {self.report.target.name}: {self.reason}."
        return f"{fault} {self.advice}".rstrip()


def rule_out(design: Design, part: Target) -> None:
    """Raises, with no tool run, for a design that is another family's or has too much RAM."""
    check_family(design.device, part)
    if reason := ram_shortage(design.memories, part):
        report = Report(
            **_about(design, part),
            tools={},
            area=Area(0, 0, least_block_rams(design.memories, part.block_ram_kbits), 0),
            cells={},
            memories=tuple(Memory(a.name, a.depth, a.bits, "not mapped") for a in design.memories),
            synthesized=False,
        )
        raise DoesNotFitError(report, reason)


def _about(design: Design, part: Target) -> dict[str, Any]:
    options, clocks = design.options, design.worst_case_clocks
    return {"module": design.name, "target": part, "options": options, "worst_case_clocks": clocks}


def synthesize(
    design: Design,
    target: str = DEFAULT_TARGET,
    *,
    seeds: int = DEFAULT_SEEDS,
    timeout: float | None = None,
    progress: Progress = SILENT,
) -> Report:
    """Counts a design's cells and, where nextpnr has the part, routes it with seeds 1 to `seeds`.

    `timeout` limits each run of a tool, in seconds. Raises `DoesNotFitError` for too small a part.
    """
    part, top = find_target(target), design.name
    if not re.fullmatch(r"[A-Za-z_][A-Za-z0-9_]*", top):
        raise InputError(f"The top module's name must be a Verilog identifier; got {top[:70]!r}.")
    rule_out(design, part)
    tools = tool_versions(part, routed=False)

    def synthesis() -> dict[str, Any]:
        progress.step(f"Synthesizing for {part.name}")
        return run_yosys(design.verilog, top, part, timeout, progress)

    netlist_key = digest(_RESULTS, fingerprint(design.verilog), top, part.synthesis, tools)
    mapped = remembered(netlist_key, synthesis, progress)
    area, unrouted = area_of(mapped["cells"]), mapped["unrouted_path"]
    limit = part.block_limit(area, reads_first=mapped["reads_first"])
    report = Report(
        **_about(design, part),
        tools=tools,
        area=area,
        block_limit=limit,
        unrouted_path=UnroutedPath(**_with_hops(unrouted)) if unrouted else None,
        cells=mapped["cells"],
        memories=tuple(Memory(**memory) for memory in mapped["memories"]),
        bare_carry_bits=mapped["bare_carry_bits"],
    )
    missing = shortages(report.area, part.capacity) if part.capacity else []
    if report.large_rams > part.large_rams:
        missing.append(f"{report.large_rams} large RAMs of {part.large_rams}")
    if missing:
        raise DoesNotFitError(report, "it needs " + " and ".join(missing))
    if not part.router or not seeds:
        return report
    part = part.for_design(report.area)

    def routing(seed: int) -> dict[str, Any]:
        progress.step(f"Placing and routing, seed {seed} of {seeds}")
        return run_nextpnr(mapped, top, design.clock, part, seed, timeout, progress)

    tools = tool_versions(part)
    routes = []
    for seed in range(1, seeds + 1):
        placing = (*part.router_flags, *part.block_sites)
        key = digest(netlist_key, design.clock, placing, part.ram_slowdown, seed, tools)
        routed = remembered(key, functools.partial(routing, seed), progress)
        if "no_room" in routed:
            raise DoesNotFitError(report, routed["no_room"])
        fmax = min(routed["path_mhz"], limit.mhz if limit else math.inf)
        routes.append(Route(seed=seed, fmax_mhz=fmax, **_with_hops(routed)))
    return replace(report, target=part, tools=tools, routes=tuple(routes))


def _with_hops(stored: dict[str, Any]) -> dict[str, Any]:
    return stored | {"path": tuple(Hop(**hop) for hop in stored["path"])}


def fingerprint(verilog: str) -> str:
    """Stands for a circuit. It skips comments, so a new version or wording needs no new route."""
    return digest(re.sub(r"(?m)^\s*//.*\n", "", verilog).strip())
