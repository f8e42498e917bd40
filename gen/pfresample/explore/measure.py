"""The work for one point of a sweep. It needs no file of the caller's, so it can run anywhere."""

from dataclasses import asdict
from typing import Any

from ..core import timing
from ..errors import PfresampleError
from ..numeric.integers import Integers
from ..options.config import Config
from ..sim.run import simulate
from ..synth import synthesize
from ..toolkit.synthesis.flow import DoesNotFitError


def measure(
    config: Config,
    frames: list[Integers] | None,
    target: str,
    seeds: int,
    timeout: float | None,
    simulator: str,
) -> dict[str, Any]:
    """Synthesizes a core and, if it fits, simulates any frames. Returns a `Point`'s fields."""
    found: dict[str, Any] = {"status": "ok"}
    try:
        found["worst_clocks"] = timing.worst_case(config).clocks
        report = synthesize(config, target, seeds=seeds, timeout=timeout)
        if frames:
            clocks = simulate(config, frames, simulator=simulator).resampling_clocks
            assert clocks
            found["mean_clocks"] = round(clocks.mean, 1)
    except DoesNotFitError as error:
        area = {"area": asdict(error.report.area)} if error.report.synthesized else {}
        return found | {"status": "too big", "reason": f"{error.reason}.", **area}
    except PfresampleError as error:
        return found | {"status": "failed", "reason": str(error)}
    return found | {
        "area": asdict(report.area),
        "fmax_mhz": report.fmax_mhz,
        "limited_by": report.limited_by,
        "untimed": report.untimed,
    }
