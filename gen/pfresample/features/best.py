"""`--best`: the state of a frame's heaviest particle, the first of them if several tie."""

from collections.abc import Mapping

import numpy as np
from amaranth.hdl import Shape
from amaranth.lib.wiring import Out

from ..hdl.binary32 import Screen, sort_key
from ..hdl.frame.fields import field_of
from ..hdl.frame.values import Load
from ..hdl.states.heaviest import Heaviest
from ..methods.method import Method, Port
from ..model.frame import Frame
from ..numeric import binary32
from ..options.config import Config
from ..options.formats import WeightKind
from ..options.numbers import SAMPLE_STATE
from ..options.option import refuse, switch
from ..toolkit.lib.block import insert
from ..toolkit.lib.pipeline import Staged, concat
from .feature import Feature, FeatureCircuit, FeatureModel, Inward

_WIDEST_REGISTER = 64


def _check(config: Config, method: Method) -> None:
    if not config.state:
        refuse("--best", "it needs --state, as in x:s16")
    if config.bus == "dma" and any(each.bits > _WIDEST_REGISTER for each in config.state_fields):
        refuse("--best", f"with --bus dma, a field has at most {_WIDEST_REGISTER} bits; split it")


def _ports(config: Config) -> Mapping[str, Port]:
    return {
        f"best_{field.name}": Port(
            Out(Shape(field.bits, field.signed)),
            f"the {field.name} of the heaviest particle, valid with the last beat",
        )
        for field in config.state_fields
    }


class _Model(FeatureModel):
    """Particles are ranked by their inputs, so no rounding of a weight makes a tie."""

    def before(self, frame: Frame) -> None:
        kind, inputs = self.config.weight_format.kind, frame.inputs
        if kind is WeightKind.LN:
            heaviest = np.argmax(binary32.numbers(binary32.screened_logarithms(inputs)))
        elif kind is WeightKind.FLOAT:
            heaviest = np.argmax(binary32.screened_linear(inputs))
        else:
            heaviest = np.argmin(inputs) if kind is WeightKind.COST else np.argmax(inputs)
        frame.status |= {f"best_{name}": int(each[heaviest]) for name, each in frame.states.items()}


class _Circuit(FeatureCircuit):
    def on_load(self, load: Load) -> Load:
        keys, states = concat(*self._keys(load)), concat(*load.fields["state"])
        block = Heaviest(len(keys) // load.lanes, self.config.state_bits, load.lanes)
        self.host.scope.connect(block.clear.eq(load.clear("best")))
        (state,) = insert("heaviest", block, valid=load.valid, keys=keys, words=states)
        fields = self.config.state_fields
        return load.having(**{f"best_{field.name}": field_of(state, field) for field in fields})

    def _keys(self, load: Load) -> list[Staged]:
        """Unsigned numbers that rise with the weights."""
        form = self.config.weight_format
        if not form.is_binary32:
            return [~each if form.kind is WeightKind.COST else each for each in load.weights]
        screen = Screen(load.lanes, logarithms=form.kind is WeightKind.LN)
        numbers = insert("best_screen", screen, numbers=concat(*load.weights))[0].split(load.lanes)
        return [sort_key(each) if form.kind is WeightKind.LN else each for each in numbers]


FEATURE = Feature(
    switches=(
        switch(
            "best",
            "Give the state of each frame's heaviest particle, at the ports best_NAME.",
            changes_answer=False,
        ),
    ),
    model=_Model,
    circuit=_Circuit,
    inward=Inward.ARRIVE,
    check=_check,
    ports=_ports,
    reads=("state",),
    needs=SAMPLE_STATE,
)
