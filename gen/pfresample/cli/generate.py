"""`pfresample generate`: a core's Verilog and, on request, its bundle."""

from pathlib import Path

import click

from .. import emit
from ..bundle import GENERATOR_LIBRARY, bundle_files
from ..options.config import Config
from ..options.option import refuse
from ..shell.advice import warnings
from ..system.files import write_into
from ..toolkit.synthesis.constraints import DEFAULT_MHZ
from ..toolkit.synthesis.fit import ram_summary
from .common import (
    core_flags,
    folder_flag,
    json_flag,
    print_json,
    print_written,
    progress_on_stderr,
)

clock_flag = click.option(
    "--clock",
    type=float,
    metavar="MHZ",
    help=f"With --bundle: the clock of its constraints and times. [default: {DEFAULT_MHZ}]",
)


def bundle_clock(bundle: bool, clock: float | None) -> float:
    """The value of `--clock`, in MHz."""
    if clock is not None and not bundle:
        refuse("--clock", "it needs --bundle")
    return DEFAULT_MHZ if clock is None else clock


def _print_library(context: click.Context, parameter: click.Parameter, wanted: bool) -> None:
    if wanted:
        click.echo(GENERATOR_LIBRARY)
        context.exit()


@click.command()
@core_flags
@folder_flag
@click.option(
    "--bundle",
    is_flag=True,
    help="Add a datasheet, instantiation templates, a testbench, constraints and a FuseSoC core.",
)
@clock_flag
@click.option(
    "--fusesoc-library",
    is_flag=True,
    is_eager=True,
    expose_value=False,
    callback=_print_library,
    help="Print the folder of the FuseSoC generator, and exit.",
)
@json_flag
def command(config: Config, folder: Path, bundle: bool, clock: float | None, as_json: bool) -> None:
    """Write a core's Verilog, NAME.v, and its description, NAME.json."""
    clock_mhz = bundle_clock(bundle, clock)
    with progress_on_stderr(log_steps=False) as progress:
        progress.step("Generating")
        files = bundle_files(config, clock_mhz) if bundle else emit.core_files(config)
        paths = write_into(folder, files)
        for warning in warnings(config):
            progress.note(warning)
    core = emit.description(config)
    if as_json:
        written = [str(path) for path in paths]
        print_json({"format": "pfresample-generate", "version": 1, "files": written, "core": core})
        return
    print_written(paths)
    click.echo(f"Worst-case resampling time: {core['worst_case']['clocks']:,} clocks.")
    click.echo(ram_summary(emit.memories(config)))
