"""A sweep from end to end: its cores, their frames, and what is measured of each."""

import math
from collections.abc import Mapping
from concurrent.futures import Executor
from dataclasses import replace
from typing import Any

from ..core.assembly import circuit_of
from ..core.catalog import METHODS
from ..core.sweep import AS_GIVEN, Candidate, combinations
from ..errors import InputError
from ..numeric.integers import Integers
from ..options.arguments import as_instance, as_options, as_progress, check_frames, check_number
from ..options.config import Config
from ..sim.run import Frames
from ..synth import check_request
from ..system.progress import SILENT, Progress
from ..toolkit.synthesis.area import RESOURCE_NAMES, Area
from ..toolkit.synthesis.fit import check_family
from ..toolkit.synthesis.report import limit_phrase
from ..toolkit.synthesis.targets import DEFAULT_TARGET, Target, find_target
from .circuits import circuits
from .frames import FrameSource
from .measurements import Effort, Measurements
from .needed import with_reasons, worth_routing
from .results import Exploration, Point


def explore(
    options: Mapping[str, object],
    weights: Frames | None = None,
    *,
    target: str = DEFAULT_TARGET,
    seeds: int = 1,
    deadline_us: float | None = None,
    clock_mhz: float | None = None,
    minimize: str = "luts",
    route_all: bool = False,
    timeout: float | None = 1800,
    simulator: str | None = None,
    executor: Executor | None = None,
    progress: Progress = SILENT,
) -> Exploration:
    """Measures every combination of `options`, whose values may be lists.

    Every core's cells are counted. Unless `route_all` is true, only those are routed that could
    be the chosen core or, without a deadline, lie on a Pareto front.

    `weights` is a file or frames; without it the shipped frames are used. Times are at `clock_mhz`
    if that is given, and otherwise at each core's routed Fmax. Without an `executor` the work
    goes to a process on each CPU. A point that fails is returned with its reason.
    """
    options, progress = as_options(options), as_progress(progress)
    check_frames("weights", weights)
    check_number("deadline_us", deadline_us)
    check_number("clock_mhz", clock_mhz)
    as_instance("minimize", minimize, str)
    as_instance("route_all", route_all, bool)
    check_request(target, seeds, timeout)
    part = find_target(target)
    seeds = seeds if part.router else 0
    _check_goal(deadline_us, clock_mhz, minimize, routed=seeds > 0)
    swept = combinations(options)
    if all(each.config and not METHODS[each.config.method].circuit for each in swept):
        assert swept[0].config
        circuit_of(swept[0].config)  # refuses, with the reason
    if [candidate.label for candidate in swept] == [AS_GIVEN]:
        swept = circuits(swept[0])
    swept = _for_family(swept, part)
    frames, unread = _frames(swept, FrameSource(weights, progress))
    if options.get("particles") is None:
        _note_short_frames(frames, progress)

    labels = {each.config: each.label for each in swept if each.config}
    measured = Measurements(frames, labels, part, seeds, timeout, simulator, executor, progress)
    for config, error in unread.items():
        measured.known[config] = {"status": "failed", "reason": str(error)}

    def so_far() -> Exploration:
        points = tuple(_point(candidate, measured.known, clock_mhz) for candidate in swept)
        return Exploration(points, part, seeds, deadline_us, clock_mhz, minimize)

    def wanted() -> list[Config]:
        found = so_far()
        configs = {point: each.config for point, each in zip(found.points, swept, strict=True)}
        return [config for point in worth_routing(found) if (config := configs[point])]

    first = whole = Effort(seeds, simulated=True)
    if seeds and not route_all:
        # The mean time decides one of the fronts, but has no say in a deadline.
        first = Effort(0, simulated=deadline_us is None)
    missing = [c for c in frames if not (measured.recall(c, whole) or measured.recall(c, first))]
    if cached := len(frames) - len(missing):
        progress.note(f"{cached} of {len(frames)} cores come from the cache.")
    with measured:
        if missing:
            measured.take_all(missing, first)
        measured.route(wanted)
    return with_reasons(so_far())


def _check_goal(deadline: float | None, clock: float | None, minimize: str, routed: bool) -> None:
    for name, value in (("--deadline", deadline), ("--clock", clock)):
        if value is not None and not (math.isfinite(value) and value > 0):
            raise InputError(f"{name} must be above zero; got {value}.")
    if deadline and not (routed or clock):
        raise InputError("--deadline needs a clock, and these cores are not routed. Give --clock.")
    if minimize not in RESOURCE_NAMES:
        raise InputError(f"--minimize must be one of {', '.join(RESOURCE_NAMES)}.")


def _for_family(swept: list[Candidate], part: Target) -> list[Candidate]:
    """Marks as refused the cores that are made of another family's blocks."""
    checked = []
    for candidate in swept:
        try:
            if candidate.config:
                check_family(candidate.config.device, part)
        except InputError as error:
            candidate = replace(candidate, config=None, refusal=str(error))
        checked.append(candidate)
    if not any(candidate.config for candidate in checked):
        raise InputError(str(checked[0].refusal))
    return checked


def _frames(
    swept: list[Candidate], source: FrameSource
) -> tuple[dict[Config, list[Integers]], dict[Config, InputError]]:
    """Each core's frames, or why it cannot take them. If no core can, the fault is the file's."""
    frames, unread = {}, {}
    for config in (candidate.config for candidate in swept if candidate.config):
        try:
            frames[config] = source.frames(config)
        except InputError as error:
            unread[config] = error
    if not frames:
        raise next(iter(unread.values()))
    if not all(frames.values()):
        raise InputError("There are no frames to explore with.")
    return frames, unread


def _note_short_frames(frames: dict[Config, list[Integers]], progress: Progress) -> None:
    config = min(frames, key=lambda config: config.lanes)
    if (longest := max(frame.size for frame in frames[config])) < config.particles:
        progress.note(
            f"These cores are for {config.particles} particles, and no frame has more than "
            f"{longest} weights. For smaller and faster ones, give --particles {max(longest, 2)}."
        )


def _point(
    candidate: Candidate, found: dict[Config, dict[str, Any]], clock_mhz: float | None
) -> Point:
    options = {name: value for name, value in candidate.options.items() if value is not None}
    if not candidate.config:
        return Point(candidate.label, options, "refused", candidate.refusal)
    fields = dict(found[candidate.config])
    if "area" in fields:
        fields["area"] = Area(**fields["area"])
    fields["untimed"] = tuple(fields.get("untimed", ()))
    fmax = fields.get("fmax_mhz")
    if clock_mhz and fmax and fmax < clock_mhz:
        limit = limit_phrase(fields["limited_by"])
        reason = f"it routes at {fmax:.1f} MHz, {limit}, below --clock {clock_mhz:g}."
        fields |= {"status": "too slow", "reason": reason}
    running_mhz = (clock_mhz or fmax) if fields["status"] == "ok" else None
    return Point(candidate.label, options, clock_mhz=running_mhz, **fields)
