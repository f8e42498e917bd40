"""The bit-true model of the whole loop: the beats that the circuit gives, from a reset on."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from ..core.golden import Model, Result
from ..datapath import RandomStream
from ..model.flags import Flag
from ..options.config import Config
from .beats import Codes, input_slots, output_slots
from .plan import Plan
from .run import StepFlag
from .series import length


def core_model(core: Config, seed: int) -> Model:
    """The golden model of the core, as if it had been made with this seed."""
    return Model(core if core.seed is None else core.settled(seed=seed))


class BitTrue:
    """Call it with each step's input beat. The prior is drawn as it is made."""

    def __init__(self, plan: Plan, seed: int) -> None:
        self._plan, self._slots = plan, output_slots(plan)
        self._core, self._random = core_model(plan.core, seed), RandomStream(seed)
        self._carried_weight = 0
        blank = {slot.name: 0 for slot in input_slots(plan)}
        old = {k: np.full(plan.prior_size, max(f.low, 0)) for k, f in plan.traced.stored.items()}
        drawn = self._children(old, blank, priming=True)
        self._saturated = self._any(drawn, "saturated", plan.functions.state)
        # A core gives a frame without any weight back as it is, whatever its method.
        weightless = np.full(plan.prior_size, plan.core.weight_format.zero)
        self._survivors = self._resampled(weightless, drawn)

    def __call__(self, beat: dict[str, int]) -> dict[str, int]:
        plan, parents, witnesses = self._plan, self._survivors, self._plan.traced.witnesses
        old = {k: self._signed(k, parents.states[inner]) for k, inner in plan.core_names.items()}
        children = self._children(old, beat, priming=False)
        costs = children["cost"] - plan.traced.cost.low
        if parents.weights is not None:
            costs = np.minimum(costs + parents.weights, plan.core.weight_format.zero)
        result = self._survivors = self._resampled(costs, children)

        saturated = self._saturated | self._any(children, "saturated", plan.functions.state)
        lost = ~self._any(children, "near", witnesses) % (1 << len(witnesses))
        flags = StepFlag.SATURATED * bool(saturated)
        flags |= StepFlag.LOST * bool(lost or Flag.ALL_ZERO in result.flags)
        flags |= StepFlag.OUT_OF_RANGE * bool(children["out_of_range"].any())
        flags |= int(parents.flags & Flag.CAPPED)
        passed = Flag.PASSED in result.flags
        own = {"flags": flags, "saturated": saturated, "lost": lost, "present": beat["present"]}
        own |= {"particles": len(costs), "passed": passed, "carried_weight": self._carried_weight}
        self._saturated = 0
        self._carried_weight = result.total_weight * (passed or plan.core.weighted_survivors)

        found = {}
        for slot in self._slots:
            code = result.status[slot.port] >> slot.dropped if slot.port else int(own[slot.name])
            found[slot.name] = _as_signed(code, slot.shape.width) if slot.kind == "angle" else code
        return found

    def _children(self, old: Codes, beat: dict[str, int], *, priming: bool) -> Codes:
        readings = enumerate(self._plan.functions.observation)
        given: dict[str, Any] = {f"present_{k}": beat["present"] >> bit & 1 for bit, k in readings}
        given |= {f"given_{name}": code for name, code in beat.items() if name != "present"}
        given |= {f"old_{name}": codes for name, codes in old.items()} | {"priming": int(priming)}
        return self._plan.traced.program.evaluate(given, length(old), self._random)

    def _resampled(self, costs: Any, children: Codes) -> Result:
        states = {}
        for name, form in self._plan.traced.stored.items():
            codes = children[f"new_{name}"]
            states[self._plan.core_names[name]] = codes % (1 << form.bits) if form.wraps else codes
        return self._core(costs, states=states)

    def _signed(self, name: str, codes: Any) -> Any:
        form = self._plan.traced.stored[name]
        return _as_signed(codes, form.bits) if form.wraps else codes

    @staticmethod
    def _any(children: Codes, kind: str, names: Iterable[str]) -> int:
        """A bit for each name, which is set if it is for any particle."""
        return sum(bool(children[f"{kind}_{k}"].any()) << bit for bit, k in enumerate(names))


def _as_signed(code: Any, bits: int) -> Any:
    """The core counts an angle from 0, and a filter from minus half a turn."""
    return code - (code >> bits - 1 << bits)


def bit_true(plan: Plan, beats: Codes, seed: int) -> Codes:
    model = BitTrue(plan, seed)
    rows = [
        model({k: int(each[step]) for k, each in beats.items()}) for step in range(length(beats))
    ]
    return {name: np.array([row[name] for row in rows], np.int64) for name in rows[0]}
