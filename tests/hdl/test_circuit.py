"""What a method's circuit cannot do with its random words."""

import pytest

from pfresample import configure, emit
from pfresample.methods.systematic import Systematic


def under_a_condition(circuit):
    sweep = circuit.places()
    with circuit.m.If(circuit.frame.all_zero.value):
        circuit.word_per_frame(sweep.go)


def twice(circuit):
    sweep = circuit.places()
    circuit.word_per_beat(sweep)
    circuit.word_per_beat(sweep)


@pytest.mark.parametrize(
    ("resample", "cause"), [(under_a_condition, "inside `with m.If"), (twice, "only once")]
)
@pytest.mark.filterwarnings("ignore::amaranth.hdl.UnusedElaboratable")
def test_words_that_would_be_miswired_are_refused(monkeypatch, resample, cause):
    monkeypatch.setattr(Systematic, "resample", resample)
    with pytest.raises(ValueError, match=cause):
        emit.verilog(configure(particles=11, weight_bits=7))
