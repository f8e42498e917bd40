"""From a filter's options to those of its core."""

import math
import re
from collections.abc import Mapping
from numbers import Real as Number
from typing import Any

from amaranth.utils import ceil_log2

from ..core.catalog import OPTIONS
from ..core.resolve import configure, method_named
from ..datapath import Format
from ..errors import InputError, suggestion
from ..options.common import resolved_outputs
from ..options.config import Config
from ..options.option import flag, refuse
from ..options.state import state_fields
from ..toolkit.keywords import KEYWORDS
from .tracing import COST_FRACTION_BITS, Traced

_BY_THE_MODEL = "a filter's model settles it"
#: The options that a filter does not have, each with the reason.
SETTLED = {
    **dict.fromkeys(("state", "state_bits", "log_weights", "float_weights"), _BY_THE_MODEL),
    "output": "a filter moves each survivor by itself, so it needs them one by one",
    "auxiliary": "a model has no function that looks ahead to the next reading",
    "tracks": "a filter holds one track; make a filter for each",
    "rng": "a filter makes all its random numbers itself",
    "banks": "survivors leave one bank while their children enter the other",
    "rescale": "a filter has it wherever survivors carry weights",
    "estimate": "a filter always gives the mean",
    "ess": "a filter always gives the effective sample size",
    "status": "a filter always gives what its likelihood follows from",
}
#: To ask for what a filter has anyway is no fault.
_ALWAYS = {"banks": 2, "rng": "internal", "output": "indices", "estimate": True, "status": True}
_ALWAYS |= {"ess": True}

_UNFIT_METHODS = {
    "rejection-control": "nothing in a filter draws the rejected particles again",
    "local-selection": "a filter's likelihood needs survivors whose weights add up to the frame's",
}

# `rescale` needs so many to hold a survivor's share.
_FEWEST_WHOLE_BITS = 8


def parsed(options: Mapping[str, object]) -> dict[str, Any]:
    """The options that were given, each checked by itself."""
    given: dict[str, Any] = {}
    for name, value in options.items():
        if name not in OPTIONS:
            known = [each for each in OPTIONS if each not in SETTLED]
            raise InputError(f"There is no option {name!r}.{suggestion(name, known)}")
        if value is None:
            continue
        is_widths = name == "bins" and isinstance(value, Mapping)
        given[name] = value if is_widths else OPTIONS[name].parse(value)
        if name in SETTLED and given.pop(name) != _ALWAYS.get(name):
            refuse(flag(name), SETTLED[name])
    _check_sizes(given)
    return given


def _check_sizes(given: Mapping[str, Any]) -> None:
    """Each survivor has one child, so a step has as many particles as the last had survivors."""
    method = method_named(given.get("method", OPTIONS["method"].default))
    if method.needs_outputs:
        refuse(f"--method {method.name}", "it needs more particles than survivors")
    if method.name in _UNFIT_METHODS:
        refuse(f"--method {method.name}", _UNFIT_METHODS[method.name])
    if given.get("cap") is False:
        refuse("--no-cap", "more survivors than --particles would deadlock the filter")
    if "outputs" in given and not method.varying_total:
        refuse("--outputs", "each survivor has one child, so --particles is the only size")
    particles = given.get("particles", OPTIONS["particles"].default)
    outputs = resolved_outputs(given.get("outputs", particles), particles)
    if not isinstance(outputs, int) or outputs > particles:
        refuse("--outputs", "in a filter it is a number, and no more than --particles")


def module_name(class_name: str) -> str:
    name = class_name.lower()
    if name in KEYWORDS or not re.fullmatch(r"[a-z_][a-z0-9_]{0,63}", name):
        raise InputError(f"{name!r} cannot name a Verilog module. Give another with --name.")
    return name


def core_name(name: str, others: Mapping[str, object]) -> str:
    """A field's name in the core, which keeps some words such as `count` for itself."""
    try:
        state_fields(f"{name}:u1")
    except ValueError:
        while name.lower() in map(str.lower, others):
            name += "0"
    return name


def core_config(given: Mapping[str, Any], traced: Traced) -> Config:
    """The core behind plain streams. `given` is from `parsed`."""
    stored = traced.stored
    # One more bit leaves room for a carried cost, and for the cost of weight zero.
    bits = (traced.cost.high - traced.cost.low).bit_length() + 1
    whole_bits = max(bits - COST_FRACTION_BITS, _FEWEST_WHOLE_BITS)
    particles = given.get("particles", OPTIONS["particles"].default)
    options = {
        # All the weights' roundings together are then a 512th of the heaviest, at most.
        "weight_bits": max(ceil_log2(particles) + 8, 18),
        **{name: value for name, value in given.items() if name not in ("bus", "seed")},
        "state": ",".join(f"{core_name(k, stored)}:{_kind(f)}{f.bits}" for k, f in stored.items()),
        "log_weights": f"{whole_bits}.{COST_FRACTION_BITS}",
        **dict.fromkeys(("estimate", "ess", "status"), True),
    }
    if "bins" in given:
        options["bins"] = _bins(given["bins"], stored)
    config = configure(**options)
    if config.seed is not None:
        options["seed"] = given.get("seed")
    if "one_pass" not in given:
        try:
            return configure(**options, one_pass=True)
        except InputError:
            pass  # The method or the engine needs two passes.
    return configure(**options)


def _kind(form: Format) -> str:
    return "a" if form.wraps else "s" if form.low < 0 else "u"


def _bins(bins: Any, stored: Mapping[str, Format]) -> str:
    """A dict has the width of each field's bins, which is rounded down to a power of two."""
    pairs = []
    for name, size in dict(bins).items():
        if name not in stored:
            refuse("--bins", f"the model's state has no field {name!r}")
        if isinstance(bins, Mapping):
            unit = stored[name].unit
            if not isinstance(size, Number) or not unit <= float(size) < math.inf:
                refuse("--bins", f"a bin of {name} must be {unit:g} wide at least; got {size!r}")
            size = math.floor(math.log2(float(size) / unit) + 1e-9)
        pairs.append(f"{core_name(name, stored)}:{size}")
    return ",".join(pairs)
