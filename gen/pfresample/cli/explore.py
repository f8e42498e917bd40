"""`pfresample explore`: sweep options, and find the smallest core that meets a deadline."""

import re
import shlex
from dataclasses import astuple
from pathlib import Path
from typing import Any

import click

from ..errors import InputError, ToolError
from ..explore import explore
from ..explore.pool import dask_pool, local_pool
from ..explore.results import Exploration, Point
from ..options.option import spelled
from ..readers.weights import WeightFile
from ..synth import ONE_BANK_CAVEAT
from ..system.files import Content
from ..toolkit.synthesis.area import RESOURCE_NAMES
from ..toolkit.synthesis.report import untimed_caveat
from .common import (
    json_flag,
    option_flags,
    print_json,
    progress_on_stderr,
    results_flag,
    write_results,
)
from .simulate import simulator_flag
from .synth import seeds_flag, target_flag
from .table import print_table
from .weights import weight_flags

#: What limits a clock, as the table's headings spell it.
_LIMITS = {"path": "path", "block RAMs": "RAMs", "multipliers": "mult.", None: "-"}
_MICROSECONDS = {"ns": 1e-3, "us": 1.0, "µs": 1.0, "μs": 1.0, "ms": 1e3, "s": 1e6}


@click.command("explore")
@option_flags
@weight_flags
@simulator_flag()
@target_flag
@click.option("--deadline", metavar="TIME", help="The longest resampling time, as 2.5us or 800ns.")
@click.option(
    "--clock", type=float, metavar="MHZ", help="Your design's clock. [default: each core's Fmax]"
)
@click.option(
    "--minimize",
    type=click.Choice([name.replace("_", "-") for name in RESOURCE_NAMES]),
    default="luts",
    show_default=True,
    help="The resource that says which core is smaller.",
)
@seeds_flag(1)
@click.option(
    "--route-all", is_flag=True, help="Also route the cores that cannot change the answer."
)
@click.option(
    "--timeout",
    default=1800.0,
    show_default=True,
    metavar="SECONDS",
    help="Give up on a core when a tool takes this long.",
)
@click.option(
    "-j", "--jobs", type=click.IntRange(1, 1024), help="Cores to work on at once. [default: CPUs]"
)
@click.option("--scheduler", metavar="ADDRESS", help="Run on the workers of this Dask scheduler.")
@results_flag("explore.json, explore.csv and pareto.png")
@json_flag
def command(
    given: dict[str, object],
    weights: WeightFile | None,
    deadline: str | None,
    clock: float | None,
    minimize: str,
    jobs: int | None,
    scheduler: str | None,
    folder: Path | None,
    as_json: bool,
    **settings: Any,
) -> None:
    """Sweep options, and compare area and time.

    Give an option several values with commas, as in --lanes 1,2,4. With no such list, the
    sweep is over the engines, their lanes and the scan's pre-fetch depths. Each core's cells are
    counted. Those that can change the answer are routed, and checked against the model on your
    weights.
    """
    if jobs and scheduler:
        raise InputError("--jobs cannot be honoured: with --scheduler, the cluster decides.")
    deadline_us = None if deadline is None else _microseconds(deadline)
    pool = dask_pool(scheduler) if scheduler else local_pool(jobs)
    with progress_on_stderr() as progress, pool as executor:
        found = explore(
            given,
            weights,
            deadline_us=deadline_us,
            clock_mhz=clock,
            minimize=minimize.replace("-", "_"),
            executor=executor,
            progress=progress,
            **settings,
        )
    if as_json:
        print_json(found.as_json())
    else:
        _show(found, weights)
    if folder:
        from ..explore.plot import pareto_png  # matplotlib is slow to import

        others: dict[str, Content] = {
            "explore.csv": found.as_csv(),
            "pareto.png": pareto_png(found),
        }
        write_results(folder, "explore.json", found.as_json(), others)
    if not (found.working or found.unrouted):
        raise ToolError(f"No core of the sweep works on {found.target.name}.")
    if deadline_us and not found.chosen:
        raise ToolError(
            f"No core of the sweep meets {deadline_us:g} µs on {found.target.name}. "
            + _nearest_miss(found)
        )


def _nearest_miss(found: Exploration) -> str:
    if not found.working:
        return "--route-all finds the fastest."
    fastest, among = found.front()[-1], " that was routed" if found.unrouted else ""
    return f"The fastest{among}, {fastest.label}, takes {found.time(fastest):.2f} µs."


def _microseconds(text: str) -> float:
    match = re.fullmatch(r"([0-9]*\.?[0-9]+(?:e-?[0-9]{1,2})?) ?(\w+)", text.strip())
    if not match or match[2] not in _MICROSECONDS:
        raise InputError(
            f"--deadline must be a time in ns, us, ms or s, as in 2.5us; got {text[:70]!r}."
        )
    return float(match[1]) * _MICROSECONDS[match[2]]


def _show(found: Exploration, weights: WeightFile | None) -> None:
    front = found.front()
    rows = [
        ["", "", "", "", "block", "", "Fmax", "limited", *["worst", "mean"] * 2, ""],
        ["", "core", "LUTs", "FFs", "RAMs", "mult.", "MHz", "by", *["clocks"] * 2, "µs", "µs", ""],
    ]
    for number, point in enumerate(found.points, 1):
        remark = "*" if point in front else "" if point.status == "ok" else point.status
        marks = f"{remark} †".strip() if point.untimed else remark
        rows.append([str(number), point.label, *_figures(point), marks])
    print_table(rows, left=(1, len(rows[0]) - 1))
    resource = RESOURCE_NAMES[found.minimize]
    other = "other routed" if found.unrouted else "other"
    click.echo(f"\n* No {other} core has both as few {resource} and as short a worst case.")
    if found.untimed:
        click.echo(f"† {untimed_caveat(found.untimed)}.")
    if found.clock_note:
        click.echo(f"On {found.target.name}, {found.clock_note}.")
    _show_reasons(found)
    if any(_lacks_ram(point) and not _has_one_bank(point) for point in found.points):
        click.echo(f"\n--banks 1 about halves the RAM. {ONE_BANK_CAVEAT}")
    if chosen := found.chosen:
        if _has_one_bank(chosen):
            click.echo(f"\n{ONE_BANK_CAVEAT}")
        words = [*spelled(chosen.options), "--target", found.target.name]
        click.echo(
            f"\nThe smallest core that meets {found.deadline_us:g} µs on {found.target.name} is "
            f"{chosen.label}: {found.size(chosen)} {resource}, {found.time(chosen):.2f} µs.\n"
            f"  pfresample build {shlex.join([*words, *(weights.flags() if weights else [])])}"
        )


def _show_reasons(found: Exploration) -> None:
    rows: dict[str, list[str]] = {}
    for number, point in enumerate(found.points, 1):
        if point.reason:
            rows.setdefault(f"{point.status}: {point.reason}", []).append(str(number))
    for reason, numbers in rows.items():
        click.echo(", ".join([*numbers, reason]))
    if found.unrouted:
        click.echo("--route-all routes every core that fits.")


def _lacks_ram(point: Point) -> bool:
    return point.status == "too big" and "RAMs" in str(point.reason)


def _has_one_bank(point: Point) -> bool:
    return str(point.options.get("banks")) == "1"


def _figures(point: Point) -> list[str]:
    counts = astuple(point.area) if point.area else [None] * 4
    return [
        *(_figure(count, 0) for count in counts),
        _figure(point.fmax_mhz, 1),
        _LIMITS[point.limited_by],
        *(_figure(point.clocks(case), 0) for case in ("worst", "mean")),
        *(_figure(point.microseconds(case), 2) for case in ("worst", "mean")),
    ]


def _figure(value: float | None, digits: int) -> str:
    return "-" if value is None else f"{value:.{digits}f}"
