"""Methods that hold their sweep while something is worked out for the whole frame."""

import dataclasses

from amaranth.hdl import Signal, Value

from ...hdl.frame.circuit import Circuit
from ...hdl.frame.values import Beats
from ...toolkit.lib.pipeline import Staged
from ...toolkit.lib.serial import SerialDivider


def paused(circuit: Circuit, begins: Value, ends: Value) -> Signal:
    """High from the clock after `begins` to that of `ends`."""
    pause = circuit.signal("paused")
    circuit.m.d.sync += pause.eq(begins | pause & ~ends)
    return pause


def passing(mark: Staged) -> Value:
    """High for the one clock in which a marked beat moves on."""
    return mark.value & mark.pipe.advance


def quotient(
    circuit: Circuit, name: str, start: Value, dividend: Staged, divisor: Staged, bits: int
) -> tuple[Staged, SerialDivider]:
    """The quotient of steady values, for the beats that wait for the divider's `done`."""
    divider = circuit.add(f"{name}_divider", SerialDivider(bits, len(divisor)))
    circuit.drive(divider, start=start, dividend=dividend, divisor=divisor)
    return circuit.steady(name, divider.quotient), divider


def longer_by(pauses: int, beats: Beats) -> Beats:
    """The beats, with so many clocks added to their time."""
    return dataclasses.replace(beats, clocks=lambda n, m: beats.clocks(n, m) + pauses)
