"""`pfresample quality`: how well each method and word length keeps the user's weights."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click

from ..core.resolve import configure
from ..quality import quality
from ..quality.results import Comparison, Row
from ..quality.run import DEFAULT_DRAWS, DEFAULT_FRAMES
from ..readers.weights import WeightFile
from .common import (
    json_flag,
    option_flags,
    print_json,
    progress_on_stderr,
    results_flag,
    write_results,
)
from .table import print_table
from .weights import weight_flags

_HEADER = (
    ["", "bias", "variance", "distinct", "all", "ESS", "TV", "KS", "rounding"],
    ["core", "copies", "copies²", "survivors", "survivors", "after", "%", "%", "TV %"],
)
_LEGEND = """
Bias and variance are those of one particle's copies; with <, no bias was found.
ESS is the survivors' effective sample size, which unequal weights bring down.
TV is the fraction of the weight that a resampling moves, and KS the largest gap
between the cumulative sums. Rounding is the TV of the word length alone."""


@click.command("quality")
@option_flags
@weight_flags
@click.option(
    "--frames",
    default=DEFAULT_FRAMES,
    show_default=True,
    metavar="COUNT",
    help="Use at most this many frames, evenly spaced.",
)
@click.option(
    "--draws",
    default=DEFAULT_DRAWS,
    show_default=True,
    metavar="COUNT",
    help="Resample each frame this many times. More draws find a smaller bias.",
)
@results_flag("quality.json and quality.png")
@json_flag
def command(
    given: dict[str, object],
    weights: WeightFile | None,
    folder: Path | None,
    as_json: bool,
    **settings: Any,
) -> None:
    """Compare methods and word lengths on your weights.

    Give an option several values with commas, as in --weight-bits 4,8,16. Without --method,
    all methods are compared. Without --weights, the frames are those of four real filters.
    """
    with progress_on_stderr() as progress:
        found = quality(given, weights, progress=progress, **settings)
    if as_json:
        print_json(found.as_json())
    else:
        _show(found)
    if folder:
        from ..quality.plot import bars_png  # matplotlib is slow to import

        write_results(folder, "quality.json", found.as_json(), {"quality.png": bars_png(found)})


def _show(found: Comparison) -> None:
    click.echo(f"Frames: {found.frames}. Draws of each: {found.draws}.\n")
    print_table([*_HEADER, *map(_cells, found.rows)])
    click.echo(_LEGEND)
    for warning in _warnings(found):
        click.echo(warning)
    for core, reason in found.refused.items():
        click.echo(f"Left out: {core}. {reason}")


def _warnings(found: Comparison) -> Iterator[str]:
    formats = {configure(**row.options).log_weights for row in found.rows} - {None}
    if formats and (bits := found.cost_integer_bits):
        narrow = sorted(str(each) for each in formats if each and each.integer_bits < bits)
        yield (
            f"Unless your filter shifts each frame to a smallest cost of 0, its costs need {bits} "
            "integer bits." + f" That rules out --log-weights {', '.join(narrow)}." * bool(narrow)
        )
    for row in found.rows:
        if fraction := row.figures.weightless:
            yield (
                f"{row.label}: every survivor has weight 0 in {100 * fraction:.3g} % of the draws. "
                "A filter cannot go on from that, so all the weight counts as moved."
            )


def _cells(row: Row) -> list[str]:
    figures = row.figures
    totals = dict.fromkeys([figures.fewest_survivors, figures.most_survivors])
    return [
        row.label,
        f"<{figures.bias_at_most:.3f}" if figures.bias is None else f"{figures.bias:.3f}",
        f"{figures.variance:.3f}",
        f"{figures.distinct:.1f}",
        "-".join(map(str, totals)),
        f"{figures.effective_sample_size:.0f}",
        f"{100 * figures.total_variation:.2f}",
        f"{100 * figures.kolmogorov_smirnov:.2f}",
        f"{100 * row.rounding:.4f}",
    ]
