"""Where each public name is defined. `as` tells type checkers that it is exported."""

from .builder import build as build
from .bundle import generate_bundle as generate_bundle
from .core.golden import Model as Model
from .core.golden import Result as Result
from .core.likelihood import Likelihood as Likelihood
from .core.resampler import Resampler as Resampler
from .core.resolve import configure as configure
from .core.timing import worst_case_clocks as worst_case_clocks
from .core.words import random_words as random_words
from .emit import generate as generate
from .emit import verilog as verilog
from .errors import InputError as InputError
from .errors import PfresampleError as PfresampleError
from .errors import ToolError as ToolError
from .model.flags import Flag as Flag
from .options.config import Config as Config
from .readers.configuration import read_options as read_options
from .readers.scaling import quantize as quantize
from .readers.weights import WeightFile as WeightFile
from .readers.weights import read_frames as read_frames
from .sim.checker import CheckFailed as CheckFailed
from .sim.run import simulate as simulate
from .synth import synthesize as synthesize
from .system.progress import Progress as Progress
from .toolkit.synthesis.flow import DoesNotFitError as DoesNotFitError
