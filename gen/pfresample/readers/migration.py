"""From options stored in version 1 of their formats to those that give the same core today.

Version 1 leaves out what was a default then. Each rule here spells one such default out.
"""

from collections.abc import Callable, Mapping

from ..core.catalog import METHODS, OPTIONS
from ..options.common import resolved_outputs
from ..options.option import DEFAULTS, PORT


class _Stored:
    """One core's stored options, parsed, with the defaults that have not changed."""

    def __init__(self, options: Mapping[str, object]) -> None:
        self.given = {k: OPTIONS[k].parse(v) for k, v in options.items() if v is not None}
        self.method = self.given.get("method", "systematic")
        self.particles: int = self.given.get("particles", 1024)
        outputs = resolved_outputs(self.given.get("outputs", "N"), self.particles)
        self.at_port = outputs == PORT
        self.outputs = self.particles if self.at_port else int(outputs)
        method = METHODS.get(self.method)
        self.total_varies = method is not None and method.varying_total is not None
        asked = any(map(self.given.get, ("ess_threshold", "alpha", "auxiliary")))
        self.carries_weights = asked or bool(method and method.weighted)


#: For each option, its default in version 1, or None where today's gives the same core.
_FORMER_DEFAULTS: dict[str, Callable[[_Stored], object]] = {
    "rescale": lambda core: False if core.carries_weights else None,
    "cap": lambda core: False if core.total_varies else None,
    "outputs": lambda core: "N" if core.total_varies else None,
    "weight_bits": lambda core: 16 if core.given.get("float_weights") == "linear" else None,
    "min_outputs": lambda core: min(core.outputs, 32) if core.given.get("kld") else None,
    "steps": lambda core: 16 if core.method == "metropolis" else None,
    "burn_in": lambda core: 16 if core.method == "imh" else None,
    "exchange": lambda core: 4 if core.method == "rna" else None,
    "light_outputs": lambda core: (
        -(-core.outputs // 4) if core.method == "double-systematic" and core.at_port else None
    ),
}


def former_defaults(options: Mapping[str, object]) -> dict[str, object]:
    """What must be added to one core's options."""
    core = _Stored(options)
    found = {name: rule(core) for name, rule in _FORMER_DEFAULTS.items() if name not in core.given}
    return {name: value for name, value in found.items() if value is not None}


def migrated(options: Mapping[str, object]) -> dict[str, object]:
    """A sweep's cores each have defaults of their own, so it gets the rule and not its values."""
    if any(isinstance(value, list) for value in options.values()):
        return {**options, DEFAULTS: former_defaults}
    return {**options, **former_defaults(options)}
