"""KLD sampling: a frame ends once it has enough survivors for the bins that they cover."""

import dataclasses
import functools
from collections.abc import Callable, Collection
from decimal import Decimal
from fractions import Fraction
from statistics import NormalDist

import numpy as np
from amaranth.hdl import Const

from ..hdl.bins.climber import Climber
from ..hdl.bins.keys import bucket_of, key_of
from ..hdl.bins.visits import Visits
from ..hdl.frame.load_port import LoadBeat
from ..hdl.frame.values import Beats, Facts
from ..methods.built_in import built_in
from ..methods.method import Method
from ..model.bins import key_bits, keys
from ..model.flags import Flag
from ..model.frame import Frame
from ..model.survivors import scaled_words
from ..numeric.hashing import BUCKET_BITS, buckets
from ..numeric.integers import Integers
from ..numeric.kld import Staircase, bound
from ..options.bins import BINS, axes, check_bins
from ..options.config import Config
from ..options.numbers import SAMPLE_STATE
from ..options.option import Option, decimal, integer, refuse, require
from ..toolkit.lib.block import insert
from ..toolkit.lib.folds import ordinal, sticky
from ..toolkit.lib.scope import Scope
from .feature import Feature, FeatureCircuit, FeatureModel, Outward

# A mode with 1 % of the weight then has no survivor in under 1 % of frames.
_USUAL_MINIMUM = 500


def _quantile(value: object) -> Decimal:
    """Past 6, the bound would fall as the bins grow."""
    try:
        return decimal("1", "6", places=6)(value)
    except ValueError as expected:
        raise ValueError(f"a normal quantile, {expected}{_meant(value)}") from None


def _meant(value: object) -> str:
    """The quantile for what looks like a probability: of either tail, or in percent."""
    try:
        number = float(str(value))
    except ValueError:
        return ""
    chance = number / 100 if 50 <= number < 100 else number
    if not 1e-15 < chance < 1:
        return ""
    confidence = max(chance, 1 - chance)
    quantile = NormalDist().inv_cdf(confidence)
    return f", and not a probability (for a confidence of {confidence:.15g} it is {quantile:.3f})"


@functools.lru_cache(maxsize=16)
def limits(config: Config) -> tuple[int, ...]:
    """For each number of bins that a frame can cover, from 0, the survivors at which it ends."""
    most, error, quantile = config.max_outputs, Fraction(config.kld), Fraction(config.kld_z)
    most_bins = min(most, config.particles, 1 << min(key_bits(config), BUCKET_BITS))
    found = [config.min_outputs]
    while len(found) <= most_bins and found[-1] < most:
        found.append(min(max(bound(len(found), error, quantile), config.min_outputs), most))
    return (*found, *[most] * (most_bins + 1 - len(found)))


def _settle(config: Config, method: Method, given: Collection[str]) -> Config:
    _check(config, method)
    if not config.min_outputs and config.max_outputs <= _USUAL_MINIMUM:
        require(
            "--min-outputs",
            f"--kld with at most {config.max_outputs} survivors",
            f"the usual {_USUAL_MINIMUM} would never end a frame early. With R, a mode that has a "
            "share p of the weight is lost with a chance of about (1 - p)**R",
        )
    return config.settled(min_outputs=config.min_outputs or _USUAL_MINIMUM, ends_early=True)


def _check(config: Config, method: Method) -> None:
    if not method.independent_draws:
        able = " or ".join(name for name, each in built_in().items() if each.independent_draws)
        reason = f"the first survivors of {method.name} are no independent draws from the frame"
        refuse("--kld", f"{reason}; it needs --method {able}")
    check_bins(config, "--kld")
    if config.lanes > 1:
        refuse("--kld", "a frame can end at any survivor, and with --lanes a beat is never partial")
    if config.max_outputs < 2:
        refuse("--kld", "it gives two survivors at least, and --outputs is 1")
    if (config.min_outputs or 0) > config.max_outputs:
        refuse("--min-outputs", f"a frame has at most {config.max_outputs} survivors")


class _Model(FeatureModel):
    def words(self, frame: Frame, draw: Callable[[int], Integers]) -> Integers | None:
        config, total = self.config, frame.total
        bins = buckets(keys(config, frame), key_bits(config))
        if not total or Flag.PASSED in frame.flags:
            return None
        sums, limit = np.cumsum(frame.weights), limits(config)
        covered: set[int] = set()
        drawn, survivors = [], 0
        # The limit never falls, so every word up to the present one is needed.
        while (missing := min(limit[len(covered)], frame.outputs) - survivors) > 0:
            drawn.append(draw(missing))
            points = scaled_words(drawn[-1], total, config.word_bits)
            covered.update(bins[np.searchsorted(sums, points, side="right")].tolist())
            survivors += missing
        return np.concatenate(drawn)


class _Circuit(FeatureCircuit):
    def on_output(self, scope: Scope, facts: Facts, beats: Beats) -> tuple[Facts, Beats]:
        config, arrival, grid = self.config, self.host.arrival, axes(self.config)
        assert beats.state is not None
        loaded = bucket_of("loaded_bin", key_of(arrival.fields["state"][0], grid))
        visits = Visits(len(loaded), 1 << len(arrival.bank), self.device)
        LoadBeat(arrival.valid, arrival.bank, loaded, loaded[:0]).feed(visits)
        covered = bucket_of("bin", key_of(beats.state, grid))
        (first,) = insert("visits", visits, valid=beats.valid, bank=facts.bank, bin=covered)
        (limit,) = insert("kld_limit", Climber(Staircase.of(limits(config))), rises=first)

        survivors = ordinal("survivors", config.count_bits, beats.valid.at(limit.stage - 1)).after
        enough = ((survivors >= limit) & ~facts.all_zero & ~facts.passed).reg("enough")
        ended = sticky("ended", beats.valid & enough).before
        valid = (beats.valid & ~ended).named("kept")
        spent = scope.signal("spent")
        scope.update(spent, valid.value & valid.pipe.advance, Const(1))
        beats = dataclasses.replace(beats, valid=valid, last=(beats.last | enough).named("last"))
        return facts.having(spent=scope.steady("spent", spent)), beats


FEATURE = Feature(
    switches=(
        Option(
            "kld",
            "EPS",
            decimal("0.0001", "10", places=6),
            "End a frame of independent draws once they bound the divergence over --bins by EPS.",
            samples=("0.75", "2.5", "0.05"),
        ),
    ),
    settings=(
        Option(
            "kld_z",
            "Z",
            _quantile,
            "--kld: the confidence of the bound, as a normal quantile. It is not a probability.",
            default=Decimal("2.326"),
            samples=("1", "3.09"),
        ),
        Option(
            "min_outputs",
            "R",
            integer(2, 1 << 30),
            "--kld: the fewest survivors.",
            default_rule=f"{_USUAL_MINIMUM}; required where M is no more",
            samples=(2, 3),
        ),
        BINS,
    ),
    model=_Model,
    circuit=_Circuit,
    outward=Outward.CUT,
    settle=_settle,
    needs=SAMPLE_STATE | {"bins": "x:7,theta:6", "min_outputs": "2"},
)
