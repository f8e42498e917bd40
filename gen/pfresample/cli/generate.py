"""`pfresample generate`: a core's Verilog and, on request, its bundle."""

from pathlib import Path

import click

from .. import emit
from ..bundle import GENERATOR_LIBRARY, bundle_files
from ..errors import InputError
from ..options.config import Config
from ..shell.advice import warnings
from ..system.files import write_into
from ..toolkit.synthesis.constraints import DEFAULT_MHZ
from ..toolkit.synthesis.fit import ram_summary
from .common import core_flags, folder_flag, json_flag, print_json, progress_on_stderr

clock_flag = click.option(
    "--clock",
    type=float,
    metavar="MHZ",
    help=f"With --bundle: the clock of its constraints and times. [default: {DEFAULT_MHZ}]",
)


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
    if clock is not None and not bundle:
        raise InputError("--clock cannot be honoured: it needs --bundle.")
    with progress_on_stderr(log_steps=False) as progress:
        progress.step("Generating")
        if bundle:
            files = bundle_files(config, DEFAULT_MHZ if clock is None else clock)
        else:
            files = emit.core_files(config)
        paths = write_into(folder, files)
        for warning in warnings(config):
            progress.note(warning)
    core = emit.description(config)
    if as_json:
        written = [str(path) for path in paths]
        print_json({"format": "pfresample-generate", "version": 1, "files": written, "core": core})
        return
    for path in paths:
        click.echo(f"Wrote {click.format_filename(path)}")
    click.echo(f"Worst-case resampling time: {core['worst_case']['clocks']:,} clocks.")
    click.echo(ram_summary(emit.memories(config)))
