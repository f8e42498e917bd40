"""The cores under test. Whatever is in the catalog, from any package, joins these by itself."""

import os

import pytest

from conformance import covering
from conformance.covering import CIRCUITS
from pfresample.core.catalog import METHODS, features_of
from pfresample.core.resolve import configure
from scripts.core_options import with_option

_USUAL = configure().method
#: Names of small cases, one a line, to take in the place of all. Working those out takes seconds.
_CASES = os.environ.get("CONFORMANCE_CASES")


def _case(options, *, slow):
    """Its name lists the very options that it is built from."""
    others = (f"{name}={value}" for name, value in sorted(options.items()) if name != "method")
    label = " ".join([options["method"], *others])
    return pytest.param(configure(**options), id=label, marks=[pytest.mark.slow] * slow)


def _named(labels):
    for method, *others in map(str.split, labels.splitlines()):
        yield _case({"method": method} | dict(each.split("=") for each in others), slow=False)


def _with_lanes(circuit, lanes):
    return with_option(circuit, "lanes", [lanes])


def compiled_cases(options_of, *, all_lanes=True):
    """Every circuit, also with four lanes, as `options_of` completes it.

    Each costs a compile, so only those of the default method are in the ordinary run. Without
    `all_lanes`, no other method gets lanes.
    """
    for circuit in CIRCUITS.values():
        is_usual = circuit["method"] == _USUAL
        wide = _with_lanes(circuit, 4) if all_lanes or is_usual else None
        for options in filter(None, (circuit, wide)):
            yield _case(options_of(options), slow=not is_usual)


def _full_size():
    yield from compiled_cases(lambda options: options, all_lanes=False)
    for circuit in (each for each in CIRCUITS.values() if each["method"] == _USUAL):
        taken = [options for lanes in (2, 8, 16, 32) if (options := _with_lanes(circuit, lanes))]
        yield from (_case(options, slow=True) for options in taken)


def _small():
    first, second = covering.combined()
    # A feature with generators of its own makes Icarus several times slower.
    costly = [c for c in first if any(f.seeded for f in features_of(configure(**c.options)))]
    cores = [(core, core in costly) for core in (*first, *covering.alone())]
    cores += [(core, True) for core in second]
    ordinary = {core.circuit for core in first if core not in costly}
    sized = [(core.small(turn), slow) for turn, (core, slow) in enumerate(cores)]
    # The default M leaves so much room that no other core need ever have its indices cut.
    sized.append(({"method": "branch-kill", "particles": 9, "outputs": 10, "cap": True}, False))
    # Only so wide a core sends its states through butterflies.
    widest = {"particles": 96, "lanes": 32, "row": 32, "weight_bits": 2, "state_bits": 3}
    sized.append(({"method": _USUAL, "engine": "rows", **widest}, True))
    # Only such wide beats have their control relayed, here through two passes and through one.
    spanning = {"method": _USUAL, "engine": "rows", "lanes": 8, "row": 8, "device": "ecp5"}
    spanning |= {"state": "x:s6,tag:b56", "log_weights": "3.2", "weight_bits": 6, "estimate": True}
    sized.append((spanning | {"particles": 24}, True))
    sized.append((spanning | {"particles": 80, "one_pass": True}, True))
    least = {"weight_bits": 1, "random_bits": 1, "outputs": 1}
    for name, circuit in CIRCUITS.items():
        sized.append((_smallest(circuit, least), name in ordinary and name != _USUAL))
        if METHODS[circuit["method"]].lanes and (wide := _with_lanes(circuit, 16)):
            sized.append((_smallest(wide, {}), True))
    return {case.id: case for case in (_case(each, slow=slow) for each, slow in sized[::-1])}


def _smallest(circuit, wishes):
    options = with_option(circuit, "particles", range(2, 1025))
    for name, value in wishes.items():
        options = with_option(options, name, [value]) or options
    return options


#: N = M = 1024 and default options.
FULL_SIZE = list(_full_size())
#: A few particles, and options alone and combined.
SMALL = list(_named(_CASES) if _CASES else reversed(_small().values()))
