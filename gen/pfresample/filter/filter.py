"""A model and a core's options, as one filter."""

import functools
import os
from collections.abc import Mapping
from pathlib import Path

from numpy.typing import ArrayLike

from ..errors import InputError, suggestion
from ..options.arguments import as_path, as_progress, as_whole, check_number, wrong_argument
from ..synth import check_request
from ..system.files import write_into
from ..system.progress import SILENT, Progress
from ..toolkit.synthesis import flow
from ..toolkit.synthesis.constraints import DEFAULT_MHZ
from ..toolkit.synthesis.report import Report
from ..toolkit.synthesis.targets import DEFAULT_TARGET
from .beats import decoded, encoded
from .bundle import bundle_files
from .export import Hardware
from .fixed import bit_true
from .floating import in_float64
from .loop import Loop
from .plan import DEFAULT_SEED, Plan
from .run import Run
from .series import checked_inputs, checked_observations, length
from .simulation import running
from .state_space import StateSpace

BACKENDS = ("float", "fixed", "verilog")


class Filter:
    """A particle filter for `model`. The options are a core's, less those that the model settles.

    The model is traced here, so whatever cannot be built is refused at once.
    """

    def __init__(self, model: StateSpace, **options: object) -> None:
        if not isinstance(model, StateSpace):
            raise wrong_argument("model", "an instance of a StateSpace, as in Ship()", model)
        self.model, self.plan = model, Plan.of(model, options)

    @functools.cached_property
    def hardware(self) -> Hardware:
        return Hardware(self.plan)

    @property
    def options(self) -> dict[str, int | str | bool]:
        """Every option that applies. `Filter(model, **options)` repeats the filter."""
        return self.plan.options

    @property
    def period(self) -> int:
        """The most clocks from one observation being accepted to the next."""
        return self.hardware.loop.period

    def run(
        self,
        observations: Mapping[str, ArrayLike],
        inputs: Mapping[str, ArrayLike] | None = None,
        backend: str = "fixed",
        *,
        seed: int | None = None,
        simulator: str | None = None,
    ) -> Run:
        """Filters from a reset. A NaN is a missing reading.

        `"float"` is the same code in float64, `"fixed"` is the bit-true model, and `"verilog"`
        simulates the emitted file. With `seed="port"`, `seed` is the value at that port.
        """
        plan = self.plan
        if backend not in BACKENDS:
            advice = suggestion(str(backend), BACKENDS)
            raise InputError(f"backend must be one of {BACKENDS}; got {backend!r}.{advice}")
        if simulator is not None and backend != "verilog":
            raise InputError("`simulator` is for the backend 'verilog'.")
        readings = checked_observations(observations, plan.functions.observation)
        known = checked_inputs(inputs, plan.functions.inputs, length(readings))
        seed = self._seed(seed)
        if backend == "float":
            return in_float64(plan, readings, known, seed)
        beats = encoded(plan, readings, known)
        if backend == "fixed":
            return decoded(plan, bit_true(plan, beats, seed))
        with running(self.hardware, length(beats), simulator) as rig:
            played = rig.play(beats, seed)
        return decoded(plan, played.codes, played.period)

    def _seed(self, at_port: int | None) -> int:
        if self.plan.seed is None:
            return DEFAULT_SEED if at_port is None else as_whole("seed", at_port, 0, (1 << 64) - 1)
        if at_port is not None:
            raise InputError("A run takes `seed` only if the filter was made with seed='port'.")
        return self.plan.seed

    def component(self) -> Loop:
        """A new Amaranth component, in the `sync` domain, with the streams `i` and `o`."""
        return Loop(self.plan)

    def verilog(self) -> str:
        """The text of NAME.v."""
        return self.hardware.design.verilog

    def generate(self, folder: str | os.PathLike[str]) -> Path:
        """Writes NAME.v and NAME.json into `folder`, both or neither. Returns the first's path."""
        return write_into(as_path("folder", folder), self.hardware.files())[0]

    def generate_bundle(
        self, folder: str | os.PathLike[str], *, clock_mhz: float = DEFAULT_MHZ
    ) -> list[Path]:
        """As `generate`, with a datasheet, a testbench, constraints and any drivers."""
        check_number("clock_mhz", clock_mhz)
        return write_into(as_path("folder", folder), bundle_files(self.hardware, clock_mhz))

    def synthesize(
        self,
        target: str = DEFAULT_TARGET,
        *,
        seeds: int = flow.DEFAULT_SEEDS,
        timeout: float | None = None,
        progress: Progress = SILENT,
    ) -> Report:
        """The area and the clock. The arguments are those of `pfresample.synthesize`."""
        progress = as_progress(progress)
        check_request(target, seeds, timeout, self.plan.core.device)
        return flow.synthesize(
            self.hardware.design, target, seeds=seeds, timeout=timeout, progress=progress
        )
