"""`--rescale`: the weights that a loop carries leave near the top of their range.

Each kind of weight has a file with two cases: a frame that *passed* the ESS test keeps its own
weights, and *weighted* survivors get theirs from the method.
"""

from collections.abc import Collection, Mapping

from amaranth.lib.wiring import Out

from ...methods.method import Method, Port
from ...options.config import NEW_WEIGHT_FRACTION_BITS, Config
from ...options.formats import WeightKind
from ...options.option import refuse, switch
from ..feature import Feature, FeatureCircuit, FeatureModel, Inward, Outward
from . import costs, floats, integers

_MOST_NEW_WEIGHT_BITS = 63


def _parts(config: Config) -> tuple[type[FeatureModel], type[FeatureCircuit]]:
    by_kind = {WeightKind.INTEGER: integers, WeightKind.COST: costs}
    kind = by_kind.get(config.weight_format.kind, floats)
    if config.weighted_survivors:
        return kind.WeightedModel, kind.WeightedCircuit
    return kind.PassedModel, kind.PassedCircuit


def _settle(config: Config, method: Method, given: Collection[str]) -> Config:
    if not config.output_weight_bits:
        reason = "survivors carry a weight only with --ess-threshold, or where theirs differ"
        refuse("--rescale", reason)
    if config.weighted_survivors and (obstacle := _obstacle(config)):
        asked = "rescale" in given
        option = "--rescale" if asked else "--rescale, which is on wherever a weight leaves,"
        refuse(option, obstacle if asked else f"{obstacle}. For an open loop, give --no-rescale")
    return config.settled(carries_inputs=True)


def _obstacle(config: Config) -> str | None:
    form = config.weight_format
    if config.weight_bits < (least := config.output_bits - NEW_WEIGHT_FRACTION_BITS + 1):
        return f"a weight that is split M ways needs --weight-bits {least} or more"
    if config.new_weight_bits > _MOST_NEW_WEIGHT_BITS:
        return f"survivors' weights would have over {_MOST_NEW_WEIGHT_BITS} bits"
    least = (config.new_weight_bits + 1).bit_length()
    if form.kind is WeightKind.COST and form.bits - form.fraction_bits < least:
        return f"survivors' costs need {least} integer bits in --log-weights"
    return None


def _ports(config: Config) -> Mapping[str, Port]:
    if not config.status or config.weight_format.kind is not WeightKind.INTEGER:
        return {}
    meaning = "log2 of the factor that --rescale gave the weights that leave"
    return {"shift": Port(Out(integers.SHIFT), meaning)}


FEATURE = Feature(
    switches=(
        switch(
            "rescale",
            "Keep the weights that a loop carries from drifting out of range.",
            default_rule="on wherever a weight leaves",
        ),
    ),
    model=lambda config, seed: _parts(config)[0](config, seed),
    circuit=lambda config, host: _parts(config)[1](config, host),
    inward=Inward.SCALE,
    outward=Outward.SCALE,
    by_default=lambda config, method: bool(config.output_weight_bits),
    settle=_settle,
    ports=_ports,
)
