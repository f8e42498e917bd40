"""Methods that draw their points in order, from exponential spacings."""

from amaranth.hdl import Value
from amaranth.lib import wiring

from ...hdl.frame.circuit import Circuit
from ...hdl.randomness.spacings import Spacings
from ...hdl.randomness.variates import Variates
from ...numeric.logarithm import variate_bits

#: Wide enough that the exponential's lost tail moves no expected count by 2**-16.
WORD_BITS = 24


def spacings(circuit: Circuit, requested: Value | int, count: Value) -> Spacings:
    """Spacings from the core's port, or from two generators of which one trails the other."""
    m, config, external = circuit.m, circuit.config, circuit.config.rng == "external"
    bits = config.word_bits if external else variate_bits(config.word_bits)
    block = Spacings(bits, config.max_outputs, trailed=not external)
    circuit.add("spacings", block, lasting=True)
    circuit.drive(block, requested=requested, count=count)
    circuit.drive(block, running=circuit.running, retired=circuit.retired)
    if external:
        circuit.drive(block.lead, valid=circuit.random.valid, payload=circuit.random.payload)
        circuit.drive(circuit.random, ready=block.lead.ready)
        return block
    for name in ("lead", "trail"):
        source = Variates(config.word_bits, config.fixed_seed, circuit.device)
        m.d.comb += circuit.add(name, source, lasting=True).seed.eq(circuit.seed)
        wiring.connect(m, source.o, getattr(block, name))
    circuit.startup += source.startup
    return block
