"""Auxiliary weights: the method draws by a second field of the input."""

import numpy as np

from ..hdl.frame.values import Load
from ..model.frame import Frame
from ..numeric.integers import Integers
from ..options.option import switch
from ..toolkit.lib.pipeline import choose
from . import reweighing


class _Model(reweighing.ReweighingModel):
    """It draws by the field, raised to 1 so that no weight is lost, or by 0 where w is 0."""

    def drawn(self, frame: Frame) -> Integers:
        return np.where(frame.weights == 0, 0, np.maximum(frame.extras["auxiliary"], 1))


class _Circuit(reweighing.ReweighingCircuit):
    def drawing(self, load: Load) -> Load:
        lanes = enumerate(zip(load.weights, load.fields["auxiliary"], strict=True))
        drawn = [
            choose(weight == 0, 0, given | (given == 0)).reg(f"drawn_lane{lane}")
            for lane, (weight, given) in lanes
        ]
        return load.bringing(drawn=drawn)


_HELP = "Draw by a second input field, `auxiliary`; survivors carry their weight over it."
FEATURE = reweighing.feature(
    switch("auxiliary", _HELP),
    headroom=lambda config: config.weight_bits,
    model=_Model,
    circuit=_Circuit,
    inputs=lambda config: {"auxiliary": config.weight_bits},
    reads=("auxiliary",),
)
