"""Values that cross into a block and keep their stages, for blocks whose inputs vary."""

from collections.abc import Mapping
from typing import Any

from amaranth.hdl import Const
from amaranth.lib import wiring
from amaranth.lib.wiring import Out

from .pipeline import Pipeline, Staged


class Boundary:
    """A port for some values. A constant needs no wire, and stays a constant inside the block."""

    def __init__(self, values: Mapping[str, Staged]) -> None:
        self._values = dict(values)
        wired = {name: each for name, each in values.items() if each.constant is None and len(each)}
        self.signature = wiring.Signature({name: Out(each.shape) for name, each in wired.items()})

    def feed(self, port: Any) -> None:
        """Outside the block: drives its port."""
        for name in self.signature.members:
            self._values[name].pipe.scope.drive(port, **{name: self._values[name]})

    def adopt(self, port: Any, pipe: Pipeline) -> dict[str, Staged]:
        """Inside the block: the values again. Those that are not steady are in `pipe`."""
        values = {}
        for name, each in self._values.items():
            is_wired = name in self.signature.members
            value = getattr(port, name) if is_wired else Const(each.constant or 0, each.shape)
            if each.pipe.steady:
                values[name] = pipe.scope.steady(name, value, each.stage)
            else:
                values[name] = Staged(pipe, name, value, each.stage, resets=each.resets)
        return values
