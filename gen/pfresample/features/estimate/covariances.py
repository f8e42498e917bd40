"""The weighted covariance of each pair of numeric fields.

An angle has two readings as a number, which wrap at opposite sides of the circle. Both are worked
out, and the one with the smaller variance counts.
"""

import itertools
from collections.abc import Iterator, Mapping

from amaranth.hdl import Value, signed
from amaranth.lib.wiring import Out

from ...hdl.frame.values import Facts
from ...hdl.states.covariance import Covariance
from ...hdl.states.moments import Moments, reading_names
from ...methods.method import Port
from ...model.frame import Frame
from ...numeric import covariance
from ...options.config import Config
from ...options.numbers import numeric_fields
from ...options.option import refuse
from ...options.state import StateField
from ...toolkit.lib.pipeline import Staged, choose
from ...toolkit.lib.scope import Scope
from ...toolkit.lib.serial import SerialDivider

MOST_FIELDS, MOST_FIELD_BITS = 12, 32


def pairs(config: Config) -> dict[str, tuple[StateField, StateField]]:
    """Each pair of numeric fields, by the name of its port."""
    both = itertools.combinations_with_replacement(numeric_fields(config), 2)
    return {f"covariance_{left.name}_{right.name}": (left, right) for left, right in both}


def check(config: Config) -> None:
    fields = numeric_fields(config)
    if len(fields) > MOST_FIELDS or any(field.bits > MOST_FIELD_BITS for field in fields):
        refuse("--covariance", f"it takes up to {MOST_FIELDS} numbers of {MOST_FIELD_BITS} bits")
    if len(set(map(str.lower, pairs(config)))) < len(fields) * (len(fields) + 1) // 2:
        refuse(
            "--covariance", "two pairs of fields would give their ports one name; rename a field"
        )


def ports(config: Config) -> Mapping[str, Port]:
    return {
        name: Port(
            Out(signed(left.bits + right.bits)),
            f"the weighted covariance of {left.name} and {right.name}, valid with the last beat",
        )
        for name, (left, right) in pairs(config).items()
    }


def _widest(config: Config) -> int:
    return max(field.bits for field in numeric_fields(config))


def model(config: Config, frame: Frame) -> None:
    sums, widest = frame.sums(config.moment_fraction_bits), _widest(config)
    tighter = {
        field: min(
            frame.readings(field), key=lambda each: covariance.quarters(sums, each, each, widest)
        )
        for field in numeric_fields(config)
    }
    for name, (left, right) in pairs(config).items():
        quarters = covariance.quarters(sums, tighter[left], tighter[right], widest)
        frame.status[name] = covariance.rounded(quarters)


def _reading_pairs(left: StateField, right: StateField) -> Iterator[tuple[int, int]]:
    both = itertools.product(range(len(reading_names(left))), range(len(reading_names(right))))
    return (pair for pair in both if left != right or pair[0] == pair[1])


def sums_taken(config: Config, sums: Moments) -> dict[str, Staged]:
    """The sums over the frame from which `found` works out the covariances."""
    readings = {field: sums.readings(field) for field in numeric_fields(config)}
    facts = {f"sum_of_{r.name}": sums.sum(r) for each in readings.values() for r in each}
    for name, (left, right) in pairs(config).items():
        for a, b in _reading_pairs(left, right):
            facts[f"{name}_sum{a}{b}"] = sums.sum(readings[left][a], readings[right][b])
    return facts


def found(config: Config, scope: Scope, facts: Facts, start: Value) -> dict[str, Staged]:
    """The value of each port."""
    total, widest = facts.counted_total, _widest(config)
    fraction_bits, means = covariance.mean_fraction_bits(widest), {}
    for field in numeric_fields(config):
        for number, name in enumerate(reading_names(field)):
            # All take the same time, so that one of them can start every product.
            mean = means[field, number] = SerialDivider(widest, len(total), fraction_bits)
            scope.add(f"fine_mean_{name}", mean, lasting=True)
            scope.drive(mean, start=start, dividend=facts[f"sum_of_{name}"], divisor=total)

    quarters = {}
    for name, (left, right) in pairs(config).items():
        for a, b in _reading_pairs(left, right):
            block = Covariance(left.bits, right.bits, len(total), fraction_bits)
            scope.add(f"{name}_of{a}{b}", block, lasting=True)
            scope.drive(block, start=start, products=facts[f"{name}_sum{a}{b}"], total=total)
            scope.drive(block, means_ready=mean.done)
            scope.drive(block, left=means[left, a].quotient, right=means[right, b].quotient)
            stage = mean.latency + block.latency
            quarters[left, a, right, b] = scope.steady(name, block.quarters, stage)
    return _of_tighter_readings(config, quarters)


def _of_tighter_readings(
    config: Config, quarters: Mapping[tuple[StateField, int, StateField, int], Staged]
) -> dict[str, Staged]:
    turned = {}
    for field in numeric_fields(config):
        if field.kind == "a":
            is_tighter = quarters[field, 1, field, 1] < quarters[field, 0, field, 0]
            turned[field] = is_tighter.reg(f"{field.name}_turns")

    def tighter(field: StateField, candidates: list[Staged]) -> Staged:
        return choose(turned[field], *candidates[::-1]) if len(candidates) > 1 else candidates[0]

    chosen = {}
    for name, (left, right) in pairs(config).items():
        rows = itertools.groupby(_reading_pairs(left, right), key=lambda pair: pair[0])
        each = [tighter(right, [quarters[left, a, right, b] for a, b in row]) for _, row in rows]
        value = tighter(left, each).reg(f"{name}_quarters")
        chosen[name] = (value + 1).shift_right(covariance.FRACTION_BITS).reg(name)
    return chosen
