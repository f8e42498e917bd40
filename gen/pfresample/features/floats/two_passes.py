"""Floats on the scale of the whole frame's largest."""

from amaranth.hdl import Const

from ...engines import load_lanes
from ...hdl.binary32 import FixedPoint, GapCost
from ...hdl.frame.values import Load
from ...hdl.power import Power
from ...model.frame import Frame
from ...numeric import binary32
from ...toolkit.lib.block import insert
from ...toolkit.lib.pipeline import Staged
from ...toolkit.lib.twin import twin
from ..feature import FeatureCircuit, FeatureModel
from .screening import absent, aligned, screen, screened


class TwoPassModel(FeatureModel):
    def before(self, frame: Frame) -> None:
        screen(self.config, frame)
        logarithms = self.config.float_weights == "ln"
        convert = binary32.exponentiated if logarithms else binary32.linear_weights
        frame.weights = convert(frame.inputs, self.config.weight_bits)[0]


class TwoPassCircuit(FeatureCircuit):
    """The largest number is known only at the frame's end, so this is a second pass."""

    def on_load(self, load: Load) -> Load:
        load = screened(self.config, load)
        lanes, blank = load_lanes(self.config), self.config.weight_format.zero
        load = self.host.replay("floats", load, lanes=lanes, blank=blank)
        if self.config.float_weights == "ln":
            return load.bringing(weight=self._exponentiated(load))
        return load.bringing(weight=aligned(self.config, load, load.facts.exponent))

    def _exponentiated(self, load: Load) -> list[Staged]:
        (largest,) = insert("largest_fixed", FixedPoint(), number=load.facts.max_log)
        largest = self.host.scope.steady("largest", largest.value, largest.stage)
        least, weights = self.host.scope.steady("least", Const(0)), []
        for lane, number in enumerate(load.weights):
            (fixed,) = insert(f"fixed_lane{lane}", FixedPoint(), number=number)
            zero = absent(f"absent_lane{lane}", number)
            gap = twin(GapCost, self.device)
            (cost,) = insert(f"gap_lane{lane}", gap, fixed=fixed, largest=largest, absent=zero)
            power = twin(Power, binary32.COST, self.config.weight_bits, self.device)
            weights += insert(f"power_lane{lane}", power, cost=cost, least=least)
        return weights
