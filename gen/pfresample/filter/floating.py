"""The same filter in float64. Nothing is rounded, and nothing saturates."""

import itertools
import math
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np

from ..core.likelihood import leaving_unit, log_weights
from ..core.resolve import configure
from ..model.flags import Flag
from .distributions import LOST_DEVIATIONS
from .draws import FloatDraws, Particles
from .fields import Angle, Fields
from .fixed import core_model
from .functions import Functions, Values
from .plan import Plan
from .run import TOGETHER, Run, StepFlag
from .series import Floats, Series, length, outside

#: Does to a field of the state what hardware would, to show what that alone costs.
Handicaps = Mapping[str, Callable[[Floats], Floats]]

_COST_FRACTION_BITS = 16


class _Survivors(NamedTuple):
    states: Series
    logs: Any  #: of the weights that they carry
    log_total: float  #: of the sum of those, or of its expectation where chance decides it
    flags: Flag = Flag(0)


class _Systematic:
    def __init__(self, plan: Plan, random: np.random.Generator) -> None:
        self._size, self._random = plan.prior_size, random

    def __call__(self, states: Series, logs: Floats, weights: Floats) -> _Survivors:
        points = (np.arange(self._size) + self._random.random()) / self._size
        kept = np.searchsorted(weights.cumsum()[:-1], points, side="right")
        return _Survivors({k: each[kept] for k, each in states.items()}, 0, math.log(self._size))


class _ByTheCore:
    """Any other rule is the core's, with finer costs. Only its noise is rounded to a step."""

    def __init__(self, plan: Plan, seed: int) -> None:
        unused = dict.fromkeys(("estimate", "ess", "covariance", "best", "one_pass"))
        costs = {"log_weights": f"{32 - _COST_FRACTION_BITS}.{_COST_FRACTION_BITS}"}
        self._plan, self._config = plan, configure(**plan.core.options() | unused | costs)
        self._core = core_model(self._config, seed)

    def __call__(self, states: Series, logs: Floats, weights: Floats) -> _Survivors:
        config, stored, inner = self._config, self._plan.traced.stored, self._plan.core_names
        costs = np.rint(-logs / math.log(2) * (1 << _COST_FRACTION_BITS))
        codes = {}
        for name, form in stored.items():
            each = form.encode(states[name])
            codes[inner[name]] = each % (1 << form.bits) if form.wraps else each
        inputs = np.minimum(costs, config.weight_format.zero).astype(np.int64)
        result = self._core(inputs, states=codes)
        kept, moved = result.indices, {}
        for name, field in self._plan.functions.state.items():
            noise = (result.states[inner[name]] - codes[inner[name]][kept]) * stored[name].unit
            moved[name] = field.wrapped(states[name][kept] + noise)
        if result.weights is None:
            return _Survivors(moved, 0, math.log(len(kept)), result.flags)
        carried = logs if Flag.PASSED in result.flags else log_weights(config, result.weights)
        total = np.exp(carried).sum()
        if config.random_total_weight and result.total_weight:
            total = result.total_weight / leaving_unit(config)
        return _Survivors(moved, carried, math.log(total), result.flags)


def _is_plain(plan: Plan) -> bool:
    core = plan.core
    others = core.ess_threshold, core.alpha, core.roughen, core.regularize
    return core.method == "systematic" and not any(others)


def in_float64(
    plan: Plan,
    observations: Series,
    inputs: Series,
    seed: int,
    *,
    covariance: bool = False,
    handicaps: Handicaps | None = None,
) -> Run:
    # `simulate` takes a plain seed, and must not share its draws.
    functions, random = plan.functions, np.random.default_rng([seed, 1])
    resample = _Systematic(plan, random) if _is_plain(plan) else _ByTheCore(plan, seed)

    def held(values: Values, size: int) -> tuple[dict[str, Floats], dict[str, bool]]:
        states, saturated = {}, {}
        for name, field in functions.state.items():
            each = field.wrapped(np.asarray(values[name], float) + np.zeros(size))
            saturated[name] = bool(outside(each, field).any())
            states[name] = handicaps[name](each) if handicaps and name in handicaps else each
        return states, saturated

    rows, size = [], plan.prior_size
    with np.errstate(all="ignore"):
        states, earlier = held(functions.initial(FloatDraws(random, size)), size)
        parents = resample(states, np.full(size, -math.inf), np.full(size, 1 / size))
        for step in range(length(observations)):
            now, size = {k: each[step] for k, each in inputs.items()}, length(parents.states)
            moved = functions.move(_shown(parents.states), now, FloatDraws(random, size))
            states, saturated = held(moved, size)
            readings = {name: each[step] for name, each in observations.items()}
            logs, lost = _weighed(functions, states, now, readings)
            logs = _without_strays(states, logs + parents.logs + np.zeros(size))
            top = logs.max()
            logs = logs - top if top > -math.inf else logs
            weights = np.exp(logs) if top > -math.inf else np.ones(size)
            total = weights.sum()
            weights /= total

            row = _estimates(functions.state, states, weights, covariance or plan.core.covariance)
            row["best"] = {k: each[logs.argmax()] for k, each in states.items() if plan.core.best}
            row["saturated"] = {k: saturated[k] or earlier.get(k, False) for k in saturated}
            flags = StepFlag.SATURATED * any(row["saturated"].values())
            flags |= StepFlag.LOST * bool(any(lost.values()) or top == -math.inf)
            row |= {"lost": lost, "flags": flags | int(parents.flags & Flag.CAPPED)}
            row |= {"particles": size, "log_likelihoods": top + math.log(total) - parents.log_total}
            parents, earlier = resample(states, logs, weights), {}
            rows.append(row | {"resampled": Flag.PASSED not in parents.flags})
    return Run(**_stacked(rows))


def _shown(states: Series) -> Values:
    return {name: each.view(Particles) for name, each in states.items()}


def _weighed(
    functions: Functions, states: Series, inputs: Values, readings: Values
) -> tuple[Any, dict[str, bool]]:
    """Each particle's log-likelihood, and what none of them explains."""
    present = {name: ~np.isnan(value) for name, value in readings.items()}
    if functions.weighs_itself:
        readings = {name: np.nan_to_num(value) for name, value in readings.items()}
        found = np.asarray(functions.log_likelihood(_shown(states), inputs, readings, present))
        least = functions.lost_below
        return found, {TOGETHER: least is not None and not (found > least).any()}
    logs, lost = 0, dict.fromkeys(readings, False)
    for name, bell in functions.observe(_shown(states), inputs).items():
        if present[name]:
            square = bell.square(readings[name], functions.observation[name])
            logs = logs + bell.log_constant - bell.cost(square)
            lost[name] = not np.any(square <= LOST_DEVIATIONS**2)
    return np.asarray(logs), lost


def _without_strays(states: dict[str, Floats], logs: Floats) -> Floats:
    """A particle past its range can leave a function's domain. It then weighs nothing."""
    strays = ~np.isfinite(sum(states.values(), logs))
    if strays.any():
        states |= {name: np.nan_to_num(each, posinf=0, neginf=0) for name, each in states.items()}
    return np.where(strays, -math.inf, logs)


def _estimates(fields: Fields, states: Series, weights: Floats, covariance: bool) -> dict[str, Any]:
    mean = {
        name: np.angle(weights @ np.exp(1j * each))
        if isinstance(fields[name], Angle)
        else weights @ each
        for name, each in states.items()
    }
    found = {"mean": mean, "ess": 1 / (weights @ weights)}
    if covariance:
        off = {name: fields[name].wrapped(each - mean[name]) for name, each in states.items()}
        both = itertools.product(fields, repeat=2)
        found["covariance"] = {(a, b): weights @ (off[a] * off[b]) for a, b in both}
    return found


def _stacked(rows: list[Any]) -> Any:
    """From a dict for each step to arrays over the steps, at any depth."""
    if isinstance(rows[0], dict):
        return {key: _stacked([row[key] for row in rows]) for key in rows[0]}
    return np.array(rows)
