"""What an option is. Its flag, its TOML key and its Python argument all derive from that."""

import numbers
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Final, NoReturn, Protocol

from ..errors import InputError

#: The value of `outputs` or `seed` that asks for an input port.
PORT: Final = "port"

#: In a sweep, the key of a function that gives each of its cores further options.
DEFAULTS: Final = "defaults"

#: Returns the checked value, or raises ValueError with what was expected.
Parser = Callable[[object], Any]


def flag(name: str) -> str:
    """The command-line spelling of an option."""
    return "--" + name.replace("_", "-")


def spelled(options: Mapping[str, object]) -> list[str]:
    """The command-line words for these options."""
    words = []
    for name, value in options.items():
        if isinstance(value, bool):
            words.append(flag(name if value else f"no_{name}"))
        else:
            words += [flag(name), str(value)]
    return words


def refuse(option: str, reason: str) -> NoReturn:
    """Raises the error for an option, spelled as a flag, that does not go with the others."""
    raise InputError(f"{option} cannot be honoured: {reason}.")


def require(option: str, user: str, advice: str) -> NoReturn:
    """Raises the error for an option that must be given, since `user` has no safe default."""
    raise InputError(f"{user} needs {option}: {advice}.")


@dataclass(frozen=True)
class Option:
    name: str
    metavar: str | None  #: None for a switch that takes no value
    parser: Parser  #: `str` of what it returns must parse to the same
    help: str
    default: Any = None  #: None where it is off, or where `default_rule` describes it
    default_rule: str | None = None
    changes_answer: bool = True
    #: Values for tests and soaks to try, the most telling first.
    samples: tuple[object, ...] = ()
    #: A value that, like None, asks for nothing. A DMA fingerprint leaves it out.
    off: object = None
    has_commas: bool = False  #: a comma in its value does not make a sweep

    @property
    def shown_default(self) -> str:
        off = self.default is None or self.default is False
        return self.default_rule or ("off" if off else str(self.default))

    def parse(self, value: object) -> Any:
        try:
            return self.parser(value)
        except ValueError as expected:
            shown = repr(value) if len(repr(value)) <= 70 else repr(value)[:67] + "..."
            raise InputError(f"{flag(self.name)} must be {expected}; got {shown}.") from None


class Owner(Protocol):
    """A method, an engine or a feature."""

    @property
    def options(self) -> tuple[Option, ...]: ...


def switch(
    name: str, help: str, *, default_rule: str | None = None, changes_answer: bool = True
) -> Option:
    """An option that is on or off. It is off by default, unless it has a `default_rule`."""
    samples = (False, True) if default_rule else (True,)
    return Option(name, None, _boolean, help, False, default_rule, changes_answer, samples)


def _as_integer(value: object) -> int | None:
    if isinstance(value, numbers.Integral) and not isinstance(value, bool):
        return int(value)
    if isinstance(value, str):
        if re.fullmatch(r"-?[0-9]{1,30}", value):
            return int(value)
        if re.fullmatch(r"0[xX][0-9a-fA-F]{1,30}", value):
            return int(value, 16)
    return None


def integer(low: int, high: int, *, or_port: bool = False) -> Parser:
    def parse(value: object) -> int | str:
        if or_port and isinstance(value, str) and value == PORT:
            return PORT
        number = _as_integer(value)
        if number is None or not low <= number <= high:
            raise ValueError(f"a whole number from {low} to {high}" + ", or 'port'" * or_port)
        return number

    return parse


def choice(*choices: int | str) -> Parser:
    def parse(value: object) -> int | str:
        for each in choices:
            if str(value) == str(each):
                return each
        raise ValueError("one of " + ", ".join(map(str, choices)))

    return parse


def decimal(low: str, high: str, places: int = 3) -> Parser:
    """An exact `Decimal`."""

    def parse(value: object) -> Decimal:
        text = str(value)
        if re.fullmatch(rf"(?=\.?[0-9])[0-9]{{0,9}}(\.[0-9]{{0,{places}}}0{{0,20}})?", text):
            number = Decimal(text)
            if Decimal(low) <= number <= Decimal(high):
                return Decimal(f"{number.normalize():f}")
        limit = "three" if places == 3 else places
        raise ValueError(f"a decimal from {low} to {high} with at most {limit} places")

    return parse


def text(value: object) -> str:
    if not isinstance(value, str):
        raise ValueError("a name")
    return value


def _boolean(value: object) -> bool:
    if str(value).lower() not in ("true", "false"):
        raise ValueError("true or false")
    return str(value).lower() == "true"
