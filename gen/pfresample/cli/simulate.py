"""`pfresample simulate`: a core's Verilog against the golden model."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from ..options.config import Config
from ..readers.weights import WeightFile
from ..sim.checker import CheckFailed
from ..sim.report import SimulationReport, failure_json
from ..sim.run import simulate
from ..toolkit.simulators import SIMULATORS
from .common import Command, core_flags, json_flag, print_json, progress_on_stderr
from .weights import weight_flags


def simulator_flag(
    default: str = "cxxrtl; amaranth if there is no C++ compiler",
) -> Callable[[Command], Command]:
    text = f"The simulator. [default: {default}]"
    return click.option("--simulator", type=click.Choice(list(SIMULATORS)), help=text)


@click.command("simulate")
@core_flags
@weight_flags
@click.option(
    "--stress",
    type=click.IntRange(min=1),
    metavar="FRAMES",
    help="Send this many random frames, with gaps, stalls, resets and closed loops.",
)
@click.option(
    "--stimulus-seed",
    type=click.IntRange(min=0),
    default=0,
    metavar="S",
    help="Fixes --stress, the states and the external random words. [default: 0]",
)
@simulator_flag()
@click.option(
    "--vcd", type=click.Path(path_type=Path), metavar="FILE", help="Write the waveform here."
)
@json_flag
def command(
    config: Config, weights: WeightFile | None, stress: int | None, as_json: bool, **settings: Any
) -> None:
    """Check the Verilog against the golden model, and time it.

    Without --weights or --stress, it runs frames from real filters and edge cases.
    """
    try:
        with progress_on_stderr() as progress:
            report = simulate(config, weights, stress=stress or 0, progress=progress, **settings)
    except CheckFailed as failure:
        if as_json:
            print_json(failure_json(config, failure))
        raise
    if as_json:
        print_json(report.as_json())
    else:
        show(report)


def show(report: SimulationReport) -> None:
    subject = "design" if report.simulator == "amaranth" else "Verilog"
    lines = [
        f"The {subject} equals the model: {report.frames:,} frames, {report.beats:,} output beats, "
        f"no mismatch ({report.simulator}, {report.simulated_clocks:,} clocks)."
    ]
    if times := report.resampling_clocks:
        spread = f"{times.min:,} to {times.max:,} clocks, mean {times.mean:,.1f}"
        if times.min == times.max:
            spread = f"{times.max:,} clocks"
        lines.append(
            f"Resampling time of the {times.frames:,} sent from idle: {spread}. "
            f"Worst case: {report.worst_case_clocks:,}."
        )
    click.echo("\n".join(lines))
