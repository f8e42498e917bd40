"""`pfresample build`: `generate`, `simulate` and `synth` in one."""

from pathlib import Path
from typing import Any

import click

from ..builder import Built, BuiltButTooLarge, build
from ..options.config import Config
from ..readers.weights import WeightFile
from ..shell import advice
from . import simulate, synth
from .common import core_flags, folder_flag, json_flag, print_json, progress_on_stderr
from .weights import weight_flags


@click.command("build")
@core_flags
@folder_flag
@weight_flags
@simulate.simulator_flag()
@synth.target_flag
@synth.seeds_flag()
@json_flag
def command(
    config: Config, folder: Path, weights: WeightFile | None, as_json: bool, **settings: Any
) -> None:
    """Generate a core, check it against the model, and report its area and clock."""
    failure = None
    try:
        with progress_on_stderr() as progress:
            for warning in advice.warnings(config):
                progress.note(warning)
            report: Built = build(config, folder, weights, progress=progress, **settings)
    except BuiltButTooLarge as error:
        report, failure = error.built, error
    if as_json:
        print_json(report.as_json() | {"error": str(failure) if failure else None})
    else:
        verilog = click.format_filename(report.verilog)
        if report.simulation:
            click.echo(f"Wrote {verilog} and {verilog.removesuffix('.v')}.json.\n")
            simulate.show(report.simulation)
        else:
            click.echo(f"Wrote {verilog}, but did not simulate it.")
        click.echo()
        synth.show(report.synthesis)
    if failure:
        raise failure
