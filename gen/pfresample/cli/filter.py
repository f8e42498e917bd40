"""`pfresample filter`: from a model in numpy to a checked and routed filter."""

import contextlib
import functools
import io
import linecache
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click
import numpy as np

from ..core.advice import warnings
from ..core.catalog import OPTIONS
from ..errors import ToolError
from ..filter import Filter
from ..filter.beats import encoded
from ..filter.bundle import bundle_files, stimulus
from ..filter.comparison import FEWEST_RUNS, TOLERANCE, Comparison, compare
from ..filter.loading import load_model, write_first_model
from ..filter.options import SETTLED
from ..filter.plan import DEFAULT_SEED, Plan
from ..filter.plot import plot
from ..filter.ports import ports
from ..filter.run import TOGETHER
from ..filter.series import MOST_STEPS, length
from ..filter.simulation import running
from ..filter.trials import Trial, from_file, simulated, strays
from ..options.option import refuse
from ..sim.script import Traffic
from ..synth import check_request
from ..system.files import reserved, write_into
from ..system.plots import png
from ..system.progress import Progress
from ..toolkit import simulators
from ..toolkit.devices import DEVICES
from ..toolkit.synthesis.constraints import xdc
from ..toolkit.synthesis.flow import DoesNotFitError
from . import synth
from .common import (
    folder_flag,
    json_flag,
    option_flags,
    print_json,
    print_written,
    progress_on_stderr,
)
from .generate import bundle_clock, clock_flag
from .simulate import simulator_flag
from .table import print_table

_USUAL_LENGTH = 24
_FEWEST_USUAL_RUNS, _MOST_USUAL_RUNS, _USUAL_PARTICLE_STEPS = 12, 100, 5_000_000
#: The Verilog runs no more of the first trial than takes so many clocks.
_MOST_CLOCKS = 3_000_000
_STEPS_UNDER_TRAFFIC = 4
_TRAFFIC = Traffic(gaps=200, stalls=230, word_gaps=40, burst_bits=6)

_REWORDED = {
    "particles": f"The particles in a step. [default: {OPTIONS['particles'].default}]",
    "outputs": "For a method whose total varies: the survivors to aim for. "
    "[default: N; less where --cap would often cut]",
    "weight_bits": "Width of a weight as a linear integer. [default: log2 N + 8, and 18 at least]",
    "one_pass": "Turn costs into weights as they arrive, so that no frame is read twice. "
    "[default: on where the method and the engine allow]",
    "lanes": "Particles that are moved and weighed in a clock. [default: 1]",
    "name": "The Verilog module and file name. [default: the class's name in small letters]",
    "best": "Give the state of each step's heaviest particle, as best_FIELD. [default: off]",
    "covariance": "Give the covariance of each pair of fields, as covariance_A_B. [default: off]",
}

_Report = dict[str, Any]


@click.command("filter")
@click.argument("path", metavar="MODEL.py", type=click.Path(path_type=Path))
@click.option("--new", is_flag=True, help="Write a first model to MODEL.py, and stop.")
@click.option("--class", "class_name", metavar="NAME", help="The model, if the file has several.")
@click.option(
    "--observations",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="A CSV with a column for each reading and input, in the place of simulated data.",
)
@click.option("--decimal", type=click.Choice(["point", "comma"]), help="That file's decimal mark.")
@click.option(
    "--length",
    "steps_each",
    type=click.IntRange(1, MOST_STEPS),
    metavar="STEPS",
    help=f"The steps of a simulated run. [default: {_USUAL_LENGTH}]",
)
@click.option(
    "--runs",
    type=click.IntRange(1, 10_000),
    metavar="COUNT",
    help=f"Runs of each filter. [default: {_MOST_USUAL_RUNS}, or fewer if they are long]",
)
@folder_flag
@click.option("--bundle", is_flag=True, help="Add a datasheet, a testbench, and any drivers.")
@clock_flag
@simulator_flag("verilator if it is installed, or else cxxrtl")
@synth.target_flag
@synth.seeds_flag(1)
@click.option("--no-synth", is_flag=True, help="Stop once the files are written.")
@json_flag
@functools.partial(option_flags, of="filter", hidden=SETTLED, reworded=_REWORDED)
def command(
    path: Path,
    new: bool,
    class_name: str | None,
    given: dict[str, object],
    folder: Path,
    bundle: bool,
    clock: float | None,
    simulator: str | None,
    target: str,
    seeds: int,
    no_synth: bool,
    as_json: bool,
    **data_flags: Any,
) -> None:
    """Build a whole particle filter from a model in numpy: check it, write it and route it."""
    if new:
        write_first_model(path)
        click.echo(f"Wrote {path}. Build it with: pfresample filter {path}")
        return
    with _reporting(as_json) as report:
        tracker = Filter(load_model(path, class_name), **given)
        plan, clock_mhz = tracker.plan, bundle_clock(bundle, clock)
        # Each of these refuses now what would otherwise be refused after the long steps.
        xdc(plan.name, ports(plan), clock_mhz)
        if simulator:
            simulators.choose(simulator)
        if not no_synth:
            check_request(target, seeds, None, plan.core.device)

        picture = folder / f"{plan.name}.png"
        trial = _compare(plan, picture, data_flags, report)
        _check_verilog(tracker, trial, simulator, report)
        texts = bundle_files(tracker.hardware, clock_mhz) if bundle else tracker.hardware.files()
        paths = [*write_into(folder, texts), picture]
        report["files"] = [str(each) for each in paths]
        print_written(paths)
        if not no_synth:
            _synthesize(tracker, target, seeds, report)


@contextlib.contextmanager
def _reporting(as_json: bool) -> Iterator[_Report]:
    """Each step prints its result and adds it to the report. `--json` prints only the report."""
    report: _Report = {"format": "pfresample-filter-report", "version": 1, "error": None}
    if not as_json:
        yield report
        return
    try:
        with contextlib.redirect_stdout(io.StringIO()):
            yield report
    except ToolError as error:
        print_json(report | {"error": str(error)})
        raise
    print_json(report)


def _seed(plan: Plan) -> int:
    return DEFAULT_SEED if plan.seed is None else plan.seed


def _compare(plan: Plan, picture: Path, data_flags: dict[str, Any], report: _Report) -> Trial:
    """Fails if fixed point is worse than float64. Returns the first trial."""
    with reserved([picture]) as deliver:
        with progress_on_stderr() as progress:
            comparison = compare(plan, _trials(plan, progress, **data_flags), _seed(plan), progress)
            cure = comparison.cure(progress) if comparison.worse else None
        deliver({picture: png(plot(comparison))})
    _list_lines(plan, report)
    _show_errors(comparison, report)
    if cure:
        raise ToolError(
            f"Fixed point is more than {100 * TOLERANCE:g} % worse than float64 in "
            f"{', '.join(comparison.worse)}; see {picture}. {cure}"
        )
    return comparison.trials[0]


def _trials(
    plan: Plan,
    progress: Progress,
    observations: Path | None,
    decimal: str | None,
    steps_each: int | None,
    runs: int | None,
) -> list[Trial]:
    if decimal and not observations:
        refuse("--decimal", "it needs --observations")
    if steps_each and observations:
        refuse("--length", "the file's rows are the steps")
    functions = plan.functions
    own = from_file(functions, observations, decimal) if observations else None
    steps = length(own.observations) if own else steps_each or _USUAL_LENGTH
    affordable = _USUAL_PARTICLE_STEPS // (steps * plan.core.particles)
    runs = runs or min(max(affordable, _FEWEST_USUAL_RUNS), _MOST_USUAL_RUNS)
    notes = warnings(plan.core)
    if runs < FEWEST_RUNS:
        notes.append(f"Fewer than {FEWEST_RUNS} runs cannot show that fixed point is worse.")
    if not plan.traced.witnesses:
        notes.append("With `log_likelihood`, a lost track is flagged only if you set `lost_below`.")
    if own:
        trials = [own] * runs
    else:
        functions.need("observe", " to simulate, or else give --observations")
        if functions.inputs and not functions.has("example_inputs"):
            notes.append("The model has no `example_inputs`, so its inputs are drawn at random.")
        progress.step("Simulating the model")
        trials = [simulated(functions, steps, seed) for seed in range(runs)]
        notes += strays(functions, trials)
    for note in notes:
        progress.note(note)
    return trials


def _list_lines(plan: Plan, report: _Report) -> None:
    lines = plan.traced.program.listing(DEVICES[plan.core.device])
    report["lines"] = [line._asdict() | {"location": line.location._asdict()} for line in lines]
    rows = [["line", "widest value", "multipliers", "table bits", ""]]
    for line in lines:
        shared = f" + {line.shared_multipliers} shared" * bool(line.shared_multipliers)
        text = linecache.getline(line.location.file, line.location.line).strip()
        location = f"{Path(line.location.file).name}:{line.location.line}"
        counts = f"{line.bits} bits", f"{line.multipliers}{shared}", str(line.table_bits)
        rows.append([location, *counts, text if len(text) <= 48 else f"{text[:45]}..."])
    click.echo("Each lane of the model:")
    print_table(rows, left=(0, 4))


def _show_errors(comparison: Comparison, report: _Report) -> None:
    runs, steps = len(comparison.fixed), len(comparison.fixed[0].ess)
    rows, fields = [["field", "bits", "step", "float64", "fixed point", "difference"]], {}
    for name, field in comparison.plan.functions.state.items():
        errors = comparison.errors(name)
        floating, fixed = map(float, np.median(errors, axis=1))
        fields[name] = {"float": floating, "fixed": fixed}
        excess = f"{100 * errors.excess:+.0f} ± {100 * errors.doubt:.0f} %" * errors.counts(field)
        form = str(field.format.bits), f"{field.format.unit:.3g}"
        rows.append([name, *form, f"{floating:.4g}", f"{fixed:.4g}", excess])
    flagged = list(_flagged(comparison))
    report["comparison"] = {"runs": runs, "steps": steps, "errors": fields, "warnings": flagged}
    kind = "Expected error" if comparison.repeats else "Error"
    click.echo(f"\n{kind} (root mean square; the median of {runs} runs of {steps} steps):")
    print_table(rows)
    for sentence in flagged:
        click.echo(f"Warning: {sentence}")


def _flagged(comparison: Comparison) -> Iterator[str]:
    """A sentence for each field that saturated and each reading that was lost, in any run."""
    runs = comparison.fixed
    for name in runs[0].saturated:
        if when := _when(np.array([run.saturated[name] for run in runs])):
            yield f"A particle's {name} passed {comparison.plan.functions.state[name]} {when}."
    for name in runs[0].lost:
        if when := _when(np.array([run.lost[name] for run in runs])):
            floats = sum(run.lost[name].any() for run in comparison.floating)
            what = "the readings" if name == TOGETHER else name
            yield f"No particle explained {what} {when}; in float64, in {floats}."


def _when(flagged: np.ndarray) -> str | None:
    """`flagged` has a row for each run, and a column for each step."""
    runs, first = flagged.any(axis=1).sum(), flagged.any(axis=0).argmax()
    return f"in {runs} of {len(flagged)} runs, from step {first} on" if runs else None


def _check_verilog(tracker: Filter, trial: Trial, simulator: str | None, report: _Report) -> None:
    plan, seed = tracker.plan, _seed(tracker.plan)
    with progress_on_stderr() as progress:
        progress.step("Building the circuit")
        period = tracker.period
        steps = min(length(trial.observations), max(_MOST_CLOCKS // period, 2))
        beats = {k: codes[:steps] for k, codes in encoded(plan, *trial[1:]).items()}
        odd = stimulus(plan, _STEPS_UNDER_TRAFFIC, seed=0)
        with running(tracker.hardware, steps, simulator, progress=progress) as rig:
            progress.step("Holding the Verilog to the bit-true model")
            rig.check(odd, seed, _TRAFFIC)
            rig.check({k: codes[:1] for k, codes in odd.items()}, seed, cut=period // 2)
            took = rig.check(beats, seed).period
    if took and took > period:
        raise ToolError(f"A step took {took} clocks, not {period}. That is a fault in pfresample.")
    report |= {"period": period, "checked_steps": steps + _STEPS_UNDER_TRAFFIC}
    click.echo(
        f"\nThe Verilog equals the bit-true model in {steps} steps at full speed, and in "
        f"{_STEPS_UNDER_TRAFFIC} with gaps and stalls.\nPeriod: {period:,} clocks a step.\n"
    )


def _synthesize(tracker: Filter, target: str, seeds: int, report: _Report) -> None:
    failure = None
    try:
        with progress_on_stderr() as progress:
            found = tracker.synthesize(target, seeds=seeds, progress=progress)
    except DoesNotFitError as error:
        found, failure = error.report, error
    report["synthesis"] = found.as_json()
    click.echo()
    synth.show(found)
    if failure:
        raise failure
