"""The records of the bench for AXI4-Stream."""

import enum
from collections.abc import Collection, Sequence

from ..core.signature import status_ports
from ..options.config import Config
from ..shell.layout import Layout
from ..shell.ports import stream_ports
from ..toolkit.design import Port
from ..toolkit.simulators.records import Record, whole_bytes

#: The status ports that hold for every beat of a frame. The others hold with its last beat.
STEADY_STATUS = ("total_weight", "min_cost")


class Action(enum.IntEnum):
    BEAT = 0  #: offer `data` until it is taken
    WAIT = 1  #: wait `count` clocks
    DRAIN = 2  #: wait until every frame has left, then `count` clocks
    RESET = 3  #: one clock of reset; `data` is the seed and `count` the watchdog's limit


class Mark(enum.IntFlag):
    """What a step says about its beat and about the receiver."""

    TLAST = 1
    ENDS_FRAME = 2
    LOOPED = 4
    READY_AFTER_VALID = 8
    HOLDS_OUTPUT = 16


class Event(enum.IntFlag):
    """What the bench saw in one clock."""

    DELIVERED = 1  #: an output beat was taken
    FRAME_IN = 2  #: a frame's last weight was taken
    UNSTEADY = 4  #: a stalled output beat changed or was withdrawn
    HUNG = 8
    UNKNOWN = 16  #: the simulator saw X or Z; the rest of the record marks those bits
    MISUSED_MEMORY = 32

    FAULTS = UNSTEADY | HUNG | UNKNOWN | MISUSED_MEMORY


def field_bytes(layout: Layout) -> dict[str, slice]:
    """Where each field lies among the bytes of a lane."""
    return {
        field.name: slice(field.offset // 8, field.offset // 8 + whole_bytes(field.bits))
        for field in layout.fields
    }


class StreamRecords:
    """The records for a design with these ports.

    `status` names the outputs that go with a beat. Those `at_last` hold only in a frame's last.
    """

    def __init__(self, ports: Sequence[Port], status: Collection[str], at_last: list[str]) -> None:
        self.ports, self.at_last = ports, at_last
        sizes = {port.name: whole_bytes(port.bits) for port in ports}
        self.step = Record(
            action=1,
            marks=1,
            gaps=1,
            stalls=1,
            word_gaps=1,
            burst_mask=1,
            loop_depth=1,
            **({"track": 1, "older_frames": 1} if "s_axis_tid" in sizes else {}),
            count=5,  # of a beat, the value at the `outputs` port
            data=max(sizes["s_axis_tdata"], sizes.get("seed", 0)),
        )
        self.word = Record(present=1, data=sizes.get("s_axis_random_tdata", 0))
        shown = [*(f"m_axis_t{name}" for name in ("data", "last", "user", "id")), *status]
        #: An output beat. Its fields have the names of their ports.
        self.beat = Record(**{name: sizes[name] for name in shown if name in sizes})
        # `handshakes` is there only so that a simulator can look for X in it.
        self.event = Record(kind=1, handshakes=1, clock=6, beat=self.beat.size)


class Records(StreamRecords):
    """The records of one core's bench. With DMA, a CPU reads all status at a frame's end."""

    def __init__(self, config: Config) -> None:
        status = status_ports(config)
        at_last = [name for name in status if config.bus == "dma" or name not in STEADY_STATUS]
        super().__init__(stream_ports(config), status, at_last)
