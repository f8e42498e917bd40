"""`--ess`: the two sums from which a frame's effective sample size follows."""

from collections.abc import Mapping

from amaranth.lib.wiring import Out

from ...hdl.frame.values import Load
from ...hdl.states.moments import Moments
from ...methods.method import Port
from ...model.frame import Frame
from ...options.config import Config
from ..squares import ignored_bits, squares_bits, sum_of_squares, with_squares


def ports(config: Config) -> Mapping[str, Port]:
    total = Out(config.total_bits - ignored_bits(config))
    return {
        "ess_sum": Port(total, "the ESS is ess_sum squared over ess_squares, valid with m_axis"),
        "ess_squares": Port(Out(squares_bits(config)), "the squared weights, valid with m_axis"),
    }


def _low_bits(config: Config) -> int:
    return config.moment_fraction_bits + ignored_bits(config)


def model(config: Config, frame: Frame) -> None:
    frame.status["ess_sum"] = frame.sums(config.moment_fraction_bits).total >> _low_bits(config)
    frame.status["ess_squares"] = sum_of_squares(config, frame)


def sums_taken(config: Config, load: Load, sums: Moments) -> Load:
    load = with_squares(config, load)
    return load.having(ess_sum=sums.total[_low_bits(config) :], ess_squares=load.facts.squares)
