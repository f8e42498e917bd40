"""Placement and routing: a netlist to Fmax and the critical path."""

import json
import re
from dataclasses import asdict
from typing import Any

from ...errors import ToolError
from ...system.progress import Progress
from ...system.tools import scratch_folder
from .critical_path import describe
from .harness import add_harness, pin_constraints
from .sdf import slowest_path
from .targets import Target
from .workspace import run_tool

_SITE_NAMES = {
    "TRELLIS_COMB": "LUTs",
    "TRELLIS_FF": "flip-flops",
    "TRELLIS_RAMW": "LUT RAMs",
    "OXIDE_COMB": "LUTs",
    "OXIDE_FF": "flip-flops",
    "ICESTORM_LC": "logic cells",
}
_NO_ROOM = re.compile(r"Unable to (place|find (a |legal )?placement)|Failed to expand region")


def run_nextpnr(
    mapped: dict[str, Any],
    top: str,
    clock: str,
    target: Target,
    seed: int,
    timeout: float | None,
    progress: Progress,
) -> dict[str, Any]:
    """Returns the critical path as JSON, or under `no_room` why the design does not fit."""
    assert target.router
    netlist = mapped["netlist"]
    design = json.loads(netlist)
    module = design["modules"][top]
    harness_cells = 0
    if target.needs_harness:
        harness_cells = add_harness(module, clock, target)
        netlist = json.dumps(design)
    if target.block_sites:
        # Importing scipy would slow the start of every command.
        from .floorplan import fix_blocks

        fix_blocks(module, target.block_sites, seed)
        netlist = json.dumps(design)
    arguments = [
        *target.router_flags,
        *("--json", "netlist.json", "--report", "report.json"),
        *("--seed", str(seed), "--timing-allow-fail"),
        *("--sdf", "delays.sdf") * (target.ram_slowdown != 1),
    ]
    with scratch_folder() as folder:
        (folder / "netlist.json").write_text(netlist, encoding="utf-8")
        if target.harness_pins:
            (folder / "pins.pdc").write_text(pin_constraints(target), encoding="utf-8")
            arguments += ["--pdc", "pins.pdc"]
        finished = run_tool(target.router, arguments, folder, timeout, progress)
        if finished.status and (reason := _no_room(finished.output, harness_cells)):
            return {"no_room": reason}
        finished.check()
        report = json.loads((folder / "report.json").read_text(encoding="utf-8"))
        sdf = (folder / "delays.sdf").read_text("utf-8") if target.ram_slowdown != 1 else None

    paths = [p["path"] for p in report["critical_paths"] if p["from"] == p["to"] != "<async>"]
    if not paths:
        raise ToolError(f"{top} has no path from one register to another, and so no Fmax.")
    slowest = max(paths, key=lambda path: sum(step["delay"] for step in path))
    mhz = min(domain["achieved"] for domain in report["fmax"].values())
    if sdf:
        ns, slowed = slowest_path(sdf, {"DP16KD": target.ram_slowdown})
        mhz, slowest = min((mhz, slowest), (1000 / ns, slowed), key=lambda each: round(each[0], 2))
    start, end, hops = describe(slowest, module, mapped["names"])
    return {"path_mhz": round(mhz, 2), "start": start, "end": end, "path": list(map(asdict, hops))}


def _no_room(output: str, harness_cells: int) -> str | None:
    """What ran out, if that is why nextpnr stopped. Packing can take more than Yosys counted."""
    sites = [
        (int(used), int(available), _SITE_NAMES.get(site, site))
        for site, used, available in re.findall(r"(\w+): +(\d+)/ *(\d+) +\d+%", output)
        if site.isupper() and int(available)
    ]
    harness = f", {harness_cells} of them to hold its ports" if harness_cells else ""
    over = [
        f"{used} {name} of {available}" + (harness if name == "logic cells" else "")
        for used, available, name in sites
        if used > available
    ]
    if over:
        return "it needs " + " and ".join(over)
    if sites and _NO_ROOM.search(output):
        logic = [site for site in sites if site[2] in _SITE_NAMES.values()] or sites
        used, available, name = max(logic, key=lambda site: site[0] / site[1])
        return f"the placer found no legal placement, with {used} {name} of {available} in use"
    return None
