"""The soak: random cores under random frames, gaps, stalls, resets and closed loops.

Every tenth is inside a whole filter.
"""

import itertools
import shlex
import sys
import traceback
from random import Random

import click

from pfresample import emit
from pfresample.core import timing
from pfresample.core.catalog import OPTIONS
from pfresample.errors import PfresampleError
from pfresample.options.config import Config
from pfresample.options.option import spelled
from pfresample.sim.run import simulate
from pfresample.toolkit.simulators import SIMULATORS, for_many_designs

from .random_cores import random_core
from .random_filters import random_filter, soak_filter

# A frame costs Python about as much as this many clocks cost the simulator.
_CLOCKS_PER_FRAME = 1000
_FEWEST_FRAMES = 100
# With more bits of states in a beat, a clock can take milliseconds, so the core gets the fewest.
_WIDEST_QUICK_BEAT = 1024
_CORES_PER_FILTER = 10


def _frames(config: Config, share: float) -> int:
    """As many frames for a small core as for a large one, up to four times a core's share."""
    if config.lanes * config.state_bits > _WIDEST_QUICK_BEAT:
        return _FEWEST_FRAMES
    clocks_each = config.particles // config.lanes + timing.worst_case(config).clocks
    return max(int(share / max(_CLOCKS_PER_FRAME, clocks_each / 4)), _FEWEST_FRAMES)


def _is_filter(number: int) -> bool:
    return number % _CORES_PER_FILTER == _CORES_PER_FILTER - 1


def _has(number: int, most: int, option: str | None) -> bool:
    if not option:
        return True
    return not _is_filter(number) and bool(getattr(random_core(Random(number), most), option))


def _soak_core(number: int, most: int, clocks: float, simulator: str | None) -> tuple[int, int]:
    config = random_core(Random(number), most)
    click.echo(f"Core {number}: {shlex.join(emit.flags(config))}")
    frames = _frames(config, clocks)
    report = simulate(config, stress=frames, stimulus_seed=number, simulator=simulator)
    return report.frames, report.simulated_clocks


def _soak_filter(number: int, most: int, clocks: float, simulator: str | None) -> tuple[int, int]:
    random = Random(number)
    tracker = random_filter(random, most)
    name = type(tracker.model).__name__
    click.echo(f"Core {number}, in the filter {name}: {shlex.join(spelled(tracker.options))}")
    return soak_filter(tracker, random, clocks, simulator)


@click.command()
@click.option("--clocks", default=1e9, show_default=True, help="Run at least this many clocks.")
@click.option(
    "--cores",
    type=click.IntRange(min=1),
    default=200,
    show_default=True,
    help="Try at least this many configurations.",
)
@click.option(
    "--first",
    type=click.IntRange(min=0),
    default=0,
    show_default=True,
    help="The first configuration's number, which fixes its options and its stimulus.",
)
@click.option("--most-particles", type=click.IntRange(min=2), default=4096, show_default=True)
@click.option(
    "--having",
    type=click.Choice(list(OPTIONS)),
    metavar="OPTION",
    help="Take only the cores that have this option, such as memory.",
)
@click.option(
    "--simulator",
    type=click.Choice(list(SIMULATORS)),
    help="[default: verilator if it is installed]",
)
def main(
    *,
    clocks: float,
    cores: int,
    first: int,
    most_particles: int,
    having: str | None,
    simulator: str | None,
) -> None:
    """Prints a line for each core and the totals so far. Exits 1 if any core failed."""
    simulator = simulator or for_many_designs()
    total_clocks = total_frames = failures = 0
    numbers = (each for each in itertools.count(first) if _has(each, most_particles, having))
    for tried, number in enumerate(numbers, 1):
        soak = _soak_filter if _is_filter(number) else _soak_core
        try:
            frames, simulated = soak(number, most_particles, clocks / cores, simulator)
            total_clocks += simulated
            total_frames += frames
        except Exception as error:
            # Options that crash the generator are a finding too, and no reason to stop.
            failures += 1
            expected = isinstance(error, PfresampleError)
            click.echo(f"FAILED. {error if expected else traceback.format_exc()}")
        click.echo(
            f"  {tried} cores, {total_frames:,} frames, {total_clocks:,} clocks, {failures} failed"
        )
        if tried >= cores and (total_clocks >= clocks or failures):
            sys.exit(1 if failures else 0)


if __name__ == "__main__":
    main()
