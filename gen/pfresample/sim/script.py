"""The description of a stimulus, which is the same for every simulator."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from numpy.typing import ArrayLike


@dataclass(frozen=True)
class Traffic:
    """How the core's neighbours behave. Each chance is per clock, in 256ths."""

    gaps: int = 0  #: the source offers no weight
    stalls: int = 0  #: the receiver is not ready
    word_gaps: int = 0  #: the source offers no random word; a channel of the memory pauses
    burst_bits: int = 0  #: each draw holds for 2**burst_bits clocks; at most 8
    ready_after_valid: bool = False  #: the receiver waits for `tvalid`, as AXI allows


FULL_SPEED = Traffic()


@dataclass(frozen=True, eq=False)
class Frame:
    """A frame to send. Its traffic holds from its first beat to the next frame's."""

    weights: ArrayLike  #: or costs
    #: The input's other fields, such as the opaque `state`. Those not given are random.
    fields: Mapping[str, ArrayLike] = field(default_factory=dict)
    outputs: int | None = None  #: the value at the `outputs` port; the frame's size if not given
    tlast: bool = True  #: only a frame of N weights can go without
    traffic: Traffic = FULL_SPEED
    from_idle: bool = False  #: wait until the core is idle
    #: Close the loop through a pipeline this deep; 0 is a wire. The frame's beats are then the
    #: last frame's output beats, with their states and with `weights`, repeated as needed.
    loop_depth: int | None = None
    #: With `tracks`, so many frames are in the loop, and this one's parent is that many back. The
    #: first of them must enter an idle core, and each must be sent with `holds`.
    circling: int = 1
    holds: bool = False  #: the receiver takes nothing while the frame enters
    track: int | None = None  #: its parent's in a loop, and otherwise random, if not given
    cut: int | None = None  #: send only this many beats; a `Reset` must follow

    @property
    def waits(self) -> bool:
        """A frame in a loop cannot wait for its parents to leave."""
        return self.from_idle and self.loop_depth is None

    @property
    def at_full_speed(self) -> bool:
        return self.traffic == FULL_SPEED and self.loop_depth is None and not self.holds


@dataclass(frozen=True, eq=False)
class Reset:
    """A reset. A script that does not begin with one gets the default."""

    delay: int | None = None  #: clocks after the last beat, or None to let all frames leave
    clocks: int = 1
    seed: int = 1  #: the value at the `seed` port
    words: Sequence[int] | None = None  #: the only random words on offer until the next reset
    extreme_words: bool = False  #: mix zeros and all-ones among the words that are not given


Script = Iterable[Frame | Reset]
