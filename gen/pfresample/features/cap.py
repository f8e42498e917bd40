"""`--cap`: where the number of survivors varies, only the first N leave."""

import dataclasses
from collections.abc import Collection

from amaranth.hdl import Const, Value

from ..errors import InputError
from ..hdl.frame.values import Beats, Facts
from ..methods.method import Method
from ..model.flags import Flag
from ..model.frame import Frame
from ..model.survivors import Survivors
from ..options.config import Config
from ..options.option import refuse, switch
from ..toolkit.lib.arithmetic import excess, smaller
from ..toolkit.lib.folds import Fold, ordinal, total
from ..toolkit.lib.pipeline import Staged, choose
from ..toolkit.lib.scope import Scope
from .feature import Feature, FeatureCircuit, FeatureModel, Outward


def _can_overflow(config: Config, method: Method) -> bool:
    return bool(method.varying_total) and method.most_survivors(config) > config.particles


def _settle(config: Config, method: Method, given: Collection[str]) -> Config:
    total = method.varying_total
    if total and total.most_extra and "cap" not in given:
        fitting = config.particles - total.most_extra(config)
        cure = (
            f"--outputs {fitting} or less" if fitting > 0 else "coarser bins and a lower --outputs"
        )
        raise InputError(
            f"With these options {method.name} can give {method.most_survivors(config):,} "
            f"survivors, and a frame holds {config.particles:,}. Give {cure}; or --cap, which "
            "drops the last survivors and their weight; or --no-cap, for an open loop."
        )
    config = config.settled(survivor_limit=config.particles)
    if total and total.roomy_outputs and "outputs" not in given:
        return config.settled(outputs=total.roomy_outputs(config.particles))
    return config


def _check(config: Config, method: Method) -> None:
    if not method.varying_total:
        refuse("--cap", f"the total of {method.name} is M, and does not vary")
    if config.lanes > 1:
        refuse("--cap", "it counts one survivor a clock, and has no lanes")


class _Model(FeatureModel):
    def after(self, frame: Frame, survivors: Survivors) -> Survivors:
        if len(survivors.indices) > self.config.particles:
            frame.flags |= Flag.CAPPED
        first = slice(self.config.particles)
        weights = None if survivors.weights is None else survivors.weights[first]
        states = {name: each[first] for name, each in (survivors.states or {}).items()}
        return Survivors(survivors.indices[first], weights, states)


class _Circuit(FeatureCircuit):
    """The method still runs to the frame's end, so that it takes all of its random words."""

    def on_frame(self, facts: Facts) -> Facts:
        config = self.config
        if config.output == "indices" or config.max_outputs <= config.particles:
            return facts
        # The first N of an all-zero frame are spread over all particles, as if M were N.
        outputs = choose(facts.all_zero, config.particles, facts.outputs)
        return facts.having(outputs=outputs.reg("capped_outputs"))

    def on_output(self, scope: Scope, facts: Facts, beats: Beats) -> tuple[Facts, Beats]:
        return facts, self._survivors(beats) if beats.count is None else self._counts(facts, beats)

    def _survivors(self, beats: Beats) -> Beats:
        """The N-th survivor waits for the frame's last beat, and leaves instead. Latency: 1."""
        most, fields = self.config.particles, beats.fields()
        last = fields.pop("last")
        valid = beats.valid.at(max(each.stage for each in fields.values()))
        rank = ordinal("cap_rank", self.config.index_bits, valid).before
        reached = Fold("cap_reached", 1, valid, lambda so, now: so | now, rank == most - 1)
        kept = {
            name: Fold(f"capped_{name}", len(value), valid & ~reached.before, _newer, value).after
            for name, value in fields.items()
        }
        leaves = (valid & (last | ~reached.after)).named("capped_valid")
        beats = Beats.of({"valid": leaves, "last": last, **kept}, beats.clocks)
        return _flagged(beats, reached.before)

    def _counts(self, facts: Facts, beats: Beats) -> Beats:
        """Each count is cut to the places that are left. Latency: 2."""
        config, count, weight = self.config, beats.count, beats.weight
        assert count is not None
        bits = (config.particles + config.max_outputs).bit_length() + 1
        taken = total("cap_taken", bits, beats.valid, count)
        cut = (taken.after > config.particles).reg("cut")
        if config.max_outputs > config.particles:
            cut |= facts.all_zero
        places = count.pipe.enter("places", Const(config.particles))
        count = smaller(count, excess(places, taken.before).reg("places_left")).reg("capped_count")
        if weight is not None and config.weighted_survivors:
            weight = choose((count == 0) & ~facts.all_zero, 0, weight)
        beats = dataclasses.replace(beats, count=count.fit(config.count_bits), weight=weight)
        return _flagged(beats, cut)


def _flagged(beats: Beats, cut: Staged) -> Beats:
    capped = (beats.last & cut).named("capped")
    return dataclasses.replace(beats, carried={**beats.carried, "capped": capped})


def _newer(older: Value, newer: Value) -> Value:
    return newer


FEATURE = Feature(
    switches=(
        switch(
            "cap",
            "Let only the first N survivors leave, and flag a frame that is cut.",
            default_rule="on where a total that varies can pass N",
        ),
    ),
    model=_Model,
    circuit=_Circuit,
    outward=Outward.CUT,
    by_default=_can_overflow,
    settle=_settle,
    check=_check,
    flags=(Flag.CAPPED,),
)
