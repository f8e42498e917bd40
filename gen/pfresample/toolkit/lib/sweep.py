"""The counter that is the source of a pipeline's beats."""

from amaranth.hdl import Value
from amaranth.lib import stream

from .arithmetic import has_reached
from .pipeline import Source, Staged
from .scope import Scope


class Sweep:
    """Counts from 0 to `end`, `laps` times, then stops. Latency: 0. Throughput: a beat a clock.

    It begins a pipeline, at stage `start`. It waits while `go` is low, while that pipeline's
    source has no room, and where `draw` needs a word that has not come. It starts again with its
    scope's `restart`.
    """

    def __init__(
        self, name: str, scope: Scope, end: Staged, laps: int = 1, *, start: int = 0
    ) -> None:
        scope.refuse_condition(name)
        m, room = scope.m, scope.signal(f"{name}_room", init=1)
        pipe = scope.pipeline(name, start, Source(room, start))
        position = scope.signal(f"{name}_position", len(end))
        lap = scope.signal(f"{name}_lap", range(laps))
        finished = scope.signal(f"{name}_finished")
        self.go = scope.signal(f"{name}_go", init=1)
        self._supplied = scope.signal(f"{name}_supplied", init=1)
        self._due = self.go & room & ~finished
        if pipe.clear is not None:
            self._due &= ~pipe.clear

        self.valid = pipe.enter_valid(self._due & self._supplied).named(f"{name}_valid")
        self.position = pipe.enter(f"{name}_position", position)
        self.last = has_reached(self.position, pipe.enter(name, end.value)).named(f"{name}_last")
        self.lap = pipe.enter(f"{name}_lap", lap)

        with m.If(pipe.advance & self.valid.value):
            m.d.sync += position.eq(position + 1)
            with m.If(self.last.value):
                m.d.sync += finished.eq(lap == laps - 1)
                if laps > 1:
                    m.d.sync += [position.eq(0), lap.eq(lap + 1)]
        if pipe.clear is not None:
            with m.If(pipe.clear):
                m.d.sync += [position.eq(0), lap.eq(0), finished.eq(0)]

    def in_lap(self, lap: int) -> Staged:
        """`valid`, for the beats of one lap."""
        return (self.valid & (self.lap == lap)).named(f"lap{lap}_valid")

    def draw(self, words: stream.Interface, when: Value | int = 1) -> Staged:
        """Gives a beat of `words` to each beat of the sweep for which `when` is high."""
        pipe = self.valid.pipe
        pipe.scope.refuse_condition("A draw of words")
        pipe.scope.connect(
            self._supplied.eq(words.valid | (when == 0)),
            words.ready.eq(pipe.advance & self._due & when),
        )
        return pipe.enter("word", words.payload)
