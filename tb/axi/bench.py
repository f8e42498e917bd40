"""The cocotb tests. They know the core only through the NAME.json that `CORE_JSON` names."""

import itertools
import json
import logging
import os
import random
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles
from cocotbext.axi import AxiStreamBus, AxiStreamSink, AxiStreamSource

from pfresample import Model, configure
from pfresample.numeric.integers import Integers, exact

from .ram import Ram

CORE = json.loads(Path(os.environ["CORE_JSON"]).read_text())
CONFIG = configure(**CORE["options"])

_FRAMES = 12
_CLOCK_NS = 10
FRAME_CLOCKS = CORE["startup_clocks"] + CORE["worst_case"]["clocks"] + CONFIG.particles
PATIENCE_NS = 40 * _FRAMES * FRAME_CLOCKS * _CLOCK_NS


def pack(port: str, **columns: Any) -> list[int]:
    """A number for each lane of each beat."""
    fields = CORE["fields"][port]["fields"]
    shifted = ([int(each) << f["offset"] for each in columns[f["name"]]] for f in fields)
    return [sum(parts) for parts in zip(*shifted, strict=True)]


def _pauses(share: float) -> Iterator[bool]:
    return (random.random() < share for _ in itertools.count())


def start(core: Any) -> Ram | None:
    """Starts the clock, with the core in reset. Returns its memory, if it has one."""
    core.rst.value = 1
    Clock(core.clk, _CLOCK_NS, "ns").start()
    if not CONFIG.memory:
        return None
    core.memory_rst.value, core.memory_base.value = 1, Ram.base
    return Ram(core, core.clk, core.memory_rst, active=True, size=CORE["memory_bytes"])


class Bench:
    def __init__(self, core: Any, gaps: float, stalls: float) -> None:
        self._core = core
        self.ram: Any = start(core)
        if self.ram:
            self.ram.pause(max(gaps, stalls) / 2)
        self.source = self._attach(AxiStreamSource, "s_axis", gaps)
        self.sink = self._attach(AxiStreamSink, "m_axis", stalls)
        external = CONFIG.rng == "external"
        self._words = self._attach(AxiStreamSource, "s_axis_random", gaps) if external else None

    def _attach(self, kind: Any, prefix: str, pauses: float) -> Any:
        logging.getLogger(f"cocotb.{CONFIG.name}.{prefix}").setLevel(logging.ERROR)
        bus = AxiStreamBus.from_prefix(self._core, prefix)
        lanes = CORE["fields"][f"{prefix}_tdata"]["lanes"]
        end = kind(bus, self._core.clk, self._core.rst, byte_lanes=lanes)
        end.set_pause_generator(_pauses(pauses))
        return end

    def _draw(self, count: int) -> Integers:
        """Gives the model and the core the same random words."""
        words = [random.getrandbits(CONFIG.word_bits) for _ in range(count)]
        if self._words and words:
            self._words.send_nowait(pack("s_axis_random_tdata", word=words))
        return exact(words, 1 << CONFIG.word_bits)

    async def reset(self, clocks: int = 2, *, memory: bool = False) -> None:
        self._core.rst.value = 1
        if memory:
            self._core.memory_rst.value = 1
        await ClockCycles(self._core.clk, clocks)
        for end in filter(None, (self.source, self.sink, self._words)):
            end.clear()
        self._core.rst.value = 0
        if self.ram:
            self._core.memory_rst.value = 0
        self._model = Model(CONFIG, words=self._draw if self._words else None)

    def send_frame(self, size: int | None = None) -> tuple[list[int], int]:
        """Queues a random frame. Returns the `tdata` and `tuser` that must come of it."""
        beats = CONFIG.particles // CONFIG.lanes
        size = size or CONFIG.lanes * random.choice([beats, random.randint(1, beats)])
        zeros = random.choice([0, 0, 0.5, 0.9, 1])
        weights = [
            0 if random.random() < zeros else random.getrandbits(CONFIG.weight_format.bits)
            for _ in range(size)
        ]
        states = [random.getrandbits(CONFIG.state_bits) for _ in range(size)]
        self.source.send_nowait(pack("s_axis_tdata", weight=weights, state=states))

        result = self._model(weights)
        if CONFIG.output == "indices":
            states = [states[index] for index in result.indices]
        fields = {"index": result.indices, "count": result.counts, "weight": result.weights}
        return pack("m_axis_tdata", state=states, **fields), int(result.flags)

    async def check_frames(self) -> None:
        for tdata, tuser in [self.send_frame() for _ in range(_FRAMES)]:
            frame = await self.sink.recv()
            assert (list(frame.tdata), frame.tuser) == (tdata, tuser)
        await ClockCycles(self._core.clk, FRAME_CLOCKS)
        assert self.sink.empty() and self.sink.idle(), "more came than was due"
        assert not (self.ram and self.ram.strays), "the core left its bytes"


@cocotb.test(timeout_time=PATIENCE_NS, timeout_unit="ns")
@cocotb.parametrize((("gaps", "stalls"), [(0, 0), (0.6, 0), (0, 0.6), (0.3, 0.3)]))
async def frames_match_the_model(core: Any, gaps: float, stalls: float) -> None:
    bench = Bench(core, gaps, stalls)
    await bench.reset()
    await bench.check_frames()


@cocotb.test(timeout_time=PATIENCE_NS, timeout_unit="ns")
async def a_reset_while_stalled_drops_every_frame(core: Any) -> None:
    bench = Bench(core, gaps=0, stalls=1)
    await bench.reset()
    for _ in range(CONFIG.banks + 1):
        bench.send_frame()
    await ClockCycles(core.clk, 3 * FRAME_CLOCKS)
    assert core.m_axis_tvalid.value == 1, "tvalid must not wait for tready"
    await bench.reset()
    bench.sink.set_pause_generator(_pauses(0.3))
    await bench.check_frames()
