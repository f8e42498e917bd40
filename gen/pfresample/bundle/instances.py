"""Instantiation templates, to paste into a Verilog or VHDL design."""

import re
from collections.abc import Sequence

from ..options.config import Config
from ..shell.ports import Port
from .rendering import render

_VHDL_RESERVED = """
    abs access after alias all and architecture array assert assume assume_guarantee attribute
    begin block body buffer bus case component configuration constant context cover default
    disconnect downto else elsif end entity exit fairness file for force function generate generic
    group guarded if impure in inertial inherit inout is label library linkage literal loop map mod
    nand new next nor not null of on open or others out package parameter port postponed private
    procedure process property protected pure range record register reject release rem report
    restrict restrict_guarantee return rol ror select sequence severity shared signal sla sll sra
    srl strong subtype then to transport type unaffected units until use variable view vmode vpkg
    vprop vunit wait when while with xnor xor
"""
_VHDL_TYPES = ("std_logic", "std_logic_vector")


def instance_files(config: Config, ports: Sequence[Port]) -> dict[str, str]:
    return {
        f"{config.name}.veo": render("instance.veo", config, ports=ports),
        f"{config.name}.vho": vhdl_instance(config, ports),
    }


def vhdl_instance(config: Config, ports: Sequence[Port]) -> str:
    name = config.name
    taken = {*_VHDL_RESERVED.split(), *_VHDL_TYPES, *(port.name for port in ports)}
    component, label = name, f"u_{name}"
    if not re.fullmatch(r"[A-Za-z](_?[A-Za-z0-9])*", name) or name.lower() in taken:
        # An extended identifier can be any text.
        component, label = f"\\{component}\\", f"\\{label}\\"
    return render("instance.vho", config, ports=ports, component=component, label=label)
