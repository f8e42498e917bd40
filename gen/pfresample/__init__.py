"""Exact particle-filter resamplers for FPGAs.

The public API is the names here, and those in the submodules that docs/python.md lists.
Everything else may change.
"""

import importlib
from typing import TYPE_CHECKING

from .version import __version__

__all__ = [
    "CheckFailed",
    "Config",
    "DoesNotFitError",
    "Flag",
    "InputError",
    "Likelihood",
    "Model",
    "PfresampleError",
    "Progress",
    "Resampler",
    "Result",
    "ToolError",
    "WeightFile",
    "__version__",
    "build",
    "configure",
    "generate",
    "generate_bundle",
    "quantize",
    "random_words",
    "read_frames",
    "read_options",
    "simulate",
    "synthesize",
    "verilog",
    "worst_case_clocks",
]

# numpy and Amaranth take half a second to load. They wait for the first use of a name, so that the
# command is ready for Ctrl-C by then.
if TYPE_CHECKING:
    from ._api import *  # noqa: F403
else:

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(importlib.import_module("._api", __name__), name)

    def __dir__() -> list[str]:
        return [*globals(), *__all__]
