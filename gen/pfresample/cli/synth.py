"""`pfresample synth`: a core's area and routed clock."""

from collections.abc import Callable, Sequence
from dataclasses import asdict
from typing import Any

import click

from ..options.config import Config
from ..synth import synthesize
from ..toolkit.synthesis.area import RESOURCE_NAMES
from ..toolkit.synthesis.flow import DEFAULT_SEEDS, DoesNotFitError
from ..toolkit.synthesis.report import Hop, Report, Route, untimed_caveat
from ..toolkit.synthesis.targets import DEFAULT_TARGET, TARGET_NAMES
from .common import Command, core_flags, json_flag, print_json, progress_on_stderr
from .table import print_table

target_flag = click.option(
    "--target",
    metavar="PART",
    default=DEFAULT_TARGET,
    show_default=True,
    help=f"One of {TARGET_NAMES}.",
)


def seeds_flag(default: int = DEFAULT_SEEDS) -> Callable[[Command], Command]:
    text = "Place and route this many times and report the median. 0 only counts cells."
    return click.option("--seeds", default=default, show_default=True, metavar="COUNT", help=text)


@click.command("synth")
@core_flags
@target_flag
@seeds_flag()
@click.option("--timeout", type=float, metavar="SECONDS", help="Give up on a tool after this long.")
@click.option("--details", is_flag=True, help="List the cells, memories and critical path.")
@json_flag
def command(config: Config, details: bool, as_json: bool, **settings: Any) -> None:
    """Report a core's area and, on Lattice parts, its routed clock."""
    failure = None
    try:
        with progress_on_stderr() as progress:
            report = synthesize(config, progress=progress, **settings)
    except DoesNotFitError as error:
        report, failure = error.report, error
    if as_json:
        print_json(report.as_json() | {"error": str(failure) if failure else None})
    else:
        show(report, details=details)
    if failure:
        raise failure


def show(report: Report, *, details: bool = False) -> None:
    """Prints a report for people."""
    target, route = report.target, report.median_route
    tools = ", ".join(f"{name} {version}" for name, version in report.tools.items())
    click.echo(f"{report.module} on {target.part} ({tools or 'not synthesized'})")
    available = asdict(target.capacity) if target.capacity else {}
    for resource, used in asdict(report.area).items():
        if not (report.synthesized or used):
            continue
        text = f"{used:>7}"
        if total := available.get(resource):
            text += f" of {total} ({used / total:.0%})"
        if resource == "block_rams":
            text += f", {target.block_ram_kbits} kbit each"
        _row(RESOURCE_NAMES[resource], text if report.synthesized else f"{text}, at least")
    if large := report.large_rams:
        _row("large RAMs", f"{large:>7} of {target.large_rams}, {target.large_ram_kbits} kbit each")
    if route:
        _show_clock(report, route)
    elif not target.router:
        _row("Fmax", "unknown: no open tool times all of this part")
    if unrouted := report.unrouted_path:
        _row("without wires", f"{unrouted.ns:>7.2f} ns, {unrouted.start} -> {unrouted.end}")
        _row("", "that is the longest path through the cells alone, and no Fmax")
    if report.worst_case_clocks is not None:
        time = f", {report.worst_case_us:.2f} µs" if report.worst_case_us else ""
        _row("worst case", f"{report.worst_case_clocks:>7} clocks{time}")
    if route:
        _row("critical path", f"{route.start} -> {route.end}")
    if details:
        _show_details(report)


def _show_clock(report: Report, route: Route) -> None:
    each = ", ".join(f"{other.fmax_mhz:.1f}" for other in report.routes)
    origin = f"the median of {each}" if len(report.routes) > 1 else "one seed"
    _row("Fmax", f"{route.fmax_mhz:>7.1f} MHz routed, {origin}")
    limit = report.block_limit
    if report.limited_by == "path":
        others = f"; the {limit.blocks} allow {limit.mhz:.1f} MHz" if limit else ""
        _row("limited by", f"the critical path{others}")
    else:
        others = f"the critical path allows {route.path_mhz:.1f} MHz"
        _row("limited by", f"the {report.limited_by}; {others}")
    if report.untimed:
        _row("", untimed_caveat(report.untimed))
    if report.target.clock_note:
        _row("", report.target.clock_note)


def _show_details(report: Report) -> None:
    _table(["cell", "count"], [[cell, count] for cell, count in report.cells.items()])
    _table(
        ["memory", "depth", "width", "mapped to"],
        [[each.name, each.depth, each.width, each.mapped_to] for each in report.memories],
    )
    if route := report.median_route:
        _show_path(f"path, seed {route.seed}", route.path)
    elif unrouted := report.unrouted_path:
        _show_path("path without wires", unrouted.path)


def _show_path(heading: str, path: Sequence[Hop]) -> None:
    rows: list[list[object]] = []
    for hop in path:
        cell = f"{hop.cell} x {hop.count}" if hop.count > 1 else hop.cell
        rows.append([cell, f"{hop.logic_ns:.2f}", f"{hop.routing_ns:.2f}", hop.net])
    _table([heading, "logic ns", "routing ns", "net"], rows)


def _row(label: str, text: str) -> None:
    click.echo(f"  {label:<14}{text}")


def _table(headings: list[str], rows: list[list[object]]) -> None:
    if rows:
        click.echo()
        print_table([["", *headings], *(["", *map(str, row)] for row in rows)], left=(1, 4))
