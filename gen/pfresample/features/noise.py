"""Roughening and regularisation: noise that makes the copies of a particle differ."""

import dataclasses
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import partial, reduce

import numpy as np
from amaranth.hdl import Const, Mux

from ..hdl.frame.fields import field_of, state_of
from ..hdl.frame.holds import held_until
from ..hdl.frame.values import Beats, Facts, Load
from ..hdl.states.deviation import Deviation
from ..hdl.states.moments import Moments, Reading
from ..hdl.states.noise import GainOfOutputs, NoiseAdder, NormalSource
from ..hdl.states.sums import Extent, SeveralSeen
from ..methods.method import Method
from ..model.flags import Flag
from ..model.frame import Frame
from ..model.survivors import Survivors
from ..numeric import moments
from ..numeric.noise import SCALE_FRACTION_BITS, Gain, Variates
from ..options.config import Config
from ..options.numbers import SAMPLE_STATE, need_numeric_fields, numeric_fields, taking_moments
from ..options.option import Option, decimal, refuse
from ..options.state import StateField
from ..toolkit.lib.arithmetic import smaller
from ..toolkit.lib.block import insert
from ..toolkit.lib.multiplier import multiply
from ..toolkit.lib.pipeline import Staged, choose, concat
from ..toolkit.lib.scope import Scope
from ..toolkit.lib.twin import twin
from .feature import Feature, FeatureCircuit, FeatureModel, Inward, Outward

MOST_FIELD_BITS = 32

_ROUGHEN = Option(
    "roughen",
    "K",
    decimal("0.001", "4"),
    "Add noise to each survivor's d numeric fields, of deviation K * (max - min) * M**(-1/d).",
    samples=("0.2", "4", "0.001"),
)
_REGULARIZE = Option(
    "regularize",
    "H",
    decimal("0.001", "4"),
    "Add noise to each survivor's numeric fields: a Gaussian kernel of H times the best width.",
    samples=("1", "4", "0.001"),
)


def _check(config: Config, method: Method) -> None:
    option = "--roughen" if config.roughen else "--regularize"
    need_numeric_fields(config, option)
    if config.output == "counts":
        refuse(option, "each copy gets noise of its own, and --output counts gives no copies")
    for field in numeric_fields(config):
        if field.bits > MOST_FIELD_BITS:
            refuse(option, f"it takes numbers of up to {MOST_FIELD_BITS} bits, and not {field}")


def _gain(config: Config) -> tuple[Gain, int]:
    """The factor on a spread, and the bits of their product that a scale does not have."""
    fields = len(numeric_fields(config))
    if config.roughen:
        gain = Gain.of(config.roughen, Fraction(1), fields, config.max_outputs)
        return gain, gain.fraction_bits - SCALE_FRACTION_BITS
    gain = Gain.of(config.regularize, Fraction(4, fields + 2), fields + 4, config.max_outputs)
    return gain, moments.DEVIATION_FRACTION_BITS + gain.fraction_bits - SCALE_FRACTION_BITS


class _Model(FeatureModel):
    """Every survivor that leaves takes a variate for each numeric field, even if it is spared."""

    def __init__(self, config: Config, seed: int | None) -> None:
        super().__init__(config, seed)
        assert seed is not None
        self._fields, (self._gain, self._dropped_bits) = numeric_fields(config), _gain(config)
        self._variates = Variates(seed, len(self._fields))

    def before(self, frame: Frame) -> None:
        self._spreads = [self._spread(frame, field) for field in self._fields]

    def _spread(self, frame: Frame, field: StateField) -> int:
        readings = frame.readings(field)
        if self.config.roughen:
            weighty = np.flatnonzero(frame.weights)
            counted = weighty if len(weighty) > 1 else slice(frame.size - frame.padding)
            return min(int(np.ptp(each[counted])) for each in readings)
        sums = frame.sums(self.config.moment_fraction_bits)
        return min(moments.deviation(sums, each, field.bits) for each in readings)

    def after(self, frame: Frame, survivors: Survivors) -> Survivors:
        variates = self._variates(len(survivors.indices))
        if Flag.PASSED in frame.flags:
            return survivors
        states, gain = dict(survivors.states or {}), self._gain(frame.outputs)
        for field, spread, row in zip(self._fields, self._spreads, variates, strict=True):
            # An odd scale times an odd variate is never a tie, so rounding has no bias.
            scale = spread * gain >> self._dropped_bits | 1
            steps = row * scale + (1 << SCALE_FRACTION_BITS - 1) >> SCALE_FRACTION_BITS
            moved = states[field.name] + steps
            if field.kind == "a":
                states[field.name] = moved % (1 << field.bits)
            else:
                states[field.name] = np.clip(moved, field.lowest, field.highest)
        return dataclasses.replace(survivors, states=states)


class _Circuit(FeatureCircuit):
    def on_load(self, load: Load) -> Load:
        sums = self.host.moments(load)
        deviation = partial(self._deviation, load, sums)
        measure = self._extents(load, sums) if self.config.roughen else deviation
        for field in numeric_fields(self.config):
            spreads = map(measure, sums.readings(field))
            least = reduce(lambda *both: smaller(*both).reg("least_spread"), spreads)
            load = load.having(**{f"spread_of_{field.name}": least})
        return load

    def _extents(self, load: Load, sums: Moments) -> Callable[[Reading], Staged]:
        """The range of the particles that weigh something, or of all if fewer than two do."""
        flags = [(weight != 0).reg("weighty") for weight in load.weights]
        counter = SeveralSeen(load.lanes)
        self.host.scope.connect(counter.clear.eq(load.clear("several_weighty")))
        weighty, present = concat(*flags), concat(*sums.present)
        (several,) = insert("several_weighty", counter, valid=load.valid, marks=weighty)

        def over(name: str, counts: Staged, values: Sequence[Staged]) -> Staged:
            block = Extent(len(values[0]), len(values))
            self.host.scope.connect(block.clear.eq(load.clear(name)))
            return insert(name, block, valid=load.valid, counts=counts, values=concat(*values))[0]

        def extent(reading: Reading) -> Staged:
            of_weighty = over(f"extent_of_weighty_{reading.name}", weighty, reading.values)
            of_all = over(f"extent_of_all_{reading.name}", present, reading.values)
            # These hold once the frame has ended, so none needs a delay.
            stage = max(each.stage for each in (several, of_weighty, of_all))
            chosen = Mux(several.value, of_weighty.value, of_all.value)
            return load.valid.pipe.enter("extent", chosen, stage)

        return extent

    def _deviation(self, load: Load, sums: Moments, reading: Reading) -> Staged:
        scope, squares = self.host.scope, sums.sum(reading, reading)
        block = Deviation(len(reading.values[0]), len(sums.total), rounded_sums=bool(load.blocks))
        scope.add(f"deviation_{reading.name}", block)
        start = load.valid.at(squares.stage) & load.last
        scope.drive(block, start=start, sum=sums.sum(reading), squares=squares, total=sums.total)
        return load.valid.pipe.enter(reading.name, block.deviation, squares.stage + block.latency)

    def on_frame(self, facts: Facts) -> Facts:
        rule, dropped_bits = _gain(self.config)
        if facts.outputs.constant is None:
            (gain,) = insert("noise_gain", GainOfOutputs(rule, self.device), outputs=facts.outputs)
        else:
            gain = self.host.scope.steady("noise_gain", Const(rule(facts.outputs.constant)))
        scales = {}
        for name in (field.name for field in numeric_fields(self.config)):
            product = multiply(f"scaled_spread_{name}", facts[f"spread_of_{name}"], gain)
            scale = product.shift_right(dropped_bits + 1)
            if facts.passed.constant is None:
                scale = choose(facts.passed, 0, scale).reg(f"scale_unless_passed_{name}")
            scales[f"scale_of_{name}"] = concat(Const(1, 1), scale)
        return facts.having(**scales)

    def on_output(self, scope: Scope, facts: Facts, beats: Beats) -> tuple[Facts, Beats]:
        config, numeric = self.config, numeric_fields(self.config)
        source = NormalSource(len(numeric), config.lanes, config.fixed_seed)
        scope.add("normal_source", source, lasting=True)
        scope.connect(source.seed.eq(self.host.seed))
        self.startup = source.warm_up

        beats = held_until("noise", beats, source.o.valid)
        assert beats.state is not None
        scales = {field: facts[f"scale_of_{field.name}"] for field in numeric}
        valid = beats.valid.at(max(each.stage for each in (beats.state, *scales.values())))
        scope.connect(source.o.ready.eq(valid.value & valid.pipe.advance))

        states = []
        for lane, state in enumerate(beats.state.split(config.lanes)):
            values = {field: field_of(state, field) for field in config.state_fields}
            for variate, (field, scale) in zip(source.o.payload[lane], scales.items(), strict=True):
                (values[field],) = insert(
                    f"noise_{field.name}_lane{lane}",
                    twin(NoiseAdder, field, len(scale), self.device),
                    value=values[field],
                    variate=valid.pipe.enter("variate", variate, valid.stage),
                    scale=scale,
                )
            states.append(state_of(list(values.values()), config.state_fields))
        return facts, dataclasses.replace(beats, state=concat(*states))


FEATURE = Feature(
    switches=(_ROUGHEN, _REGULARIZE),
    model=_Model,
    circuit=_Circuit,
    inward=Inward.MEASURE,
    outward=Outward.MOVE,
    decides="the size of the noise",
    settle=lambda config, *_: taking_moments(config, 2) if config.regularize else config,
    check=_check,
    reads=("state", "padding"),
    seeded=True,
    needs=SAMPLE_STATE,
)
