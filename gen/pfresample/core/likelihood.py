"""The likelihood of a filter's observations, from what its core says of each frame."""

import math
from collections.abc import Mapping
from functools import partial
from numbers import Real

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..numeric import binary32
from ..options.arguments import as_config, as_instance, as_whole, check_number, wrong_argument
from ..options.config import NEW_WEIGHT_FRACTION_BITS, Config
from ..options.formats import WeightKind
from .golden import Result

_LN2 = math.log(2)


class Likelihood:
    """Adds up the natural logarithm of the likelihood of a filter's observations, in `log`.

    A step's likelihood is the mean weight that came in, over the mean weight that left the step
    before. So whatever scale the core gave the weights that were carried drops out. Where chance
    decides how much weight leaves, the divisor is what leaves on average, or the ratio would be
    biased.
    """

    def __init__(self, config: Config) -> None:
        self._config = as_config(config)
        self._carried = 0.0
        self.log = 0.0

    def add(self, result: Result, *, log_scale: float = 0) -> float:
        """Takes the model's result for the next step, and returns that step's logarithm.

        `log_scale` is the natural logarithm of any factor that the step's likelihoods were
        divided by on their way to the core.
        """
        result = as_instance("result", result, Result)
        return self.add_status(
            result.size,
            result.status,
            weights=result.weights,
            counts=result.counts if self._config.output == "counts" else None,
            log_scale=log_scale,
        )

    def add_status(
        self,
        size: int,
        status: Mapping[str, float],
        *,
        weights: ArrayLike | None = None,
        counts: ArrayLike | None = None,
        log_scale: float = 0,
    ) -> float:
        """As `add`, from a core's ports: n, the status by name, and the fields that left."""
        check_number("log_scale", log_scale)
        size = as_whole("size", size, 1, self._config.particles)
        entered = self._log_total(status) - math.log(size) + (log_scale or 0)
        carried, self._carried = self._carried, self._log_mean_leaving(status, weights, counts)
        step = entered - carried if carried > -math.inf else -math.inf
        self.log += step
        return step

    def _log_total(self, status: Mapping[str, float]) -> float:
        config, floats, port = self._config, self._config.float_weights, partial(_port, status)
        if (total := port("total_weight")) <= 0:
            return -math.inf
        if floats == "linear":
            return math.log(total) + (port("exponent") + 1 - config.weight_bits) * _LN2
        relative = math.log(total / config.max_weight)
        if floats:
            return relative + float(_as_floats(port("max_log")))
        if cost := config.log_weights:
            return relative - math.ldexp(port("min_cost"), -cost.fraction_bits) * _LN2
        return relative

    def _log_mean_leaving(
        self, status: Mapping[str, float], weights: ArrayLike | None, counts: ArrayLike | None
    ) -> float:
        config = self._config
        if not config.output_weight_bits:
            return 0
        fields = _row("weights", weights)
        copies = _row("counts", counts) if config.output == "counts" else np.ones(len(fields))
        if len(copies) != len(fields) or copies.min() < 0 or not copies.any():
            raise InputError("`counts` must have a count for each weight, and one above zero.")
        if config.random_total_weight and (total := _port(status, "total_weight")) > 0:
            shift = _port(status, "shift") if has_shift(config) else 0
            return math.log(total / leaving_unit(config) / copies.sum()) + shift * _LN2
        with np.errstate(divide="ignore", invalid="ignore"):
            logs = log_weights(config, fields) + np.log(copies / copies.sum())
        # What is no weight counts as zero, as it does in the core.
        return float(np.logaddexp.reduce(logs[logs < math.inf], initial=-math.inf))


def log_weights(config: Config, fields: np.ndarray) -> np.ndarray:
    """The natural logarithms of the weights that the output's weight fields stand for."""
    form = config.weight_format
    with np.errstate(divide="ignore", invalid="ignore"):
        if not config.carries_inputs or form.kind is WeightKind.INTEGER:
            return np.asarray(np.log(fields / config.equal_weight))
        if form.kind is WeightKind.COST:
            finite = -_LN2 * fields / (1 << form.fraction_bits)
            return np.where(fields == form.zero, -math.inf, finite)
        return _as_floats(fields) if form.kind is WeightKind.LN else np.log(_as_floats(fields))


def has_shift(config: Config) -> bool:
    """Whether the weights that leave have the factor `2**shift`."""
    return bool(config.rescale) and config.weight_format.kind is WeightKind.INTEGER


def leaving_unit(config: Config) -> int:
    """Where survivors' weights differ, the weight w that leaves as 1, before any `shift`."""
    if not config.rescale or has_shift(config):
        return config.max_weight
    whole_bits = config.new_weight_bits - NEW_WEIGHT_FRACTION_BITS
    return 1 << (config.weight_bits if config.weight_format.is_binary32 else whole_bits)


def _port(status: Mapping[str, float], name: str) -> float:
    if not isinstance(status, Mapping) or not isinstance(status.get(name), Real):
        raise wrong_argument("status", f"a dict with the number {name!r}", status)
    return status[name]


def _as_floats(values: ArrayLike) -> np.ndarray:
    """Floats as they are, and integers as the bits of a binary32."""
    array = np.asarray(values)
    return (array if array.dtype.kind == "f" else binary32.numbers(array)).astype(float)


def _row(name: str, values: ArrayLike | None) -> np.ndarray:
    try:
        row = np.asarray(values)
    except ValueError:
        row = np.asarray(None)
    if row.ndim != 1 or not row.size or row.dtype.kind not in "iuf":
        raise wrong_argument(name, "the frame's numbers that left the core", values)
    return row


def rule(config: Config) -> str:
    """What `Likelihood` computes for this core, in Markdown."""
    floats, cost, top = config.float_weights, config.log_weights, config.max_weight
    entered = f"total_weight / (n * {top})"
    stands_for = f"x / {config.equal_weight}"
    if floats == "linear":
        entered = f"total_weight / n * 2**(exponent - {config.weight_bits - 1})"
        stands_for = "x" if config.carries_inputs else stands_for
    elif floats:
        entered += " * exp(max_log)"
        stands_for = "exp(x)" if config.carries_inputs else stands_for
    elif cost:
        entered += f" * 2**(-min_cost / {1 << cost.fraction_bits})"
        stands_for = f"2**(-x / {1 << cost.fraction_bits})" if config.carries_inputs else stands_for
    text = f"The mean weight of a frame of n particles is `{entered}`."
    if not config.status:
        text += " Those ports need `--status`."
    if config.output_weight_bits:
        text += (
            f" A weight field x that leaves stands for `{stands_for}`, and multiplies the "
            "survivor's next likelihood. A step's likelihood is its frame's mean weight, over the "
            "mean of those values among the survivors of the step before (1 in the first step)."
        )
        if config.random_total_weight:
            expected = f"total_weight{' * 2**shift' * has_shift(config)} / {leaving_unit(config)}"
            text += (
                " Their sum is random here, so take its expectation: "
                f"`{expected}`, from that earlier step's ports."
            )
    else:
        text += " That is the step's likelihood."
    return f"{text} The steps' logarithms add up, with that of any factor that you divided out."
