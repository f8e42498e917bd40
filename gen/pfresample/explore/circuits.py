"""The default sweep: the engines, lanes and pre-fetch depths, which all give the same survivors."""

from collections.abc import Mapping

from ..core.resolve import configure
from ..core.sweep import Candidate, Choice
from ..errors import InputError
from ..options.config import Config
from ..options.option import spelled

_LANES = (1, 2, 4, 8, 16, 32)

#: Those that `configure` refuses for a method are left out.
_CIRCUITS: tuple[Mapping[str, object], ...] = (
    *({"lanes": lanes} for lanes in _LANES),
    {"engine": "rows"},
    *({"engine": "rows", "lanes": lanes} for lanes in _LANES[1:]),
    *({"prefetch": depth} for depth in (1, 2, 5)),
)


def circuits(plain: Candidate) -> list[Candidate]:
    found: dict[Config, Candidate] = {}
    for circuit in _CIRCUITS:
        options = {**plain.options, **circuit}
        if circuit.keys() & plain.options.keys() or not (config := _accepted(options)):
            continue
        # Where there can be no more, "--lanes 1" would be a puzzling name for the core as given.
        if circuit != {"lanes": 1} or _accepted(options | {"lanes": 2}):
            found.setdefault(config, Candidate(options, " ".join(spelled(circuit)), config))
    return list(found.values()) if plain.config in found else [plain, *found.values()]


def _accepted(options: Choice) -> Config | None:
    try:
        return configure(**options)
    except InputError:
        return None
