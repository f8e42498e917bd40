"""From the options that a user gave to a `Config`: defaults, and refusals with their reasons."""

from collections.abc import Mapping
from typing import Any

from ..engines import ENGINE, ENGINES
from ..engines.engine import Engine
from ..errors import InputError, suggestion
from ..features import memory
from ..features.feature import Feature
from ..methods.method import Method
from ..options.common import COMMON, resolved_outputs
from ..options.config import Config
from ..options.formats import WeightFormat
from ..options.option import DEFAULTS, Option, Owner, flag, refuse, require
from .catalog import FAULTS, FEATURES, METHODS, OPTIONS, features_of

_Given = dict[str, Any]


def configure(**options: object) -> Config:
    """Checks options and fills in defaults. An option given as None takes its default.

    Raises `InputError` for a value out of range, or for one that the method cannot honour.
    """
    parsed = _parse(with_own_defaults(options))
    # A switch that is off asks for nothing.
    given = {
        name: value
        for name, value in parsed.items()
        if value is not False and value != OPTIONS[name].off
    }
    method = _method(given)
    if "memory" in given:
        memory.check_method(method)
    engine, features = _engine(method, given), _features(method, given)
    config = _with_defaults(given, method, engine, features)
    _check_lanes(method, engine, config)
    if method.needs_outputs and "outputs" not in given:
        require("--outputs", f"--method {method.name}", method.needs_outputs)
    config = method.settle(engine.settle(config) if engine else config)
    for feature in FEATURES:
        config = _with_feature(feature, config, method, parsed)
    features = features_of(config)
    config = _with_randomness(method, any(each.seeded for each in features), config, given)

    if config.output == "counts" and not method.ascending:
        refuse("--output counts", f"the survivors of {method.name} do not leave in index order")
    for feature in features:
        feature.check(config, method)
    return config


def with_own_defaults(options: Mapping[str, Any]) -> dict[str, object]:
    """The options, plus any that the function under their key `DEFAULTS` returns for them."""
    plain = {name: value for name, value in options.items() if name != DEFAULTS}
    return plain | options[DEFAULTS](plain) if callable(options.get(DEFAULTS)) else dict(options)


def option_named(name: str) -> Option:
    if name not in OPTIONS:
        raise InputError(f"There is no option {name!r}.{suggestion(name, OPTIONS)}")
    return OPTIONS[name]


def _parse(options: dict[str, object]) -> _Given:
    known = {name: option_named(name) for name in options}
    return {name: known[name].parse(v) for name, v in options.items() if v is not None}


def method_named(name: str) -> Method:
    if name not in METHODS:
        if name in FAULTS:
            raise InputError(f"--method {name}: {FAULTS[name]}.")
        raise InputError(
            f"--method {name[:70]!r} is unknown.{suggestion(name, METHODS)} "
            f"The methods are {', '.join(METHODS)}."
        )
    return METHODS[name]


def _method(given: _Given) -> Method:
    method = method_named(given.get("method", OPTIONS["method"].default))
    for option in (OPTIONS[each] for each in given):
        owners = [other.name for other in METHODS.values() if option in other.options]
        shared = any(option in feature.options for feature in FEATURES)
        if owners and method.name not in owners and not shared:
            refuse(flag(option.name), f"it belongs to {' and '.join(owners)}, not to {method.name}")
    return method


def _engine(method: Method, given: _Given) -> Engine | None:
    selecting = {
        flag(option.name): engine
        for engine in ENGINES.values()
        for option in engine.options
        if option.name in given
    }
    if "engine" in given:
        selecting = {f"--engine {given['engine']}": ENGINES[given["engine"]], **selecting}
    if not selecting:
        # The first engine that has so many lanes, or else the first, which refuses them.
        able = [ENGINES[name] for name in method.engines]
        return next(
            (e for e in able if e.most_lanes >= given.get("lanes", 1)), next(iter(able), None)
        )
    (asked, engine), *others = selecting.items()
    for option, owner in others:
        if owner is not engine:
            refuse(option, f"it belongs to the {owner.name} engine, and --engine is {engine.name}")
    if not method.engines:
        refuse(asked, f"{method.name} has a circuit of its own, and no engine")
    if engine.name not in method.engines:
        refuse(asked, f"that engine needs points in order, and those of {method.name} are not")
    return engine


def _features(method: Method, given: _Given) -> list[Feature]:
    switched = [(o, each) for each in FEATURES for o in each.switches if given.get(o.name)]
    deciders: dict[str, str] = {}
    for option, feature in switched:
        if feature.decides in deciders:
            other = flag(deciders[feature.decides])
            refuse(flag(option.name), f"{other} also sets {feature.decides}; give one or the other")
        deciders |= {feature.decides: option.name} if feature.decides else {}

    wanted = [feature for _, feature in switched]
    owners: list[Owner] = [method, *wanted]
    for option in (OPTIONS[name] for name in given):
        # Features can share a setting, with each other or with a method.
        switches = (o for each in FEATURES if option in each.settings for o in each.switches)
        able = [f"{flag(o.name)} {o.samples[0]}" if o.off else flag(o.name) for o in switches]
        if able and not any(option in owner.options for owner in owners):
            able += [f"--method {m.name}" for m in METHODS.values() if option in m.options]
            refuse(flag(option.name), f"it needs {' or '.join(able)}")
    return wanted


def _with_defaults(
    given: _Given, method: Method, engine: Engine | None, features: list[Feature]
) -> Config:
    values = {option.name: given.get(option.name, option.default) for option in (*COMMON, ENGINE)}
    values["outputs"] = resolved_outputs(values["outputs"] or "N", values["particles"])
    values["engine"] = engine.name if engine else None
    # A CPU reads each frame's total from a register.
    values["status"] |= values["bus"] == "dma"
    if state := values["state"]:
        if values["state_bits"]:
            refuse("--state-bits", "--state sets the width too; give one or the other")
        values["state_bits"] = sum(field.bits for field in state)

    owners: list[Owner] = [method, *features, *([engine] if engine else [])]
    own = {o.name: given.get(o.name, o.default) for owner in owners for o in owner.options}
    off = {name: None if option.metavar else False for name, option in OPTIONS.items()}
    return Config(
        **values,
        owned=tuple((name, own.get(name, off[name])) for name in OPTIONS if name not in values),
        weighted_survivors=method.weighted,
        random_total_weight=method.random_total_weight,
        weight_format=WeightFormat.integer(values["weight_bits"]),
    )


def _with_feature(feature: Feature, config: Config, method: Method, parsed: _Given) -> Config:
    if feature.by_default(config, method):
        name = feature.switches[0].name
        if parsed.get(name) is False:
            return config.settled(declined=(*config.declined, name))
        config = config.settled(**{name: True})
    return feature.settle(config, method, parsed) if feature.is_on(config) else config


def _with_randomness(method: Method, seeded_feature: bool, config: Config, given: _Given) -> Config:
    words = method.words
    has_generator = seeded_feature or (words is not None and config.rng == "internal")
    for name in ("rng", "random_bits", "seed"):
        if name in given and not words and not (name == "seed" and has_generator):
            refuse(flag(name), f"{method.name} uses no random words")
    if "seed" in given and not has_generator:
        refuse("--seed", "with --rng external there is no generator to seed")
    config = config.settled(seed=config.seed if has_generator else None)
    if not words:
        return config.settled(rng=None)
    return config.settled(
        random_bits=config.random_bits or words.bits(config),
        words_per_beat=config.lanes if words.per_lane else 1,
    )


def _check_lanes(method: Method, engine: Engine | None, config: Config) -> None:
    if config.lanes == 1:
        return
    option = f"--lanes {config.lanes}"
    if not method.lanes:
        able = ", ".join(other.name for other in METHODS.values() if other.lanes)
        refuse(option, f"{method.name} handles one particle a clock; lanes are for {able}")
    if config.lanes > method.most_lanes:
        refuse(option, f"{method.name} has at most {method.most_lanes}")
    if engine and config.lanes > engine.most_lanes:
        flags = ", ".join([f"--engine {engine.name}", *(flag(o.name) for o in engine.options)])
        limit = "is sequential" if engine.most_lanes == 1 else f"has at most {engine.most_lanes}"
        refuse(option, f"the {engine.name} ({flags}) {limit}")
    if config.output != method.lanes_output:
        refuse(
            option,
            f"with --output {config.output}, {method.name} gives one a clock; "
            f"its lanes need --output {method.lanes_output}",
        )
    # Counts leave particle by particle, so their lanes need not divide M.
    sizes = {"particles": config.particles, "outputs": config.max_outputs}
    for name in ("particles", "outputs")[: 1 + (config.output == "indices")]:
        if sizes[name] % config.lanes:
            refuse(option, f"it must divide {flag(name)}, which is {sizes[name]}")
