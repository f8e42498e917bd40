"""A model as one program in fixed point: a survivor goes in, and its child and a cost come out."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from amaranth.utils import ceil_log2

from ..datapath import FLAG, Format, Graph, ModelError, Program
from .distributions import LOST_DEVIATIONS
from .fields import Fields
from .functions import Functions, Values
from .run import TOGETHER

COST_FRACTION_BITS = 6
#: A cost's unit, in nats.
COST_UNIT = math.log(2) / (1 << COST_FRACTION_BITS)
#: Costs grow more slowly from here on, where a model's would not fit a core's 32 bits.
BEND = 1 << 29

# What each operator may add to a cost that is near the best, in nats.
_COST_ERROR = 1 / 64
# A core's mean has the step of its field. That of a mode, which is 0 or 1, must be finer.
_FEWEST_STORED_BITS = 12


@dataclass(frozen=True)
class Traced:
    """The program's inputs and outputs are named `KIND_FIELD`, so that no two can clash.

    Inputs: `priming`, `old_`, `given_` and `present_`. While `priming`, it draws from `initial`.
    Outputs: `cost`, `out_of_range`, `new_`, `saturated_` and `near_`.
    """

    program: Program
    #: A state's fields in the core, which may be finer and wider than they were declared.
    stored: Mapping[str, Format]
    #: The log density that each reading adds when it is present, and that no cost has.
    log_constants: Mapping[str, float]
    #: A cost past `BEND` stands for so many times its excess.
    squeeze: int
    #: What has an output `near_`.
    witnesses: tuple[str, ...]

    @property
    def cost(self) -> Format:
        return self.program.outputs["cost"]


def trace(functions: Functions, *, noisy: bool) -> Traced:
    """`noisy` says that the core adds noise to the survivors."""
    graph, fields = Graph(), functions.state
    priming: Any = graph.input("priming", FLAG, steady=True)
    with graph.at(functions.declared):
        present = {k: graph.input(f"present_{k}", FLAG, steady=True) for k in functions.observation}
        inputs, bad_inputs = _given(graph, functions.inputs)
        readings, bad_readings = _given(graph, functions.observation)
        bad: Any = False
        for each in (*bad_inputs.values(), *(bad_readings[k] & present[k] for k in present)):
            bad = each | bad
        graph.output("out_of_range", bad)

        stored = {k: _stored(f.format, noisy) for k, f in fields.items()}
        old, strayed = {}, {}
        for name, field in fields.items():
            old[name] = graph.input(f"old_{name}", stored[name])
            if stored[name] != field.format:
                old[name], strayed[name] = graph.fit(old[name], field.format)

    # No particle is both drawn and moved in one pass, so the two share their random bits.
    drawn, moved = functions.initial(graph.draws()), functions.move(old, inputs, graph.draws())
    new = {}
    with graph.at(functions.location("move")):
        for name, field in fields.items():
            either = np.where(priming, drawn[name], moved[name])
            new[name], saturated = graph.fit(either, field.format)
            graph.output(f"new_{name}", graph.fit(new[name], stored[name])[0])
            graph.output(f"saturated_{name}", saturated | strayed.get(name, False))

    weigh = _by_log_likelihood if functions.weighs_itself else _by_observe
    location = functions.location("log_likelihood" if functions.weighs_itself else "observe")
    cost, least, near, constants = weigh(graph, functions, new, inputs, readings, present)
    with graph.at(location):
        for name, condition in near.items():
            graph.output(f"near_{name}", condition)
        # The best particle's cost is rarely past this, and larger ones need only be in order.
        squeeze = _give_cost(graph, cost, knee=2 + 2 * len(readings) + abs(least))
    return Traced(graph.compile(), stored, constants, squeeze, tuple(near))


def _stored(form: Format, noisy: bool) -> Format:
    finer = 1 << max(_FEWEST_STORED_BITS - form.bits, 0)
    low, high, unit = form.low * finer, form.high * finer, form.unit / finer
    if form.wraps:
        return Format(low, -low - 1, unit, wraps=True)
    # The core's noise saturates in silence, so it needs room to show that it passed the range.
    return _whole(Format(low - finer, high + finer, unit)) if noisy else Format(low, high, unit)


def _whole(form: Format) -> Format:
    """All that its bits can hold."""
    low = -(1 << form.bits - 1) if form.low < 0 else 0
    return Format(low, low + (1 << form.bits) - 1, form.unit, form.wraps)


def _given(graph: Graph, fields: Fields) -> tuple[dict[str, Any], dict[str, Any]]:
    """A port can hold more than its range, and nothing inside may overflow for that."""
    values, outside = {}, {}
    for name, field in fields.items():
        port = graph.input(f"given_{name}", _whole(field.format), steady=True)
        values[name], outside[name] = graph.fit(port, field.format)
    return values, outside


_Weighed = tuple[Any, float, dict[str, Any], dict[str, float]]


def _by_observe(
    graph: Graph, functions: Functions, state: Values, inputs: Values, y: Values, present: Values
) -> _Weighed:
    """The cost, its least with every reading present, what is near each, and their constants."""
    cost: Any = 0
    least, near, constants = 0.0, {}, {}
    for name, bell in functions.observe(state, inputs).items():
        with graph.at(bell.location):
            square = bell.square(y[name], functions.observation[name])
            term = bell.cost(square)
            cost, least = np.where(present[name], term, 0) + cost, least + term.low
            near[name] = _at_most(graph, square, LOST_DEVIATIONS**2) | ~present[name]
            constants[name] = bell.log_constant
    return cost, least, near, constants


def _by_log_likelihood(
    graph: Graph, functions: Functions, state: Values, inputs: Values, y: Values, present: Values
) -> _Weighed:
    with graph.at(functions.location("log_likelihood")):
        readings = {name: np.where(present[name], y[name], 0) for name in y}
    found = functions.log_likelihood(state, inputs, readings, present)
    with graph.at(functions.location("log_likelihood")):
        cost, least = -1.0 * found, functions.lost_below
        near = {} if least is None else {TOGETHER: _at_most(graph, cost, -least)}
    return cost, getattr(cost, "low", cost), near, dict.fromkeys(y, 0.0)


def _at_most(graph: Graph, value: Any, limit: float) -> Any:
    """To within a quarter or so. A plain comparison would need far more bits than a cost."""
    return ~graph.exceeds(value, limit, error=1 / 4)


def _give_cost(graph: Graph, cost: Any, knee: float) -> int:
    low, high = getattr(cost, "low", cost), getattr(cost, "high", cost)
    lowest, highest = math.floor(low / COST_UNIT), math.ceil(high / COST_UNIT) + 1
    squeeze = 1 << ceil_log2(highest // BEND) if highest > 2 * BEND else 1
    if squeeze > 1:
        bend = BEND * COST_UNIT
        cost = np.minimum(cost, bend + (cost - bend) / squeeze)
        highest = BEND + (highest - BEND) // squeeze + 1
    if abs(lowest) >= BEND:
        raise ModelError(
            f"By the fields' ranges, the log-likelihood lies from {-high:.3g} to {-low:.3g}, and "
            f"its top must be within ±{BEND * COST_UNIT:.3g}. "
            "Leave constant terms out, or np.clip it."
        )
    # With room for its roundings, a cost needs no logic to saturate it.
    highest += (highest - lowest) // 32
    fitted, _ = graph.fit(cost, Format(lowest, highest, COST_UNIT), error=_COST_ERROR, knee=knee)
    graph.output("cost", fitted)
    return squeeze
