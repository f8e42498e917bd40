"""A core or a whole filter on a part, and the row of figures that measuring it gives."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pfresample import configure, emit
from pfresample.errors import InputError, PfresampleError
from pfresample.filter import Filter
from pfresample.filter.loading import load_model
from pfresample.options.config import Config
from pfresample.options.option import spelled
from pfresample.synth import synthesize
from pfresample.toolkit.synthesis.flow import DoesNotFitError, fingerprint
from pfresample.toolkit.synthesis.targets import find_target
from pfresample.toolkit.synthesis.workspace import tool_versions

Row = dict[str, Any]
ROOT = Path(__file__).parents[2]

_TIMEOUT_SECONDS = 6 * 3600
_KEPT = (
    "part",
    "tools",
    "synthesis",
    "area",
    "cells",
    "seeds",
    "fmax_mhz",
    "limited_by",
    "untimed",
    "bare_carry_bits",
    "synthesized",
)


@dataclass(frozen=True)
class Core:
    #: With `model`, a file's path in the repository, they are those of a whole filter.
    options: Mapping[str, object]
    target: str
    seeds: int = 0

    @property
    def flags(self) -> str:
        """Spelled here, so that a page can name a core that today's generator refuses."""
        given = {name: value for name, value in self.options.items() if value is not None}
        model = [str(given.pop("model"))] if "model" in given else []
        return " ".join([*model, *spelled(given)])

    @property
    def key(self) -> str:
        """The arguments of `pfresample synth` or `filter` that repeat it, but for the seeds."""
        return f"{self.flags} --target {self.target}"

    @property
    def refusal(self) -> str | None:
        try:
            self.configured()
        except InputError as error:
            return str(error)
        return None

    def configured(self) -> Config | Filter:
        options = dict(self.options)
        if model := options.pop("model", None):
            return Filter(load_model(ROOT / str(model)), **options)
        return configure(**options)

    @property
    def particles(self) -> int:
        return self._number("particles")

    @property
    def state_bits(self) -> int:
        return self._number("state_bits")

    @property
    def lanes(self) -> int:
        return self._number("lanes")

    def _number(self, name: str) -> int:
        return int(str(self.options.get(name) or getattr(configure(), name)))


def is_current(core: Core, row: Row | None) -> bool:
    """Whether the row is of today's Verilog and tools."""
    if not row or "area" not in row or core.refusal:
        return False
    if (
        not row["tools"].items()
        <= tool_versions(find_target(core.target), routed=len(row["tools"]) > 1).items()
    ):
        return False
    return bool(row["verilog"] == _fingerprint(core.configured()))


def _fingerprint(made: Config | Filter) -> str:
    return fingerprint(made.verilog() if isinstance(made, Filter) else emit.verilog(made))


def measure(core: Core, known: Row | None) -> Row:
    """The row that is known if it still holds, and otherwise a new one."""
    try:
        complete = known and (known["error"] or len(known["seeds"]) >= core.seeds)
        if known and complete and is_current(core, known):
            return known
        return _synthesized(core)
    except PfresampleError as error:
        return {"error": str(error)}


def _synthesized(core: Core) -> Row:
    made, problem = core.configured(), None
    try:
        if isinstance(made, Filter):
            report = made.synthesize(core.target, seeds=core.seeds)
        else:
            report = synthesize(made, core.target, seeds=core.seeds, timeout=_TIMEOUT_SECONDS)
    except DoesNotFitError as error:
        report, problem = error.report, f"does not fit: {error.reason}"
    document, route = report.as_json(), report.median_route
    return {
        "verilog": _fingerprint(made),
        **({"period": made.period} if isinstance(made, Filter) else {}),
        **{name: document[name] for name in _KEPT},
        "critical_path": [route.start, route.end] if route else None,
        "worst_case_clocks": report.worst_case_clocks,
        "worst_case_us": report.worst_case_us,
        "memory_bits": sum(memory.depth * memory.width for memory in report.memories),
        "error": problem,
    }
