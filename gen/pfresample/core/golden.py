"""What a core delivers, frame by frame: the rules that hold around every method's model."""

import dataclasses
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..features.estimate import covariances
from ..features.feature import Inward
from ..features.floats import from_field
from ..model.flags import Flag
from ..model.frame import Frame
from ..model.survivors import Survivors
from ..numeric import blocks
from ..numeric.integers import Integers
from ..options.arguments import as_config, check_number, wrong_argument
from ..options.config import Config
from ..options.option import PORT
from .catalog import METHODS, features_of, inward
from .checked import as_rows, checked_fields, checked_frame, fields_by_frame
from .fields import added_ranges, depends_on_states, state_ranges
from .signature import status_ports
from .words import InternalWords, ListedWords, checked_seed

#: Gives the next so many random words.
WordSource = Callable[[int], Integers]


@dataclass(frozen=True, eq=False)
class Result:
    """One frame's output."""

    indices: Integers  #: the survivors, in the order in which they leave
    counts: Integers  #: each particle's number of copies
    #: The weight field of each output beat, or None if the output has no such field. Where it
    #: holds a binary32, these are float32.
    weights: Integers | None
    flags: Flag  #: `m_axis_tuser`, for a frame that ends with `tlast`
    total_weight: int
    min_cost: int | None
    words_used: int
    size: int  #: n, without any particles that the core added to fill a DMA beat
    #: With `state`, each field of each output beat, if the frame came with states.
    states: dict[str, Integers] = field(default_factory=dict)
    #: What features and the method say of the frame, by the names of the status ports.
    status: dict[str, int] = field(default_factory=dict)

    #: With `covariance`, that of each pair of numeric fields, by their two names.
    covariances: dict[tuple[str, str], int] = field(default_factory=dict)

    @property
    def means(self) -> dict[str, int]:
        """With `estimate`, the mean of each numeric field."""
        return self._by_field("mean_")

    @property
    def best(self) -> dict[str, int]:
        """With `best`, each field of the heaviest particle."""
        return self._by_field("best_")

    def _by_field(self, prefix: str) -> dict[str, int]:
        names = (name for name in self.status if name.startswith(prefix))
        return {name.removeprefix(prefix): self.status[name] for name in names}


class Model:
    """The golden model of one core, from reset on. Call it with each frame's weights or costs.

    With `rng="external"`, `words` are the words at the random port: an iterable, or a function
    that gives the next so many. With `seed="port"`, `seed` is the value at that port. A copy or a
    pickle goes on from the same random word.
    """

    def __init__(
        self,
        config: Config,
        *,
        words: Iterable[int] | WordSource | None = None,
        seed: int | None = None,
    ) -> None:
        config = as_config(config)
        if not (words is None or callable(words) or isinstance(words, Iterable)):
            raise wrong_argument("words", "an iterable or a function", words)
        if (words is not None) != (config.rng == "external"):
            raise InputError("The model takes `words` if, and only if, rng is 'external'.")
        seed = checked_seed(config, seed)
        self._config, self._status = config, status_ports(config)
        features = [(each, each.model(config, seed)) for each in features_of(config)]
        self._inward = [model for _, model in inward(features)]
        self._outward = [model for _, model in features]
        if words is None:
            self._draw: WordSource = InternalWords(config, seed)
        else:
            self._draw = words if callable(words) else ListedWords(words, config.word_bits)
        self._pairs = covariances.pairs(config) if config.covariance else {}
        self._extra_ranges, self._needs_states = added_ranges(config), depends_on_states(config)

    def __call__(
        self,
        frame: ArrayLike,
        *,
        outputs: int | None = None,
        states: Mapping[str, ArrayLike] | None = None,
        **fields: ArrayLike,
    ) -> Result:
        """Resamples a frame. With `outputs="port"`, `outputs` is the value at that port.

        `states` has the values of each field of `state`. Further keywords are the input's other
        fields, such as `auxiliary`.
        """
        return self._resampled(self._checked(frame, outputs, states, fields))

    def batch(
        self,
        frames: Iterable[ArrayLike],
        *,
        outputs: int | Iterable[int] | None = None,
        states: Mapping[str, Iterable[ArrayLike]] | None = None,
        **fields: Iterable[ArrayLike],
    ) -> list[Result]:
        """Resamples the rows of a matrix, or frames of any lengths, one after another.

        Each field has a row for each frame, and `outputs` one value or one for each. All are
        checked first, so a bad frame leaves the model as it was.
        """
        rows = as_rows("frames", frames)
        number, checked = len(rows), []
        for_each = outputs if isinstance(outputs, Iterable) else [outputs] * number
        at_port = as_rows("outputs", for_each, number)
        own = [None] * number if states is None else fields_by_frame("states", states, number)
        others = fields_by_frame("fields", fields, number)
        for row, arguments in enumerate(zip(rows, at_port, own, others, strict=True)):
            try:
                checked.append(self._checked(*arguments))
            except InputError as error:
                raise InputError(f"Frame {row}: {error}") from None
        return [self._resampled(frame) for frame in checked]

    def _checked(
        self,
        frame: ArrayLike,
        outputs: int | None,
        states: Mapping[str, ArrayLike] | None,
        fields: Mapping[str, ArrayLike],
    ) -> Frame:
        config = self._config
        inputs = checked_frame(config, frame, whole_beats=not config.pads)
        size, (outputs, flags) = len(inputs), _outputs(config, outputs)
        ranges = state_ranges(config)
        if states is None and self._needs_states:
            names = ", ".join(ranges)
            raise InputError(f"This core's result depends on `states`, with the fields {names}.")
        own = {} if states is None else checked_fields("state", states, ranges, size)
        extras = checked_fields("input", fields, self._extra_ranges, size)
        if padding := -size % config.lanes:
            inputs = np.append(inputs, [config.weight_format.zero] * padding)
            own, extras = (
                {name: np.append(values, [0] * padding) for name, values in each.items()}
                for each in (own, extras)
            )
        return Frame(
            inputs=inputs,
            weights=inputs,
            outputs=outputs,
            padding=padding,
            states=own,
            extras=extras,
            flags=flags,
        )

    def _resampled(self, frame: Frame) -> Result:
        config, method = self._config, METHODS[self._config.method]
        for feature in self._inward:
            feature.before(frame)
        total = frame.total
        frame.status.setdefault("total_weight", total)
        # A method's own status is zero in a frame that its model does not see.
        frame.status |= {name: 0 for name in method.ports(config) if name in self._status}
        count = method.words.count(config, frame.weights, frame.outputs) if method.words else 0
        fewer = (feature.words(frame, self._draw) for feature in self._outward)
        words = next((each for each in fewer if each is not None), None)
        frame.words = self._draw(count) if words is None else words

        if total == 0:
            frame.flags |= Flag.ALL_ZERO
        if frame.flags & (Flag.ALL_ZERO | Flag.PASSED):
            survivors = Survivors(np.arange(frame.outputs) % frame.size)
        else:
            survivors = method.model(config, frame)
        if survivors.states is None:
            states = {name: each[survivors.indices] for name, each in frame.states.items()}
            survivors = dataclasses.replace(survivors, states=states)
        for feature in self._outward:
            survivors = feature.after(frame, survivors)

        counts = np.bincount(survivors.indices, minlength=frame.size)
        weights = _weight_field(config, survivors, counts)
        if weights is not None and config.carries_inputs:
            weights = from_field(config, weights)
        return Result(
            indices=survivors.indices,
            counts=counts,
            weights=weights,
            flags=frame.flags,
            total_weight=frame.status["total_weight"],
            min_cost=frame.status.get("min_cost"),
            words_used=len(frame.words),
            size=frame.size - frame.padding,
            states=frame.states if config.output == "counts" else survivors.states or {},
            status=frame.status,
            covariances={
                (a.name, b.name): frame.status[port] for port, (a, b) in self._pairs.items()
            },
        )


def linear_weights(config: Config, inputs: ArrayLike) -> Integers:
    """w for a frame of a core's inputs. With `one_pass`, each is on the frame's final scale."""
    field = checked_frame(config, inputs, whole_beats=False)
    frame = Frame(inputs=field, weights=field, outputs=config.max_outputs)
    for feature in features_of(config):
        if feature.inward is Inward.DECODE:
            feature.model(config, 0).before(frame)
    return np.diff(blocks.cumulative(frame.weights, frame.drops), prepend=0)


def _outputs(config: Config, at_port: int | None) -> tuple[int, Flag]:
    if config.outputs != PORT:
        if at_port is not None:
            raise InputError("The model takes `outputs` only if the core's outputs is 'port'.")
        return config.outputs, Flag(0)
    if at_port is None:
        raise InputError("With outputs 'port', the model needs `outputs` for each frame.")
    check_number("outputs", at_port)
    valid = 0 < at_port <= config.particles and at_port % config.lanes == 0
    return (int(at_port), Flag(0)) if valid else (config.particles, Flag.BAD_OUTPUTS)


def _weight_field(config: Config, survivors: Survivors, counts: Integers) -> Integers | None:
    if not config.output_weight_bits:
        return None
    weights = survivors.weights
    if weights is None:
        weights = np.full(len(survivors.indices), config.equal_weight)
    if config.output == "indices":
        return weights
    # A particle with no copy has no weight to carry, except where all carry one constant.
    nothing = config.weight_format.zero if config.carries_inputs else 0
    dead = nothing if survivors.weights is not None else config.equal_weight
    per_particle = np.full(len(counts), dead)
    per_particle[survivors.indices] = weights
    return per_particle
