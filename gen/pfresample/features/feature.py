"""`Feature`, which describes a feature, and the base classes of its model and its circuit."""

import enum
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field

from amaranth.hdl import Value

from ..hdl.frame.totals import add_up
from ..hdl.frame.values import Beats, Facts, Load
from ..hdl.states.moments import Moments
from ..methods.method import Method, Port
from ..model.flags import Flag
from ..model.frame import Frame
from ..model.survivors import Survivors
from ..numeric.integers import Integers
from ..options.config import Config
from ..options.option import Option
from ..toolkit.lib.scope import Scope


class Inward(enum.IntEnum):
    """The order in which a frame meets the features on its way to the method."""

    ARRIVE = enum.auto()  #: what looks at the input as it is
    DECODE = enum.auto()  #: from the input's format to linear weights
    SCALE = enum.auto()  #: a common factor on those weights
    MEASURE = enum.auto()  #: figures of the weighted frame
    REWEIGH = enum.auto()  #: from the weights to those that the method draws by
    TEST = enum.auto()  #: whether to resample at all


class Outward(enum.IntEnum):
    """The order in which survivors meet the features. Options are settled in this order too."""

    NOTHING = enum.auto()  #: for a feature that acts only on the way in
    WEIGH = enum.auto()  #: giving each survivor a weight
    CUT = enum.auto()  #: ending the output early
    SCALE = enum.auto()  #: the weights that leave
    MOVE = enum.auto()  #: the states that leave
    FLAG = enum.auto()  #: what is known only as the last beat leaves


class FeatureModel:
    """A feature's part of a golden model, from a reset on. `seed` is for its generators."""

    def __init__(self, config: Config, seed: int | None) -> None:
        self.config, self.seed = config, seed

    def before(self, frame: Frame) -> None:
        """Acts before the method."""

    def words(self, frame: Frame, draw: Callable[[int], Integers]) -> Integers | None:
        """For a feature that ends a frame early: the only words that the method gets."""
        return None

    def after(self, frame: Frame, survivors: Survivors) -> Survivors:
        return survivors


@dataclass(frozen=True, kw_only=True)
class Host:
    """The core around a feature's circuit."""

    scope: Scope
    method: Method
    arrival: Load  #: the frame as it enters, with all its fields
    seed: Value  #: the port of `--seed port`
    ends: Value  #: high in the clock in which a frame's last beat leaves
    #: Gives the one set of sums over the states that all features of `Inward.MEASURE` share.
    moments: Callable[[Load], Moments]
    #: Stores a frame, wherever the core keeps frames, and gives it again for a second pass.
    replay: Callable[..., Load]


class FeatureCircuit:
    """A feature's part of a core. Each hook is called once, and does nothing until overridden."""

    #: Clocks from a reset until its stated times hold.
    startup = 0

    def __init__(self, config: Config, host: Host) -> None:
        self.config, self.host, self.device = config, host, host.scope.device

    def on_load(self, load: Load) -> Load:
        """Acts while the frame is written. It may add facts."""
        return load

    def on_frame(self, facts: Facts) -> Facts:
        """Adds facts that follow from others. They are steady."""
        return facts

    def on_output(self, scope: Scope, facts: Facts, beats: Beats) -> tuple[Facts, Beats]:
        """Acts while the survivors leave, in a scope that restarts between frames.

        A fact that it adds must hold with the last beat.
        """
        return facts, beats

    def before_reweighing(self, load: Load) -> Load:
        """Takes the status `total_weight` now, before a feature changes the weights."""
        if not self.config.status or "total_weight" in load.facts:
            return load
        return load.having(total_weight=add_up(load, self.config.total_bits).facts.total)


@dataclass(frozen=True, kw_only=True)
class Feature:
    """Something that goes around any method: its options, model, circuit and needs."""

    switches: tuple[Option, ...]  #: options of which any one turns it on
    settings: tuple[Option, ...] = ()  #: options that need it on
    model: Callable[[Config, int | None], FeatureModel]
    circuit: Callable[[Config, Host], FeatureCircuit]
    inward: Inward = Inward.TEST
    outward: Outward = Outward.NOTHING
    #: What it decides, as a phrase. Two features with the same phrase cannot both be on.
    decides: str | None = None

    #: Whether a closed loop needs it. Its switch is then on, unless the user turns it off.
    by_default: Callable[[Config, Method], bool] = lambda config, method: False
    #: Fills in what depends on other options. It gets the names of those that the user gave.
    settle: Callable[[Config, Method, Collection[str]], Config] = lambda config, *_: config
    #: Refuses what it cannot honour, once every feature has settled.
    check: Callable[[Config, Method], None] = lambda config, method: None
    #: The widths of the fields that it adds to each particle.
    inputs: Callable[[Config], Mapping[str, int]] = lambda config: {}
    #: A status port shows the frame's fact of the same name.
    ports: Callable[[Config], Mapping[str, Port]] = lambda config: {}
    #: Each is the frame's fact, or the beats' carried field, that has its name in small letters.
    flags: tuple[Flag, ...] = ()

    reads: tuple[str, ...] = ()  #: the input's fields that `on_load` needs, beside the weight
    carries: tuple[str, ...] = ()  #: those that `on_output` needs with each survivor
    seeded: bool = False  #: it has a generator of its own, and so takes `--seed` with any method
    #: For tests: options without which it cannot be built. `state` is there if it reads states.
    needs: Mapping[str, object] = field(default_factory=dict)

    @property
    def options(self) -> tuple[Option, ...]:
        return (*self.switches, *self.settings)

    def is_on(self, config: Config) -> bool:
        return any(getattr(config, switch.name) for switch in self.switches)
