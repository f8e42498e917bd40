"""A filter as files: NAME.v and NAME.json."""

import functools
import json
import textwrap
from dataclasses import asdict
from typing import Any

from amaranth.lib import wiring

from ..hdl.external.footprint import footprint
from ..options.option import spelled
from ..shell.members import Stream
from ..toolkit.design import Design
from ..toolkit.devices import simulation_models
from ..toolkit.printer import convert
from ..version import __version__
from .beats import LikelihoodRule
from .loop import Loop
from .plan import Plan
from .ports import ports, register_map, slots, streams
from .run import MEANINGS
from .shells import DmaShell, StreamShell

_OF_PRIMITIVES = (
    "It uses the device's primitives. A simulator needs the models that --bundle writes."
)


class Hardware:
    """One filter's circuit, and all that is written of it. Each part is made when first needed."""

    def __init__(self, plan: Plan) -> None:
        self.plan, self.loop = plan, Loop(plan)

    def _shell(self) -> wiring.Component:
        return (DmaShell if self.plan.bus == "dma" else StreamShell)(self.plan, self.loop)

    @functools.cached_property
    def design(self) -> Design:
        plan, listed = self.plan, ports(self.plan)
        source = convert(self._shell(), plan.name, listed)
        return Design(
            plan.name,
            f"{self._header()}\n{source.text}",
            listed,
            source.arrays,
            plan.core.device,
            self._shell,
            {"model": plan.functions.name, **plan.options},
            self.loop.period,
        )

    @property
    def command(self) -> str:
        """What makes it again, given the model's file."""
        return f"pfresample filter MODEL.py {' '.join(spelled(self.plan.options))}"

    def description(self) -> dict[str, Any]:
        plan = self.plan
        return {
            "format": "pfresample-filter",
            "version": 1,
            "generator": f"pfresample {__version__}",
            "model": plan.functions.name,
            "options": plan.options,
            "ports": [asdict(port) for port in ports(plan)],
            "fields": {f"{each.prefix}_tdata": fields(plan, each) for each in streams(plan)},
            **({"registers": register_map(plan).as_json()} if plan.bus == "dma" else {}),
            **({"memory_bytes": footprint(plan.core).bytes} if plan.core.memory else {}),
            "flags": {str(flag.name).lower(): flag.value for flag in MEANINGS},
            "likelihood": asdict(LikelihoodRule.of(plan)),
            "period": self.loop.period,
            "startup_clocks": self.loop.startup,
            "memories": [asdict(array) for array in self.design.memories],
        }

    def files(self) -> dict[str, str]:
        return {
            f"{self.plan.name}.v": self.design.verilog,
            f"{self.plan.name}.json": json.dumps(self.description(), indent=2) + "\n",
        }

    def _header(self) -> str:
        plan = self.plan
        lines = [
            f"Module {plan.name}: a particle filter, from pfresample {__version__}.",
            "This file is yours, to use under any terms. To make it again:",
            "",
            f"  {self.command}",
            "",
            f"Period: at most {self.loop.period} clocks a step.",
            "",
            *(f"  {port.name:<21} {port.meaning}" for port in ports(plan)),
        ]
        for stream in streams(plan):
            lines += ["", f"Fields of {stream.prefix}_tdata:"]
            for field in fields(plan, stream)["fields"]:
                bits = f"[{field['offset'] + field['bits'] - 1}:{field['offset']}]"
                sign = ", signed" * field["signed"]
                scale = f", times {field['scale']!r}" if field["scale"] else ""
                lines.append(f"  {bits:<21} {field['name']}{sign}{scale}: {field['meaning']}")
        lines += ["", _OF_PRIMITIVES] * bool(simulation_models(plan.core.device))
        return textwrap.indent("\n".join(lines), "// ", lambda _: True).replace(" \n", "\n") + "\n"


def fields(plan: Plan, stream: Stream) -> dict[str, Any]:
    """A stream's `tdata`, as NAME.json has it."""
    listed = [
        asdict(field)
        | {"signed": slot.shape.signed, "kind": slot.kind, "scale": slot.scale}
        | ({"low": slot.limits[0], "high": slot.limits[1]} if slot.limits else {})
        | {"meaning": slot.meaning}
        for field, slot in zip(stream.layout.fields, slots(plan, stream), strict=True)
    ]
    return {"lanes": 1, "lane_bits": stream.layout.bits, "fields": listed}
