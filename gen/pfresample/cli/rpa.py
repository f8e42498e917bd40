"""`pfresample rpa`: cores that share one frame, and their allocator."""

from pathlib import Path

import click

from ..core.catalog import OPTIONS
from ..core.resolve import configure
from ..distributed import rpa
from ..options.option import flag
from .common import Command, folder_flag, json_flag, print_json, print_written

_HELP = {
    "particles": "Most weights in the joined frame. K divides it.",
    "outputs": "Survivors of the joined frame.",
    "weight_bits": "Width of a weight.",
    "seed": "The seed of the allocator's generator.",
    "name": "What the names of the modules and files begin with.",
}


def _option_flags(command: Command) -> Command:
    for option in (OPTIONS[name] for name in reversed(rpa.OPTIONS)):
        default = option.shown_default if option.default is None else option.default
        text = f"{_HELP.get(option.name, option.help)} [default: {default}]"
        metavar = str(option.metavar).removesuffix("|port")
        command = click.option(flag(option.name), metavar=metavar, help=text)(command)
    return command


@click.command()
@click.option("--cores", type=int, default=4, metavar="K", help="From 2 to 64. [default: 4]")
@_option_flags
@folder_flag
@json_flag
def command(cores: int, folder: Path, as_json: bool, **options: str | None) -> None:
    """Write a core and an allocator, with which K chips resample one frame."""
    paths = rpa.Rpa(configure(**options), cores).generate(folder)
    if as_json:
        print_json({"format": "pfresample-rpa-files", "version": 1, "files": [*map(str, paths)]})
    else:
        print_written(paths)
