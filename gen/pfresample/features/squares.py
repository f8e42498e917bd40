"""The sum of a frame's squared weights, which the ESS test and `--ess` share."""

from ..hdl.frame.totals import frame_sum
from ..hdl.frame.values import Load
from ..model.frame import Frame
from ..numeric import blocks
from ..numeric.integers import exact
from ..options.config import Config
from ..toolkit.lib.multiplier import multiply

#: With `--one-pass`, only so many of each weight's top bits count: one multiplier's.
_ONE_PASS_BITS = 17


def ignored_bits(config: Config) -> int:
    return max(config.weight_bits - _ONE_PASS_BITS, 0) if config.one_pass else 0


def squares_bits(config: Config) -> int:
    return config.total_bits + config.weight_bits - 2 * ignored_bits(config)


def sum_of_squares(config: Config, frame: Frame) -> int:
    terms = exact(frame.weights >> ignored_bits(config), frame.size * config.max_weight**2) ** 2
    return blocks.add_up(terms, 2 * frame.drops)


def with_squares(config: Config, load: Load) -> Load:
    """The load with the fact `squares`, which is made only once."""
    if "squares" in load.facts:
        return load
    tops = [weight[ignored_bits(config) :] for weight in load.weights]
    terms = [multiply(f"square_lane{lane}", top, top) for lane, top in enumerate(tops)]
    return load.having(squares=frame_sum("squares", load, terms, squares_bits(config), power=2))
