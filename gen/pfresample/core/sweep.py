"""Expands options that have several values into every core that they describe."""

import itertools
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar

from ..engines import ENGINES
from ..errors import InputError
from ..options.config import Config
from ..options.option import DEFAULTS, Owner, flag, spelled
from .catalog import METHODS, OPTIONS
from .resolve import configure, method_named, option_named, with_own_defaults

MAX_COMBINATIONS = 1000

#: The label of a core that no swept option tells from the others.
AS_GIVEN = "as given"

Choice = dict[str, object]
_Item = TypeVar("_Item")

#: Options that every method has, but not every core.
_RANDOMNESS = ("seed", "random_bits", "rng")


@dataclass(frozen=True)
class Candidate:
    options: Choice  #: as the user would give them
    label: str  #: the flags that tell it from the others
    config: Config | None
    refusal: str | None = None


def combinations(options: Mapping[str, object]) -> list[Candidate]:
    """Every combination of the values, once. An option applies to the cores that have it."""
    rule = {DEFAULTS: options[DEFAULTS]} if DEFAULTS in options else {}
    values = {k: _values(k, v) for k, v in options.items() if v is not None and k != DEFAULTS}
    swept = [name for name, choices in values.items() if len(choices) > 1]
    if not swept:
        fixed = {name: choices[0] for name, choices in values.items()}
        fixed = with_own_defaults(fixed | rule)
        return [Candidate(fixed, AS_GIVEN, configure(**fixed))]
    count = math.prod(map(len, values.values()))
    if count > MAX_COMBINATIONS:
        raise InputError(f"The sweep has {count} combinations; the limit is {MAX_COMBINATIONS}.")
    found: dict[object, Candidate] = {}
    honoured: set[str] = set()
    for combination in itertools.product(*values.values()):
        choice = dict(zip(values, combination, strict=True))
        candidate = _candidate(with_own_defaults(choice | rule), swept)
        found.setdefault(candidate.config or candidate.label, candidate)
        if candidate.config:
            honoured |= set(candidate.options)
    if not honoured:
        raise InputError(str(next(iter(found.values())).refusal))
    for name in values:
        if name not in honoured:
            raise InputError(f"{flag(name)} cannot be honoured: no core in the sweep has it.")
    return list(found.values())


def thin(items: Iterable[_Item], most: int) -> tuple[list[_Item], int]:
    """At most so many evenly spaced items of a stream of unknown length, and their spacing."""
    kept: list[_Item] = []
    stride = 1
    for number, item in enumerate(items):
        if number % stride == 0:
            kept.append(item)
        if len(kept) > most:
            kept, stride = kept[::2], stride * 2
    return kept, stride


def _values(name: str, value: object) -> list[object]:
    option = option_named(name)
    items: Sequence[object] = [value]
    if isinstance(value, str) and not option.has_commas:
        items = [item.strip() for item in value.split(",")]
    elif isinstance(value, list | tuple | range):
        items = value
    if not 1 <= len(items) <= MAX_COMBINATIONS:
        raise InputError(f"{flag(name)} needs from 1 to {MAX_COMBINATIONS} values.")
    if name == "method":
        # A misspelled method is a slip, not a point to be shown as refused.
        for item in items:
            method_named(option.parse(item))
    can_be_off = option.shown_default == "off" and option.metavar
    parsed = [None if can_be_off and item == "off" else option.parse(item) for item in items]
    return list(dict.fromkeys(v if v is None or isinstance(v, int) else str(v) for v in parsed))


def _candidate(choice: Choice, swept: list[str]) -> Candidate:
    """The core of one combination, without the options that only other cores have."""

    def label(options: Choice) -> str:
        shown = {n: "off" if options[n] is None else options[n] for n in swept if n in options}
        return " ".join(spelled(shown)) or AS_GIVEN

    refusals = []
    for dropped in _subsets([name for name in _conditional() if name in choice]):
        kept = {name: value for name, value in choice.items() if name not in dropped}
        try:
            config = configure(**kept)
        except InputError as error:
            refusals.append(str(error))
            continue
        if not any(_has(config, name) for name in dropped):
            return Candidate(kept, label(kept), config)
    return Candidate(choice, label(choice), None, refusals[0])


def _conditional() -> list[str]:
    """The options that only some cores have."""
    owners: list[Owner] = [*METHODS.values(), *ENGINES.values()]
    owned = (option.name for owner in owners for option in owner.options)
    return list(dict.fromkeys([*owned, "engine", *_RANDOMNESS]))


def _has(config: Config, name: str) -> bool:
    own = OPTIONS[name] in METHODS[config.method].options
    return own or getattr(config, name) is not None


def _subsets(names: list[str]) -> Iterator[tuple[str, ...]]:
    for size in range(len(names) + 1):
        yield from itertools.combinations(names, size)
