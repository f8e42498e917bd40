"""The weighted mean of each numeric field."""

from collections.abc import Mapping

from amaranth.hdl import Shape, Value
from amaranth.lib.wiring import Out

from ...hdl.frame.values import Facts
from ...hdl.states.circle import CENTRE, CirclePoint, CircularMean
from ...hdl.states.moments import Moments, Reading
from ...methods.method import Port
from ...model.frame import Frame
from ...numeric import circle, moments
from ...options.config import Config
from ...options.numbers import numeric_fields
from ...options.state import StateField
from ...toolkit.lib.block import insert
from ...toolkit.lib.pipeline import Staged
from ...toolkit.lib.scope import Scope
from ...toolkit.lib.serial import SerialDivider
from ...toolkit.lib.twin import twin

# A wider mean takes two bits a clock, so that no frame is more than 64 clocks the longer.
_MOST_BITS_ONE_BY_ONE = 44

_MEANS = {"u": "weighted", "s": "signed weighted", "a": "circular"}


def ports(config: Config) -> Mapping[str, Port]:
    return {
        f"mean_{field.name}": Port(
            Out(Shape(field.bits, field.signed)),
            f"the {_MEANS[field.kind]} mean of {field.name}, valid with the last beat",
        )
        for field in numeric_fields(config)
    }


def model(config: Config, frame: Frame) -> None:
    sums = frame.sums(config.moment_fraction_bits)
    for field in numeric_fields(config):
        values = frame.states[field.name]
        if field.kind == "a":
            points = circle.points(values, field.bits)
            x, y = (moments.mean(sums, each + CENTRE) - CENTRE for each in points)
            mean = circle.direction(x, y, field.bits)
        else:
            mean = moments.mean(sums, frame.readings(field)[0]) + field.lowest
        frame.status[f"mean_{field.name}"] = mean


def sums_taken(config: Config, sums: Moments) -> dict[str, Staged]:
    """The sums over the frame from which `found` works out the means."""
    facts: dict[str, Staged] = {}
    for field in numeric_fields(config):
        reading = sums.readings(field)[0]
        if field.kind == "a":
            facts |= _sums_of_points(sums, reading)
        else:
            facts[f"sum_of_{field.name}"] = sums.sum(reading)
    return facts


def _sums_of_points(sums: Moments, angles: Reading) -> dict[str, Staged]:
    device = angles.values[0].pipe.scope.device
    points = [
        insert(f"point_{angles.name}_lane{k}", twin(CirclePoint, len(each), device), angle=each)
        for k, each in enumerate(angles.values)
    ]
    axes = zip(("cosines", "sines"), zip(*points, strict=True), strict=True)
    return {
        f"{axis}_of_{angles.name}": sums.sum(Reading(f"_{axis}_{angles.name}", values))
        for axis, values in axes
    }


def found(config: Config, scope: Scope, facts: Facts, start: Value) -> dict[str, Staged]:
    """The value of each port."""
    means = {}
    for field in numeric_fields(config):
        mean = _circular_mean if field.kind == "a" else _mean
        means[f"mean_{field.name}"] = mean(scope, facts, field, start)
    return means


def _mean(scope: Scope, facts: Facts, field: StateField, start: Value) -> Staged:
    name, total = field.name, facts.counted_total
    pace = 1 if field.bits <= _MOST_BITS_ONE_BY_ONE else 2
    divider = SerialDivider(field.bits, len(total), pace=pace)
    scope.add(f"divider_{name}", divider, lasting=True)
    start = scope.relayed(f"divider_{name}_start", start)
    scope.drive(divider, start=start, dividend=facts[f"sum_of_{name}"], divisor=total)
    # Signed values were summed from their lowest up.
    mean = divider.quotient ^ -field.lowest
    return scope.steady(name, mean, scope.device.spans_part + divider.latency)


def _circular_mean(scope: Scope, facts: Facts, field: StateField, start: Value) -> Staged:
    name, total = field.name, facts.counted_total
    block = scope.add(f"circular_mean_{name}", CircularMean(field.bits, len(total)), lasting=True)
    cosines, sines = facts[f"cosines_of_{name}"], facts[f"sines_of_{name}"]
    scope.drive(block, start=start, cosines=cosines, sines=sines, total=total)
    return scope.steady(name, block.mean, block.latency)
