"""Which parts of a design become modules, which of them drives each signal, and its name."""

import functools
import inspect
import itertools
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from amaranth.hdl import ClockDomain, Format, Fragment, Instance, Signal, Value, _ast
from amaranth.hdl import Module as AmaranthModule
from amaranth.hdl._mem import MemoryInstance
from amaranth.hdl._xfrm import LHSMaskCollector
from amaranth.lib import wiring

from ..design import Port
from ..directives import PRINTER
from .graph import UnprintableError

_DIRECTIONS = {wiring.In: "input", wiring.Out: "output"}


class _OwnPort(NamedTuple):
    name: str
    direction: str
    bits: int
    signal: Signal
    attributes: Mapping[str, str] = {}


def own_ports(component: wiring.Component) -> Sequence[Port]:
    """A clock, a reset, and then a port for each of the component's, in their order."""
    domain = [((name,), wiring.In(1), Signal(name=name)) for name in ("clk", "rst")]
    return [
        _OwnPort(joined(*map(str, path)), _DIRECTIONS[member.flow], len(signal), signal)
        for path, member, value in [*domain, *component.signature.flatten(component)]
        if isinstance(signal := Value.cast(value), Signal)
    ]


class Part(NamedTuple):
    """A fragment, with the names that lead to it inside its module."""

    fragment: Fragment
    prefix: str
    domains: Mapping[str, ClockDomain]
    children_before: int = 0


class Member(NamedTuple):
    signal: Signal
    name: str
    is_input: bool
    rank: int


@dataclass(eq=False)
class Scope:
    """One instance of a component, with all that is flattened into it."""

    component: wiring.Component
    name: str
    parent: "Scope | None"
    children: list["Scope"] = field(default_factory=list)
    parts: list[Part] = field(default_factory=list)
    members: dict[int, Member] = field(default_factory=dict)  #: by the signal's `duid`

    def child_towards(self, scope: "Scope") -> "Scope | None":
        while scope.parent and scope.parent is not self:
            scope = scope.parent
        return scope if scope.parent else None

    @property
    def kind(self) -> str:
        return snake_case(type(self.component).__name__)

    @property
    def comment(self) -> str:
        classes = type(self.component).__mro__
        own = classes[: classes.index(wiring.Component)]
        docstring = next((each.__doc__ for each in own if each.__doc__), "")
        text = " ".join(inspect.cleandoc(docstring).split("\n\n")[0].split())
        latency = getattr(self.component, "latency", None)
        if type(latency) is int:
            text += f"\nLatency here: {latency} clock{'s' * (latency != 1)}."
        return text.strip()


class Driver(NamedTuple):
    scope: Scope
    domain: ClockDomain | None  #: None for combinational logic


@dataclass(eq=False)
class Piece:
    """Bits of a signal that are one field and have one driver, or none."""

    signal: Signal
    start: int
    stop: int
    path: tuple[str, ...]
    driver: Driver | None


def snake_case(name: str) -> str:
    return re.sub(r"(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", "_", name).lower().strip("_")


@functools.lru_cache(maxsize=1 << 14)
def joined(*words: str) -> str:
    """An identifier with no double underscore, which is the mark of a numbered name."""
    return re.sub(r"[^A-Za-z0-9]+", "_", "_".join(words)).strip("_")


class Hierarchy:
    def __init__(self, top: wiring.Component, ports: Sequence[Port]) -> None:
        self.scopes: list[Scope] = []
        #: For each signal, a mask of the bits that each of its drivers has.
        self._drivers: dict[int, dict[Driver, int]] = {}
        self._signals: dict[int, Signal] = {}
        self._homes: dict[int, Scope] = {}  # the outermost scope of which a signal is a member
        self._names: dict[int, str] = {}
        self._pieces: dict[int, list[Piece]] = {}

        fragment = Fragment.get(top, platform=PRINTER)
        self.ports = [(port, self._port_signal(top, port, ports)) for port in ports]
        self._whole = {signal.duid for _, signal in self.ports}
        self.top = self._open(top, "", None)
        self.top.members = {
            signal.duid: Member(signal, port.name, port.direction == "input", rank)
            for rank, (port, signal) in enumerate(self.ports)
        }
        if "sync" not in fragment.domains:
            self._add_domain(fragment, *(signal for _, signal in self.ports[:2]))
        self._gather(self.top, Part(fragment, "", fragment.domains))
        for scope in self.scopes:
            self._claim_undriven(scope)

    def pieces(self, signal: Signal) -> list[Piece]:
        if signal.duid not in self._pieces:
            self._pieces[signal.duid] = list(self._cut(signal))
        return self._pieces[signal.duid]

    def driven_pieces(self) -> Iterator[Piece]:
        """In the order in which the source made the signals."""
        for duid in sorted(self._drivers):
            yield from (piece for piece in self.pieces(self._signals[duid]) if piece.driver)

    def name(self, piece: Piece, scope: Scope, *, foreign: bool) -> str:
        """Empty if the source gives none. Another block's port has a name only with `foreign`."""
        duid = piece.signal.duid
        home = scope if duid in scope.members else self._homes.get(duid)
        if home is None:
            name = self._names.get(duid, _given_name(piece.signal))
        elif home is scope or home.child_towards(scope):
            name = home.members[duid].name
        else:
            name = joined(home.name, home.members[duid].name) * foreign
        if piece.path and piece.path[0] not in ("valid", "ready") and not piece.path[0].isdigit():
            name = name.removesuffix("_payload")
        return joined(name, *piece.path) if name else ""

    @staticmethod
    def _port_signal(top: wiring.Component, port: Port, ports: Sequence[Port]) -> Signal:
        if isinstance(port, _OwnPort):
            return port.signal
        if port in ports[:2] and port.name not in top.signature.members:
            return Signal(name=port.name)
        return Value.cast(getattr(top, port.name))

    @staticmethod
    def _add_domain(fragment: Fragment, clock: Signal, reset: Signal) -> None:
        domain = ClockDomain("sync")
        fragment.add_domains(domain)
        active = ~reset if reset.name.endswith("n") else reset
        fragment.add_statements("comb", domain.clk.eq(clock), domain.rst.eq(active))

    def _open(self, component: wiring.Component, name: str, parent: Scope | None) -> Scope:
        scope = Scope(component, name, parent)
        self.scopes.append(scope)
        for rank, (path, member, value) in enumerate(component.signature.flatten(component)):
            if isinstance(signal := Value.cast(value), Signal):
                name = joined(*map(str, path))
                scope.members[signal.duid] = Member(signal, name, member.flow == wiring.In, rank)
                self._homes.setdefault(signal.duid, scope)
        return scope

    def _gather(self, scope: Scope, part: Part) -> None:
        scope.parts.append(part)
        self._note_drivers(scope, part)
        for fragment, given_name, _ in part.fragment.subfragments:
            origins = fragment.origins or ()
            component = next((each for each in origins if _becomes_module(each)), None)
            makers = [each for each in origins if not isinstance(each, AmaranthModule)]
            kind = getattr(fragment, "type", component or [None, *makers][-1])
            kind = kind if isinstance(kind, str) else type(kind).__name__
            default = snake_case(kind) if makers or isinstance(fragment, Instance) else ""
            name = joined(part.prefix, given_name or default)
            domains = {**part.domains, **fragment.domains}
            if component is None:
                self._name_attributes(makers, name)
                self._gather(scope, Part(fragment, name, domains, len(scope.children)))
            else:
                scope.children.append(child := self._open(component, name, scope))
                self._gather(child, Part(fragment, "", domains))

    def _name_attributes(self, makers: list[Any], prefix: str) -> None:
        """A FIFO's `level` is named after the FIFO, whoever drives it."""
        for value in itertools.chain.from_iterable(vars(each).values() for each in makers):
            if isinstance(value, Signal) and _given_name(value):
                self._names[value.duid] = joined(prefix, _given_name(value))

    def _note_drivers(self, scope: Scope, part: Part) -> None:
        fragment, targets = part.fragment, defaultdict[str, Any](LHSMaskCollector)
        if isinstance(fragment, MemoryInstance):
            for port in fragment._read_ports:
                targets["comb"].visit_value(port._data, ~0)
            for port in (*fragment._read_ports, *fragment._write_ports):
                signals = (port._addr, port._data, port._en)
                self._names |= {each.duid: "" for each in signals if isinstance(each, Signal)}
        elif isinstance(fragment, Instance):
            for value in (value for value, kind in fragment.ports.values() if kind == "o"):
                targets["comb"].visit_value(value, ~0)
        for domain, statements in fragment.statements.items():
            targets[domain].visit_stmt(statements)

        for domain, found in targets.items():
            for target, mask in (each for each in found.masks() if each[1]):
                signal = domain_signal(target, part)
                driver = Driver(scope, None if domain == "comb" else find_domain(part, domain))
                self._drive(signal, driver, mask)
                if part.prefix and (name := _given_name(signal)):
                    repeats = f"{name}_".startswith(f"{part.prefix}_")
                    self._names.setdefault(signal.duid, joined(part.prefix * (not repeats), name))

    def _drive(self, signal: Signal, driver: Driver, mask: int) -> None:
        self._signals[signal.duid] = signal
        masks = self._drivers.setdefault(signal.duid, {})
        masks[driver] = masks.get(driver, 0) | mask

    def _claim_undriven(self, scope: Scope) -> None:
        """An input left open is tied off by the parent, so that it changes no module."""
        for duid, member in scope.members.items():
            if duid not in self._drivers:
                owner = (scope.parent or scope) if member.is_input else scope
                self._drive(member.signal, Driver(owner, None), ~0)

    def _cut(self, signal: Signal) -> Iterator[Piece]:
        masks = self._drivers.get(signal.duid, {})
        fields = [((), len(signal))] if signal.duid in self._whole else _fields(signal)
        start = 0
        for path, width in fields:
            if len(masks) > 1:
                yield from _by_driver(Piece(signal, start, start + width, path, None), masks)
            elif width:
                yield Piece(signal, start, start + width, path, next(iter(masks), None))
            start += width


def find_domain(part: Part, name: str) -> ClockDomain:
    domain = part.domains.get(name)
    if domain is None or domain.async_reset or domain.clk_edge != "pos":
        raise UnprintableError(f"a domain {name!r} that is not a rising clock with a plain reset")
    return domain


def domain_signal(value: Value, part: Part) -> Value:
    """`value`, or the signal that it stands for if it is a domain's clock or reset."""
    if isinstance(value, _ast.ClockSignal):
        return find_domain(part, value.domain).clk
    if isinstance(value, _ast.ResetSignal):
        reset = find_domain(part, value.domain).rst
        return _ast.Const(0, 1) if reset is None else reset
    return value


def _becomes_module(origin: object) -> bool:
    from_library = type(origin).__module__.startswith("amaranth.")
    return isinstance(origin, wiring.Component) and not from_library


def _given_name(signal: Signal) -> str:
    return "" if signal.name.startswith("$") else joined(signal.name)


def _fields(signal: Signal) -> list[tuple[tuple[str, ...], int]]:
    """The path and width of each field. A signal keeps its layout only in its format."""

    def split(form: Any, width: int) -> list[tuple[tuple[str, ...], int]]:
        inner: list[tuple[tuple[str, ...], Any]]
        if isinstance(form, Format.Struct):
            inner = [((str(name),), each) for name, each in form._fields.items()]
        elif isinstance(form, Format.Array):
            several = len(form._fields) > 1
            inner = [
                ((str(position),) * several, each) for position, each in enumerate(form._fields)
            ]
        else:
            return [((), width)]
        widths = [len(_formatted(each)) for _, each in inner]
        if sum(widths) != width or (isinstance(form, Format.Array) and width <= len(inner)):
            return [((), width)]
        return [
            (name + path, bits)
            for (name, each), field_width in zip(inner, widths, strict=True)
            for path, bits in split(each, field_width)
        ]

    return split(signal._format, len(signal))


def _formatted(form: Any) -> Any:
    if isinstance(form, Format):
        return next((chunk[0] for chunk in form._chunks if not isinstance(chunk, str)), ())
    return form._value


def _by_driver(whole: Piece, masks: Mapping[Driver, int]) -> Iterator[Piece]:
    def driver_of(position: int) -> Driver | None:
        drivers = [driver for driver, mask in masks.items() if mask >> position & 1]
        if len(drivers) > 1:
            raise UnprintableError(f"two drivers of bit {position} of {whole.signal.name}")
        return next(iter(drivers), None)

    for driver, group in itertools.groupby(range(whole.start, whole.stop), driver_of):
        positions = list(group)
        partial = len(positions) < whole.stop - whole.start
        path = whole.path + (f"from_{positions[0] - whole.start}",) * partial
        yield Piece(whole.signal, positions[0], positions[-1] + 1, path, driver)
