"""From a frame of numbers to the core's input: weights, costs or floats."""

import contextlib
import functools
import math
import re
from collections.abc import Callable
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..errors import InputError
from ..numeric import binary32
from ..numeric.integers import Integers
from ..options.arguments import as_config, as_progress, wrong_argument
from ..options.config import Config
from ..system.progress import SILENT, Progress
from .floats import IF_LOGARITHMS, for_port, true_weights
from .opening import FileFault
from .runs import Floats, Origin, Run, as_floats
from .weight_file import checked_hint

#: What turns each kind of logarithm into log2(likelihood).
_TO_LOG2 = {"ln": math.log2(math.e), "log2": 1.0, "log10": math.log2(10), "cost": -1.0}

_NONZERO_MANTISSA = re.compile(r"[^eEdD1-9]*[1-9]")
_NOTABLE_LOSS = 0.01

#: Tells the user a sentence about a location in the file.
_Note = Callable[[str, str], None]


def quantize(
    array: ArrayLike, config: Config, values: str | None = None, *, progress: Progress = SILENT
) -> Integers:
    """A frame of numbers, or a matrix with a frame a row, as the core's weights or costs.

    The rule is that of a weight file, and `values` is its `--values`: linear, ln, log2, log10 or
    cost. So a frame of whole numbers that fit is left as it is, and any other is scaled. With
    `float_weights` the result is float32, and the numbers are by default what the core takes.
    """
    checked_hint("values", values)
    as_progress(progress)
    config = as_config(config)
    scaled = Scaler(config, values, lambda where, text: progress.note(f"{where}: {text}"))
    numbers = as_numbers("array", array)
    frames = np.atleast_2d(numbers)
    inputs = np.empty(frames.shape, np.float32 if config.float_weights else np.int64)
    try:
        for row, frame in enumerate(frames):
            name = f"Frame {row}, weight" if numbers.ndim == 2 else "Weight"
            inputs[row] = scaled(Run(frame, functools.partial(_numbered, name)))
    except FileFault as fault:
        raise InputError(str(fault).removeprefix(", ")) from None
    scaled.report()
    return inputs.reshape(numbers.shape)


def as_numbers(name: str, array: ArrayLike) -> Floats:
    with contextlib.suppress(TypeError, ValueError, OverflowError):
        found = np.asarray(array)
        is_real = found.dtype.kind in "biuf" or all(isinstance(each, Real) for each in found.flat)
        if is_real and found.ndim in (1, 2) and found.shape[-1] and not np.ma.is_masked(array):
            return as_floats(found)
    raise wrong_argument(name, "a frame of real numbers, or a matrix with a frame a row", array)


def unshifted_costs(numbers: Floats, values: str | None) -> Floats:
    """-log2 of the weights that the numbers stand for."""
    with np.errstate(divide="ignore", over="ignore"):
        return -numbers * _TO_LOG2[values] if values in _TO_LOG2 else -np.log2(numbers)


def _numbered(name: str, index: int) -> Origin:
    return Origin(f"{name} {index}")


def total_variation(first: Floats, second: Floats) -> float:
    """The fraction of the weight that must move to turn one distribution into the other."""
    return float(np.abs(first / first.sum() - second / second.sum()).sum() / 2)


class Scaler:
    """Converts frames one by one, and says once what it did to them."""

    def __init__(self, config: Config, values: str | None, note: _Note) -> None:
        self._config, self._values, self._note = config, values, note
        self._said: set[str] = set()
        self._largest = (1 << config.weight_format.bits) - 1
        self._scaled = f"scaled so that its largest weight is {self._largest}."
        #: Where each frame that is all zero begins.
        self._all_zero: list[str] = []
        #: For each remedy, the share that each frame lost, and where that frame begins.
        self._losses: dict[str, list[tuple[float, str]]] = {}

    def __call__(self, frame: Run) -> Integers:
        if self._config.float_weights:
            return self._floats(frame)
        inputs = self._inputs(frame)
        if (inputs == (self._largest if self._config.log_weights else 0)).all():
            self._all_zero.append(frame.origin(0).location)
        return inputs

    def report(self) -> None:
        """Says what can only be said after the last frame."""
        if count := len(self._all_zero):
            more = f", and so are {count - 1} more" * (count > 1)
            self._note(self._all_zero[0], f"this frame is all zero{more}.")
        for remedy, losses in self._losses.items():
            worst, location = max(losses, key=lambda loss: loss[0])
            more = f", and over 1 % in {len(losses) - 1} more" * (len(losses) > 1)
            lost = f"{100 * worst:.1f} % of this frame's weight is lost or moved in scaling"
            self._note(location, f"{lost}{more}. {remedy} keeps more.")

    def _floats(self, frame: Run) -> Integers:
        kind = self._config.float_weights
        to_log2 = _TO_LOG2.get(self._values or kind)
        if to_log2 is None:
            _check_not_vanished(frame)
        numbers = for_port(frame.values, kind, to_log2, functools.partial(self._say_once, frame))
        inputs = binary32.rounded(numbers)
        convert = binary32.exponentiated if kind == "ln" else binary32.linear_weights
        kept, _ = convert(binary32.patterns(inputs), self._config.weight_bits)
        if not kept.any():
            self._all_zero.append(frame.origin(0).location)
            return inputs
        at_port = true_weights(as_floats(inputs), kind)
        self._record_loss(frame, at_port, kept, "A wider --weight-bits")
        if kind == "ln":
            # Far from zero, neighbouring binary32 logarithms are far apart.
            given = true_weights(np.where(np.isfinite(inputs), numbers, np.nan), kind)
            self._record_loss(frame, given, at_port, "Subtracting each frame's largest logarithm")
        return inputs

    def _inputs(self, frame: Run) -> Integers:
        frame.refuse_any(np.isnan(frame.values), "is not a number (NaN).")
        if self._values in _TO_LOG2:
            return self._from_logarithms(frame, _TO_LOG2[self._values])
        frame.refuse_any(frame.values == np.inf, "is infinite, or too large for float64.")
        frame.refuse_any(frame.values < 0, f"is negative. {IF_LOGARITHMS}")
        _check_not_vanished(frame)
        if self._config.log_weights and self._values == "linear":
            with np.errstate(divide="ignore"):
                return self._from_logarithms(Run(np.log2(frame.values), frame.origin), 1.0)
        misfits = (frame.values > self._largest) | (frame.values != np.rint(frame.values))
        if not misfits.any():
            return frame.values.astype(np.int64)
        misfit = f"is not a whole number from 0 to {self._largest}"
        if self._config.log_weights:
            frame.refuse_any(
                misfits,
                f"{misfit}, so it is no cost in the format {self._config.log_weights}. "
                "Say what the numbers are with --values linear, ln, log2, log10 or cost.",
            )
        self._say_once(frame, misfits, f"{misfit}. This frame, and any like it, is {self._scaled}")
        # Dividing first keeps both ends of float64's range from overflowing.
        return self._weights(frame, frame.values / frame.values.max(), frame.values > 0)

    def _from_logarithms(self, frame: Run, to_log2: float) -> Integers:
        logs = frame.values * math.copysign(1, to_log2)
        frame.refuse_any(logs == np.inf, "stands for an infinite weight.")
        alive = logs > -np.inf
        with np.errstate(over="ignore"):
            costs = (logs.max() - logs) * abs(to_log2) if alive.any() else -logs
            if self._config.log_weights:
                return self._cost_codes(frame, costs, alive)
        fate = f"Each frame is exponentiated, and {self._scaled}"
        self._say_once(frame, alive, f"is a logarithm. {fate}")
        return self._weights(frame, np.exp2(-costs), alive)

    def _cost_codes(self, frame: Run, costs: Floats, alive: NDArray[np.bool_]) -> Integers:
        cost_format = self._config.log_weights
        codes = np.rint(costs * 2.0**cost_format.fraction_bits)
        shifted = "Each frame is shifted so that its smallest cost is 0."
        self._say_once(frame, alive, f"becomes a cost in the format {cost_format}. {shifted}")
        past, fate = codes >= self._largest, "It, and any like it, becomes weight zero."
        self._say_once(frame, alive & past, f"is past the largest cost. {fate}")
        kept = np.where(past, 0, np.exp2(-codes / 2.0**cost_format.fraction_bits))
        self._record_loss(frame, np.exp2(-costs), kept, "A wider --log-weights")
        return np.asarray(np.minimum(codes, self._largest), np.int64)

    def _weights(self, frame: Run, ratios: Floats, alive: NDArray[np.bool_]) -> Integers:
        weights = np.rint(ratios * self._largest).astype(np.int64)
        lost = f"rounds to weight zero in {self._config.weight_bits} bits, as does any like it."
        self._say_once(frame, alive & (weights == 0), lost)
        self._record_loss(frame, ratios, weights, "A wider --weight-bits")
        return weights

    def _record_loss(self, frame: Run, wanted: Floats, kept: NDArray[Any], remedy: str) -> None:
        if kept.any() and (lost := total_variation(wanted, kept)) > _NOTABLE_LOSS:
            self._losses.setdefault(remedy, []).append((lost, frame.origin(0).location))

    def _say_once(self, frame: Run, which: NDArray[np.bool_], sentence: str) -> None:
        if sentence not in self._said and which.any():
            self._said.add(sentence)
            self._note(*frame.about_first(which, sentence))


def _check_not_vanished(frame: Run) -> None:
    """Refuses a frame that is all zero only because float64 cannot hold its numbers."""
    if not frame.values.any():
        texts = (frame.origin(index).text or "" for index in range(len(frame.values)))
        frame.refuse_any(
            [bool(_NONZERO_MANTISSA.match(text)) for text in texts],
            "is too small for float64, and no weight of its frame is larger. "
            "Save the logarithms, and give --values ln.",
        )
