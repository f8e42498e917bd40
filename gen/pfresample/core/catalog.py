"""Every method, feature and option, with the methods that other packages add.

Those packages import ours, so their entry points are read at first use and not at import.
"""

import functools
import re
from collections.abc import Iterable
from importlib import metadata
from operator import attrgetter
from typing import TypeVar

from .. import features
from ..engines import ENGINE, ENGINES
from ..features.feature import Feature
from ..methods.built_in import built_in
from ..methods.method import Method
from ..options.common import COMMON
from ..options.config import Config
from ..options.option import Option, Owner
from ..system.modules import LazyMapping, exported

_Part = TypeVar("_Part")

ENTRY_POINTS = "pfresample.methods"

#: In the order in which survivors meet them.
FEATURES: list[Feature] = sorted(exported(features.__name__, "FEATURE"), key=attrgetter("outward"))

# An option becomes a flag of every command, so it cannot have the name of a command's own flag.
_COMMAND_FLAGS = """
    as_json bundle class class_name clock column config config_file deadline decimal details draws
    folder frame_column frame_size frames fusesoc_library given help jobs json layout length
    minimize new no_synth observations path port_outputs port_seed radix route_all runs scheduler
    seeds simulator skip_rows steps_each stimulus_seed stress target timeout valid values variable
    vcd weights words
"""


def features_of(config: Config) -> list[Feature]:
    """The features that a core has, in the order in which survivors meet them."""
    return [each for each in FEATURES if each.is_on(config)]


def inward(parts: Iterable[tuple[Feature, _Part]]) -> list[tuple[Feature, _Part]]:
    """Features with their models or circuits, in the order in which a frame meets them."""
    return sorted(parts, key=lambda pair: pair[0].inward)


def _options(methods: Iterable[Method]) -> dict[str, Option]:
    owners: list[Owner] = [*FEATURES, *methods, *ENGINES.values()]
    found = [*COMMON, ENGINE, *(option for owner in owners for option in owner.options)]
    return {option.name: option for option in sorted(found, key=lambda o: not o.changes_answer)}


@functools.cache
def _with_other_packages() -> tuple[dict[str, Method], dict[str, str]]:
    methods, faults = dict(built_in()), {}
    for entry in sorted(metadata.entry_points(group=ENTRY_POINTS), key=lambda entry: entry.name):
        try:
            methods[entry.name] = _load(entry, methods)
        except Exception as error:  # whatever another package does, this one must go on working
            faults[entry.name] = f"{entry.value} cannot be used: {error}"
    return methods, faults


def _load(entry: metadata.EntryPoint, others: dict[str, Method]) -> Method:
    method, known = entry.load(), _options(others.values())
    if not isinstance(method, Method):
        raise TypeError("it is no pfresample.extend.Method")
    if method.name != entry.name:
        raise ValueError(f"its name is {method.name!r}, and that of its entry point {entry.name!r}")
    if not re.fullmatch(r"[a-z][a-z0-9-]{0,63}", method.name):
        raise ValueError("a method's name has only small letters, digits and hyphens")
    if method.name in others:
        raise ValueError(f"there is a method {method.name} already")
    reserved = {*_COMMAND_FLAGS.split(), *dir(Config), *Config.__annotations__}
    for option in method.options:
        if not re.fullmatch(r"[a-z][a-z0-9_]{0,63}", option.name):
            raise ValueError("an option's name has only small letters, digits and underscores")
        if option.name in reserved or known.get(option.name, option) != option:
            raise ValueError(f"the name of its option {option.name!r} is in use")
    return method


METHODS = LazyMapping(lambda: _with_other_packages()[0])
#: For each entry point that gives no method, the reason.
FAULTS = LazyMapping(lambda: _with_other_packages()[1])
OPTIONS = LazyMapping(lambda: _options(METHODS.values()))
