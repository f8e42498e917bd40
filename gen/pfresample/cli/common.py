"""What the subcommands share: the core's flags, `--json`, and progress on stderr."""

import contextlib
import functools
import json
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

import click
import rich.console
import rich.progress

from ..core.catalog import OPTIONS
from ..core.resolve import configure
from ..options.option import flag
from ..readers.configuration import read_options
from ..system.files import Content, write_into
from ..system.progress import Progress

Command = Callable[..., Any]

#: Users' text is printed as it is, never read as markup.
stderr = rich.console.Console(markup=False, highlight=False, emoji=False, stderr=True)

json_flag = click.option("--json", "as_json", is_flag=True, help="Print the result as JSON.")
folder_flag = click.option(
    "-o",
    "folder",
    type=click.Path(path_type=Path),
    default="build",
    show_default=True,
    metavar="DIR",
    help="The folder for the core's files.",
)


def results_flag(files: str) -> Callable[[Command], Command]:
    """An optional `-o DIR`, for a command that can also write its results as `files`."""
    return click.option(
        "-o",
        "folder",
        type=click.Path(file_okay=False, path_type=Path),
        metavar="DIR",
        help=f"Write {files} here.",
    )


def write_results(folder: Path, name: str, document: object, others: Mapping[str, Content]) -> None:
    """Writes a document as the JSON file `name`, and other files beside it."""
    paths = write_into(folder, {name: json.dumps(document, indent=2) + "\n", **others})
    click.echo(f"Wrote {', '.join(map(str, paths))}", err=True)


def print_written(paths: Iterable[Path]) -> None:
    for path in paths:
        click.echo(f"Wrote {click.format_filename(path)}")


def print_json(document: object) -> None:
    click.echo(json.dumps(document, indent=2))


def option_flags(
    command: Command,
    of: str = "core",
    hidden: Collection[str] = (),
    reworded: Mapping[str, str] | None = None,
) -> Command:
    """Adds `--config` and a flag for each option. The command gets them, unchecked, as `given`.

    `reworded` has the help of the options whose meaning or default is not that in a core.
    """

    @functools.wraps(command)
    def with_given(config_file: Path | None, **arguments: Any) -> Any:
        flags = {name: arguments.pop(name) for name in OPTIONS}
        given = read_options(config_file, of=of) if config_file else {}
        given |= {name: value for name, value in flags.items() if value is not None}
        return command(given=given, **arguments)

    decorated: Command = with_given
    for option in reversed(list(OPTIONS.values())):
        spelling = flag(option.name)
        usual_help = f"{option.help} [default: {option.shown_default}]"
        decorated = click.option(
            spelling if option.metavar else f"{spelling}/--no-{spelling[2:]}",
            metavar=option.metavar,
            default=None,
            hidden=option.name in hidden,
            help=(reworded or {}).get(option.name, usual_help),
        )(decorated)
    return click.option(
        "--config",
        "config_file",
        type=click.Path(path_type=Path),
        metavar="FILE",
        help=f"Options from a TOML file or a {of}'s NAME.json. Flags override them.",
    )(decorated)


def core_flags(command: Command) -> Command:
    """As `option_flags`, but the command gets the checked `config`."""

    @functools.wraps(command)
    def with_config(given: dict[str, object], **arguments: Any) -> Any:
        return command(config=configure(**given), **arguments)

    return option_flags(with_config)


class _Lines(Progress):
    """For a log: a line for each step."""

    def __init__(self, log_steps: bool) -> None:
        self._log_steps = log_steps

    def step(self, text: str, total: int | None = None) -> None:
        if self._log_steps:
            click.echo(f"{text}...", err=True)

    def note(self, text: str) -> None:
        click.echo(f"Note: {text}", err=True)


class _Bar(Progress):
    """For a terminal: one live line."""

    def __init__(self, display: rich.progress.Progress) -> None:
        self._display = display

    def step(self, text: str, total: int | None = None) -> None:
        for task in self._display.task_ids:
            self._display.remove_task(task)
        self._display.add_task(text, total=total)

    def advance(self, items: int = 1) -> None:
        for task in self._display.task_ids:
            self._display.advance(task, items)

    def note(self, text: str) -> None:
        stderr.print(f"Note: {text}", soft_wrap=True)


@contextlib.contextmanager
def progress_on_stderr(log_steps: bool = True) -> Iterator[Progress]:
    """A live line on a terminal. Elsewhere, notes and, with `log_steps`, a line for each step."""
    if not stderr.is_terminal:
        yield _Lines(log_steps)
        return
    with rich.progress.Progress(
        rich.progress.SpinnerColumn(),
        rich.progress.TextColumn("{task.description}", markup=False),
        rich.progress.BarColumn(),
        rich.progress.TimeElapsedColumn(),
        console=stderr,
        transient=True,
        redirect_stdout=False,
    ) as display:
        yield _Bar(display)
