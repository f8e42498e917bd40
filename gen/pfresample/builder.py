"""Everything for one core: its Verilog, the check against the model, its area and its clock."""

import os
from dataclasses import dataclass
from pathlib import Path

from . import emit, synth
from .options.arguments import as_config, as_path
from .options.config import Config
from .sim.report import SimulationReport
from .sim.run import Frames, simulate
from .system.progress import SILENT, Progress
from .toolkit.synthesis.flow import DEFAULT_SEEDS, DoesNotFitError, rule_out
from .toolkit.synthesis.report import Report
from .toolkit.synthesis.targets import DEFAULT_TARGET, find_target


@dataclass(frozen=True)
class Built:
    verilog: Path
    simulation: SimulationReport | None  #: None if its RAM alone ruled the part out
    synthesis: Report

    def as_json(self) -> dict[str, object]:
        return {
            "format": "pfresample-build",
            "version": 1,
            "verilog": str(self.verilog),
            "simulation": self.simulation.as_json() if self.simulation else None,
            "synthesis": self.synthesis.as_json(),
        }


class BuildReport(Built):
    """Of a core that fits, which is always simulated."""

    simulation: SimulationReport


class BuiltButTooLarge(DoesNotFitError):
    """The core is written, but the part is too small. `built` has all that is known."""

    def __init__(self, built: Built, reason: str) -> None:
        super().__init__(built.synthesis, reason)
        self.args, self.built = (built, reason), built


def build(
    config: Config,
    folder: str | os.PathLike[str],
    frames: Frames | None = None,
    *,
    target: str = DEFAULT_TARGET,
    seeds: int = DEFAULT_SEEDS,
    simulator: str | None = None,
    progress: Progress = SILENT,
) -> BuildReport:
    """Simulates a core, writes it to `folder` if it equals the model, and synthesizes it.

    A core whose RAM alone rules the part out is written unchecked, and raises
    `DoesNotFitError` at once.
    """
    config, folder = as_config(config), as_path("folder", folder)
    synth.check_request(target, seeds, None, config.device)
    verilog = simulation = None
    try:
        rule_out(emit.design(config), find_target(target))
        simulation = simulate(config, frames, simulator=simulator, progress=progress)
        verilog = emit.generate(config, folder)
        synthesis = synth.synthesize(config, target, seeds=seeds, progress=progress)
    except DoesNotFitError as error:
        built = Built(verilog or emit.generate(config, folder), simulation, error.report)
        too_large = BuiltButTooLarge(built, error.reason)
        synth.advise(config, too_large)
        raise too_large from None
    return BuildReport(verilog, simulation, synthesis)
