"""Runs the golden model of every core in a sweep on the same frames."""

import dataclasses
from collections.abc import Mapping, Sequence

import numpy as np

from ..core.catalog import METHODS, OPTIONS
from ..core.fields import depends_on_states
from ..core.golden import Model, Result, linear_weights
from ..core.likelihood import log_weights
from ..core.sweep import AS_GIVEN, Candidate, combinations
from ..errors import InputError
from ..options.arguments import as_options, as_progress, as_whole, check_frames
from ..options.config import Config
from ..options.option import DEFAULTS, PORT, flag
from ..readers.runs import Floats
from ..readers.scaling import total_variation
from ..sim.run import Frames
from ..system.progress import SILENT, Progress
from .costs import CostRange
from .frames import Frame, reference_frames
from .results import Comparison, Row
from .statistics import GROUPS, Draw, measure

DEFAULT_FRAMES = 32
DEFAULT_DRAWS = 32
MOST_CHAIN_STEPS = 1 << 28
_STEPS = 16

#: Values that leave something to a port, and what stands in for the port here.
_STAND_INS = {
    ("rng", "external"): "the built-in generator gives the words",
    ("seed", PORT): "the seed is 1",
}

_NOISE = ("roughen", "regularize")

#: Options that act on a particle's other fields, which these frames lack, and what is left out.
_NEED_FIELDS = {
    _NOISE: "noise changes no index",
    ("kld", "kld_z", "min_outputs"): "where a frame ends depends on its states, so all M are drawn",
    ("auxiliary",): "these frames have no auxiliary weights, so the draws are by the weights",
}


def quality(
    options: Mapping[str, object] | Config,
    weights: Frames | None = None,
    *,
    frames: int = DEFAULT_FRAMES,
    draws: int = DEFAULT_DRAWS,
    progress: Progress = SILENT,
) -> Comparison:
    """Measures every combination of `options`, whose values may be lists.

    With no method among them, all are compared. `weights` is a file, or frames of linear weights.
    `frames` limits what is taken from a file, or from the shipped frames if there are no `weights`.
    Each frame is resampled `draws` times.
    """
    options = as_options(options)
    check_frames("weights", weights)
    progress = as_progress(progress)
    frames, draws = as_whole("--frames", frames, 1), as_whole("--draws", draws)
    if draws < GROUPS:
        raise InputError(f"--draws must be {GROUPS} or more, to tell bias from noise; got {draws}.")
    methods = [name for name, method in METHODS.items() if "state" not in method.needs]
    wanted = {"method": methods} | _answer_options(options, progress)
    wanted.setdefault(DEFAULTS, _fair_defaults)
    swept = [_measurable(core) for core in combinations(wanted)]
    configs = [core.config for core in swept if core.config]
    if not configs:
        raise InputError(f"There is nothing to measure. {swept[0].refusal}")
    if len({config.particles for config in configs}) > 1:
        raise InputError("--particles takes one value here, since the frames are the same for all.")
    costs = CostRange(max(config.weight_bits for config in configs))
    sample = reference_frames(weights, configs, frames, costs, progress)
    for config in configs:
        _check_work(config, sample, draws)
    longest = max(len(frame.weights) for frame in sample)
    if longest < configs[0].particles and not {"particles", "outputs"} & options.keys():
        progress.note(
            f"M is {configs[0].outputs}, and no frame has more than {longest} weights. "
            f"For M = n, give --particles {longest}."
        )
    return Comparison(
        frames=len(sample),
        draws=draws,
        rows=[_row(core, sample, draws, progress) for core in swept if core.config],
        refused={core.label: core.refusal for core in swept if core.refusal},
        cost_integer_bits=costs.integer_bits,
    )


def _fair_defaults(options: Mapping[str, object]) -> dict[str, object]:
    """Methods are compared at M = N with no `--cap`, and with `--steps` even if none is given."""
    method = METHODS[str(options["method"])]
    defaults: dict[str, object] = {"outputs": "N", "cap": False} if method.varying_total else {}
    defaults |= {"steps": _STEPS} if OPTIONS["steps"] in method.options else {}
    return {name: value for name, value in defaults.items() if name not in options}


def _check_work(config: Config, frames: Sequence[Frame], draws: int) -> None:
    words = METHODS[config.method].words
    each = words.count(config, frames[0].inputs(config), config.max_outputs) if words else 0
    long_chains = each > 2 * max(config.particles, config.max_outputs)
    if long_chains and (total := each * len(frames) * draws) > MOST_CHAIN_STEPS:
        raise InputError(
            f"{config.method} would take {total:,} steps in all, and the limit is "
            f"{MOST_CHAIN_STEPS:,}. Give fewer --frames or --draws, or shorter chains."
        )


def _answer_options(options: Mapping[str, object], progress: Progress) -> dict[str, object]:
    """Sets aside what cannot be measured, so that any core's NAME.json can be given as it is."""
    kept = dict(options)
    circuit = [name for name in OPTIONS if name in kept and not OPTIONS[name].changes_answer]
    for name in circuit:
        OPTIONS[name].parse(kept.pop(name))
    if circuit:
        progress.note(f"Only the circuit depends on {', '.join(map(flag, circuit))}.")
    for names, reason in _NEED_FIELDS.items():
        if given := [name for name in names if kept.pop(name, None)]:
            progress.note(f"Setting aside {', '.join(map(flag, given))}: {reason}.")
    if options.get("kld"):
        kept.pop("bins", None)
    method = METHODS.get(str(kept.get("method")))
    if method and not method.words and any(map(options.get, _NOISE)):
        kept.pop("seed", None)
    for (name, value), stand_in in _STAND_INS.items():
        if name not in kept or value not in str(kept[name]):
            continue
        if kept.pop(name) != value:
            raise InputError(f"{flag(name)} {value} cannot be one of several values here.")
        progress.note(f"In place of {flag(name)} {value}, {stand_in}.")
    return kept


def _measurable(core: Candidate) -> Candidate:
    if not core.config or not depends_on_states(core.config):
        return core
    reason = f"The survivors of {core.config.method} depend on states, which these frames lack."
    return dataclasses.replace(core, config=None, refusal=reason)


def _row(core: Candidate, frames: Sequence[Frame], draws: int, progress: Progress) -> Row:
    config = core.config
    assert config
    draws = draws if config.rng else 1
    varied = core.label.removeprefix(f"--method {config.method}").removeprefix(AS_GIVEN)
    label = " ".join([config.method, *varied.split()])
    progress.step(f"Resampling with {label}", len(frames) * draws)
    model = Model(config)
    # At the port, M is each frame's size, as in `simulate`.
    outputs = None if config.outputs == PORT else config.max_outputs
    inputs = [frame.inputs(config) for frame in frames]

    def resample(number: int) -> Draw:
        frame = inputs[number]
        result = model(frame, outputs=None if outputs else len(frame))
        progress.advance()
        return Draw(result.counts, _masses(config, result))

    figures = measure([frame.weights for frame in frames], resample, outputs, draws)
    rounding = [
        total_variation(frame.weights, linear_weights(config, taken))
        for frame, taken in zip(frames, inputs, strict=True)
    ]
    return Row(label, core.options, figures, float(np.mean(rounding)))


def _masses(config: Config, result: Result) -> Floats:
    """The weight that each particle's copies carry into the filter's next step."""
    if result.weights is None:
        return 1.0 * result.counts
    logs = log_weights(config, result.weights)
    carried: Floats = np.exp(logs - np.nan_to_num(logs.max()))
    if config.output == "counts":
        return carried * result.counts
    return np.bincount(result.indices, carried, len(result.counts)).astype(np.float64)
