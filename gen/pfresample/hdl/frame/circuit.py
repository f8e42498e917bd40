"""The base of every method's circuit."""

from abc import ABCMeta, abstractmethod

from amaranth.hdl import Const, Signal, Value
from amaranth.lib import stream, wiring

from ...options.config import Config
from ...toolkit.devices import DEVICES
from ...toolkit.lib.block import Block
from ...toolkit.lib.pipeline import Pipeline, Source, Staged, choose, concat
from ...toolkit.lib.sweep import Sweep
from ..randomness.supply import WordSupply, generated, registered, rewound
from .conversion import converted
from .gather import gather
from .inlet import Inlet
from .special import unless_special
from .store import stored_word
from .values import Beats, Facts


class Circuit(Block, metaclass=ABCMeta):
    """A resampling method's circuit. It stores frames, and resamples one at a time.

    A subclass writes `resample`. Stage zero is the first clock of `running`, and the latency counts
    from there. Between frames its pipelines are cleared and its children reset, so that nothing
    need restart itself.
    """

    def __init__(self, config: Config, inlet: Inlet) -> None:
        between_frames = Signal()
        super().__init__(inlet.members(config), DEVICES[config.device], between_frames)
        self.connect(between_frames.eq(~self.running))
        self.config, self.inlet = config, inlet
        #: The frame being written, which may be the next one.
        self.load = inlet.load.inside(self, "loading")
        self.arrival = inlet.arrival.inside(self, "arriving") if inlet.arrival else None
        #: The frame being resampled.
        self.frame = Facts(inlet.facts.adopt(self.facts, Pipeline(self, Const(1))))
        #: Clocks from a reset until the stated times hold.
        self.startup = 0
        self._has_words = False

        beats = self.resample()
        beats = beats if beats.finished else self.finish(converted(config, self.frame, beats))
        self.clocks = beats.clocks
        self.latency = self.send(self.o, beats.valid, **beats.fields())
        #: Where the beats of `o` can be paused, if anywhere.
        self.source: Source | None = None
        if source := beats.valid.pipe.source:
            self.connect(source.room.eq(self.room))
            self.source = Source(self.room, source.stage)

    @abstractmethod
    def resample(self) -> Beats:
        """Builds the method. An all-zero frame must be its slowest, and must give M copies.

        In that frame and in one that passed the ESS test, only the number of copies matters.
        """

    def stored(self, field: str, position: Staged) -> Staged:
        """Keeps a field of every particle in a RAM of its own, and reads the beat at `position`."""
        data = concat(*self.load.fields[field])
        return stored_word(f"{field}s", self.load, data, self.frame, position).named(field)

    def particles(self, laps: int = 1) -> tuple[Sweep, Staged]:
        """A sweep over the frame, and each particle's weight."""
        sweep = Sweep("particle", self, self.frame.last_beat, laps)
        return sweep, self.stored("weight", sweep.position)

    def places(self) -> Sweep:
        """A sweep over the beats of the output."""
        return Sweep("place", self, self.frame.last_output_beat)

    def generator(self) -> WordSupply:
        """The words of `--rng internal`."""
        config = self.config
        bits = config.word_bits * config.words_per_beat
        return registered(self, generated(self, bits, config.fixed_seed, self.seed))

    def words(self) -> stream.Interface:
        """The core's random words, from its port or from a generator."""
        self.refuse_condition("The source of random words")
        if self._has_words:
            raise ValueError("A circuit has one stream of random words. Ask for it only once.")
        config, self._has_words = self.config, True
        if config.rng == "external":
            words = registered(self, WordSupply(wiring.flipped(self.random), 0))
        else:
            words = self.generator()
        if config.ends_early:
            # More than the stages from a word to its survivor's cut, in any engine.
            in_flight = min(config.max_outputs, 48 + 5 * config.index_bits)
            words = rewound(self, words, in_flight, self.spent, self.retired)
        self.startup += words.startup
        return words.stream

    def word_per_beat(self, sweep: Sweep, when: Value | int = 1) -> Staged:
        """New words for each beat of the sweep for which `when` is high."""
        return sweep.draw(self.words(), when)

    def word_per_frame(self, go: Signal) -> Staged:
        """The frame's one beat of words. `go` is low until it has come."""
        spent = Pipeline(self, Const(1)).enter_valid(self.retired)
        if self.device.deep_pipelines:
            # The outlet is far away, and a clock passes before the next frame can start.
            spent = spent.reg("word_spent")
        words = self.words()
        self.connect(go.eq(words.valid), words.ready.eq(spent.value))
        return self.steady("word", words.payload)

    def counted(
        self,
        valid: Staged,
        last: Staged,
        count: Staged,
        *,
        weight: Staged | None = None,
        index: Staged | None = None,
        passes: int = 1,
    ) -> Beats:
        """The result of a method that counts each particle's copies in the last of its `passes`.

        With `index`, the entries need not be every particle in turn. Latency: 1.
        """
        as_counts, frame = self.config.output == "counts", self.frame

        def clocks(size: int, outputs: int) -> int:
            return passes * size + (0 if as_counts else outputs - 1)

        if index is not None or not as_counts:
            at_end = choose(last.at(count.stage), frame.outputs, 0)
            count = choose(frame.special, choose(frame.all_zero, at_end, 1), count)
        count = count.fit(self.config.count_bits).reg("count")
        if index is not None:
            valid = valid & ((count != 0) | last)
        return Beats(valid=valid, last=last, index=index, count=count, weight=weight, clocks=clocks)

    def finish(self, beats: Beats) -> Beats:
        """Overrides the result of a special frame, and adds what each survivor carries."""
        beats = unless_special(self.config, self.frame, beats)
        if self.arrival is None:
            return beats
        assert beats.index is not None
        words = self.arrival.fields["carried"]
        found = gather("states", self.arrival, words, self.frame, beats.index)
        return self.inlet.unpacked(beats, found)
