"""`pfresample filter`: from a model in numpy to a checked and routed filter."""

import functools
import linecache
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import click
import numpy as np

from ..core.advice import warnings
from ..errors import InputError, ToolError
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
from ..sim.script import Traffic
from ..synth import check_request
from ..system.files import reserved, write_into
from ..system.plots import png
from ..system.progress import Progress
from ..toolkit import simulators
from ..toolkit.devices import DEVICES
from ..toolkit.synthesis import flow
from ..toolkit.synthesis.constraints import DEFAULT_MHZ, xdc
from . import synth
from .common import folder_flag, json_flag, option_flags, print_json, progress_on_stderr
from .generate import clock_flag
from .table import print_table

_USUAL_LENGTH = 24
_FEWEST_USUAL_RUNS, _MOST_USUAL_RUNS, _USUAL_PARTICLE_STEPS = 12, 100, 5_000_000
#: The Verilog runs no more of the first trial than takes so many clocks.
_MOST_CLOCKS = 3_000_000
_STEPS_UNDER_TRAFFIC = 4
_TRAFFIC = Traffic(gaps=200, stalls=230, word_gaps=40, burst_bits=6)

_path = functools.partial(click.Path, path_type=Path)


@click.command("filter")
@click.argument("path", metavar="MODEL.py", type=_path())
@click.option("--new", is_flag=True, help="Write a first model to MODEL.py, and stop.")
@click.option("--class", "class_name", metavar="NAME", help="The model, if the file has several.")
@click.option(
    "--observations",
    type=_path(),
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
@click.option(
    "--simulator",
    type=click.Choice(list(simulators.SIMULATORS)),
    help="The simulator. [default: verilator if it is installed, or else cxxrtl]",
)
@synth.target_flag
@click.option(
    "--seeds",
    type=int,
    default=1,
    show_default=True,
    metavar="COUNT",
    help="Place and route this many times and report the median. 0 only counts cells.",
)
@click.option("--no-synth", is_flag=True, help="Stop once the files are written.")
@json_flag
@functools.partial(option_flags, of="filter", hidden=SETTLED)
def command(
    path: Path, new: bool, class_name: str | None, given: dict[str, object], **flags: Any
) -> None:
    """Build a whole particle filter from a model in numpy: check it, write it and route it."""
    if new:
        write_first_model(path)
        click.echo(f"Wrote {path}. Build it with: pfresample filter {path}")
        return
    tracker = Filter(load_model(path, class_name), **given)
    report: dict[str, Any] = {"format": "pfresample-filter-report", "version": 1, "error": None}
    try:
        _Job(tracker, report, **flags).do()
    except ToolError as error:
        report["error"] = str(error)
        raise
    finally:
        if flags["as_json"] and (report["error"] or "files" in report):
            print_json(report)


@dataclass
class _Job:
    """The command's steps. Each adds to `report`, and prints its part unless that is JSON."""

    tracker: Filter
    report: dict[str, Any]
    observations: Path | None
    decimal: str | None
    steps_each: int | None
    runs: int | None
    folder: Path
    bundle: bool
    clock: float | None
    simulator: str | None
    target: str
    seeds: int
    no_synth: bool
    as_json: bool

    @property
    def _plan(self) -> Plan:
        return self.tracker.plan

    @property
    def _seed(self) -> int:
        return DEFAULT_SEED if self._plan.seed is None else self._plan.seed

    @property
    def _mhz(self) -> float:
        return DEFAULT_MHZ if self.clock is None else self.clock

    def do(self) -> None:
        self._check_flags()
        picture = self.folder / f"{self._plan.name}.png"
        with reserved([picture]) as deliver:
            with progress_on_stderr() as progress:
                comparison = compare(self._plan, self._trials(progress), self._seed, progress)
                cure = comparison.cure(progress) if comparison.worse else None
            deliver({picture: png(plot(comparison))})
        self._list_lines()
        self._show_errors(comparison)
        if cure:
            raise ToolError(
                f"Fixed point is more than {100 * TOLERANCE:g} % worse than float64 in "
                f"{', '.join(comparison.worse)}; see {picture}. {cure}"
            )
        self._check_verilog(comparison.trials[0])
        self._write(picture)
        if not self.no_synth:
            self._synthesize()

    def _check_flags(self) -> None:
        """Before any long step."""
        if self.clock is not None and not self.bundle:
            raise InputError("--clock cannot be honoured: it needs --bundle.")
        if self.decimal and not self.observations:
            raise InputError("--decimal cannot be honoured: it needs --observations.")
        if self.steps_each and self.observations:
            raise InputError("--length cannot be honoured: the file's rows are the steps.")
        xdc(self._plan.name, ports(self._plan), self._mhz)
        if self.simulator:
            simulators.choose(self.simulator)
        if not self.no_synth:
            check_request(self.target, self.seeds, None, self._plan.core.device)

    def _trials(self, progress: Progress) -> list[Trial]:
        functions = self._plan.functions
        own = from_file(functions, self.observations, self.decimal) if self.observations else None
        steps = length(own.observations) if own else self.steps_each or _USUAL_LENGTH
        affordable = _USUAL_PARTICLE_STEPS // (steps * self._plan.core.particles)
        runs = self.runs or min(max(affordable, _FEWEST_USUAL_RUNS), _MOST_USUAL_RUNS)
        notes = warnings(self._plan.core)
        if runs < FEWEST_RUNS:
            notes.append(f"Fewer than {FEWEST_RUNS} runs cannot show that fixed point is worse.")
        if not self._plan.traced.witnesses:
            notes.append(
                "With `log_likelihood`, a lost track is flagged only if you set `lost_below`."
            )
        if own:
            trials = [own] * runs
        else:
            functions.need("observe", " to simulate, or else give --observations")
            if functions.inputs and not functions.has("example_inputs"):
                notes.append(
                    "The model has no `example_inputs`, so its inputs are drawn at random."
                )
            progress.step("Simulating the model")
            trials = [simulated(functions, steps, seed) for seed in range(runs)]
            notes += strays(functions, trials)
        for note in notes:
            progress.note(note)
        return trials

    def _say(self, text: str = "") -> None:
        if not self.as_json:
            click.echo(text)

    def _table(self, rows: list[list[str]], left: tuple[int, ...]) -> None:
        if not self.as_json:
            print_table(rows, left)

    def _list_lines(self) -> None:
        lines = self._plan.traced.program.listing(DEVICES[self._plan.core.device])
        rows = [["line", "widest value", "multipliers", "table bits", ""]]
        for line in lines:
            shared = f" + {line.shared_multipliers} shared" * bool(line.shared_multipliers)
            text = linecache.getline(line.location.file, line.location.line).strip()
            location = f"{Path(line.location.file).name}:{line.location.line}"
            counts = f"{line.bits} bits", f"{line.multipliers}{shared}", str(line.table_bits)
            rows.append([location, *counts, text if len(text) <= 48 else f"{text[:45]}..."])
        self.report["lines"] = [
            line._asdict() | {"location": line.location._asdict()} for line in lines
        ]
        self._say("Each lane of the model:")
        self._table(rows, left=(0, 4))

    def _show_errors(self, comparison: Comparison) -> None:
        runs, steps = len(comparison.fixed), len(comparison.fixed[0].ess)
        rows, fields = [["field", "bits", "step", "float64", "fixed point", "difference"]], {}
        for name, field in self._plan.functions.state.items():
            errors, form = comparison.errors(name), field.format
            floating, fixed = map(float, np.median(errors, axis=1))
            fields[name] = {"float": floating, "fixed": fixed}
            excess = f"{100 * errors.excess:+.0f} ± {100 * errors.doubt:.0f} %"
            excess *= errors.counts(field)
            rows.append(
                [
                    name,
                    str(form.bits),
                    f"{form.unit:.3g}",
                    f"{floating:.4g}",
                    f"{fixed:.4g}",
                    excess,
                ]
            )
        kind = "Expected error" if comparison.repeats else "Error"
        self._say(f"\n{kind} (root mean square; the median of {runs} runs of {steps} steps):")
        self._table(rows, left=(0,))
        flagged = _flagged(comparison)
        self.report["comparison"] = {
            "runs": runs,
            "steps": steps,
            "errors": fields,
            "warnings": flagged,
        }
        for sentence in flagged:
            self._say(f"Warning: {sentence}")

    def _check_verilog(self, trial: Trial) -> None:
        plan, seed = self._plan, self._seed
        with progress_on_stderr() as progress:
            progress.step("Building the circuit")
            period = self.tracker.period
            steps = min(length(trial.observations), max(_MOST_CLOCKS // period, 2))
            beats = {k: codes[:steps] for k, codes in encoded(plan, *trial[1:]).items()}
            odd = stimulus(plan, _STEPS_UNDER_TRAFFIC, seed=0)
            with running(self.tracker.hardware, steps, self.simulator, progress=progress) as rig:
                progress.step("Holding the Verilog to the bit-true model")
                rig.check(odd, seed, _TRAFFIC)
                rig.check({k: codes[:1] for k, codes in odd.items()}, seed, cut=period // 2)
                took = rig.check(beats, seed).period
        if took and took > period:
            raise ToolError(
                f"A step took {took} clocks, not {period}. That is a fault in pfresample."
            )
        self.report |= {"period": period, "checked_steps": steps + _STEPS_UNDER_TRAFFIC}
        self._say(
            f"\nThe Verilog equals the bit-true model in {steps} steps at full speed, and in "
            f"{_STEPS_UNDER_TRAFFIC} with gaps and stalls.\nPeriod: {period:,} clocks a step.\n"
        )

    def _write(self, picture: Path) -> None:
        hardware = self.tracker.hardware
        texts = bundle_files(hardware, self._mhz) if self.bundle else hardware.files()
        files = write_into(self.folder, texts)
        self.report["files"] = [str(path) for path in (*files, picture)]
        for path in self.report["files"]:
            self._say(f"Wrote {click.format_filename(path)}")

    def _synthesize(self) -> None:
        design, failure = self.tracker.hardware.design, None
        try:
            with progress_on_stderr() as progress:
                found = flow.synthesize(design, self.target, seeds=self.seeds, progress=progress)
        except flow.DoesNotFitError as error:
            found, failure = error.report, error
        self.report["synthesis"] = found.as_json()
        if not self.as_json:
            click.echo()
            synth.show(found)
        if failure:
            raise failure


def _flagged(comparison: Comparison) -> list[str]:
    """A sentence for each field that saturated and each reading that was lost, in any run."""
    sentences, runs, first = [], len(comparison.fixed), comparison.fixed[0]
    for kind, names in (("saturated", first.saturated), ("lost", first.lost)):
        for name in names:
            marks = np.array([getattr(run, kind)[name] for run in comparison.fixed])
            if not marks.any():
                continue
            when = f"in {marks.any(axis=1).sum()} of {runs} runs"
            earliest = f"from step {marks.any(axis=0).argmax()} on"
            if kind == "saturated":
                field = comparison.plan.functions.state[name]
                sentences.append(f"A particle's {name} passed {field} {when}, {earliest}.")
            else:
                floats = sum(run.lost[name].any() for run in comparison.floating)
                what = "the readings" if name == TOGETHER else name
                sentences.append(
                    f"No particle explained {what} {when}, {earliest}; in float64, in {floats}."
                )
    return sentences
