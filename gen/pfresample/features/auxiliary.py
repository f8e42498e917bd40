"""Auxiliary weights: the method draws by a second field of the input."""

from functools import partial

import numpy as np

from ..hdl.frame.values import Load
from ..model.frame import Frame
from ..numeric.integers import Integers
from ..options.option import switch
from ..toolkit.lib.pipeline import choose
from . import reweighing
from .feature import Feature, Inward, Outward


class _Model(reweighing.ReweighingModel):
    """d is the field, raised to 1 so that no weight is lost, or 0 where w is."""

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


FEATURE = Feature(
    switches=(
        switch(
            "auxiliary",
            "Draw by a second input field, `auxiliary`; survivors carry their weight over it.",
        ),
    ),
    model=_Model,
    circuit=_Circuit,
    inward=Inward.REWEIGH,
    outward=Outward.WEIGH,
    decides=reweighing.DECIDES,
    settle=lambda config, *_: reweighing.settle(config, config.weight_bits),
    check=partial(reweighing.check, "--auxiliary"),
    inputs=lambda config: {"auxiliary": config.weight_bits},
    reads=("auxiliary",),
)
