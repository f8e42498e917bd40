"""A DMA core among cocotbext-axi's parts. It is known only through its bundle's Python driver."""

import itertools
import json
import logging
import os
import random
import types
from collections import deque
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
from cocotb.clock import Clock
from cocotb.task import bridge, resume
from cocotb.triggers import ClockCycles
from cocotbext.axi import (
    AxiLiteBus,
    AxiLiteMaster,
    AxiResp,
    AxiStreamBus,
    AxiStreamFrame,
    AxiStreamSink,
    AxiStreamSource,
)
from numpy.typing import NDArray

from pfresample import Model, configure
from pfresample.bundle.drivers import python_driver
from pfresample.core.signature import added_inputs
from pfresample.numeric.integers import Integers, exact

from .ram import Ram

CORE = json.loads(Path(os.environ["CORE_JSON"]).read_text())
CONFIG = configure(**CORE["options"])
DRIVER: Any = types.ModuleType("driver")
exec(python_driver(CONFIG), vars(DRIVER))

CLOCK_NS = 10
FRAME_CLOCKS = CORE["startup_clocks"] + CORE["worst_case"]["clocks"] + CONFIG.particles

_FIELD_BITS = {field["name"]: field["bits"] for field in CORE["fields"]["s_axis_tdata"]["fields"]}

Structs = NDArray[Any]
T = TypeVar("T")


def pauses(share: float) -> Iterator[bool]:
    return (random.random() < share for _ in itertools.count())


def _random_values(name: str, count: int) -> list[Any]:
    kind, bits = DRIVER.PARTICLE[name], _FIELD_BITS[name]
    if kind.kind == "f":
        return [random.random() for _ in range(count)]
    values = [random.getrandbits(bits) - (kind.kind == "i") * 2 ** (bits - 1) for _ in range(count)]
    if kind.shape:
        return [np.frombuffer(value.to_bytes(kind.itemsize, "little"), "<u8") for value in values]
    return values


def random_particles(count: int) -> Structs:
    """With noise in the padding, and some weights of zero."""
    noise = bytearray(random.randbytes(count * DRIVER.PARTICLE.itemsize))
    particles = np.frombuffer(noise, DRIVER.PARTICLE)
    for name in _FIELD_BITS:
        particles[name] = _random_values(name, count)
    zeros = random.choice([0, 0, 0.5, 1])
    weightless = [random.random() < zeros for _ in range(count)]
    _raw_weights(particles)[weightless] = CONFIG.weight_format.zero
    return particles


def close_particles(weights: list[float]) -> Structs:
    """Their states lie close together and far from 0, so that padding would show in a spread."""
    particles = random_particles(len(weights))
    DRIVER.weigh(particles, weights)
    for field in CONFIG.state_fields:
        if field.numeric:
            middle, reach = field.highest * 3 // 4, min(field.highest // 8, 40)
            particles[field.name] = [middle + random.randint(-reach, reach) for _ in weights]
    return particles


def _raw_weights(particles: Structs) -> Integers:
    return particles["weight"].view(f"<u{DRIVER.PARTICLE['weight'].itemsize}")


class System:
    """Sends frames, and holds the results and the status of each to the model."""

    def __init__(self, core: Any, gaps: float, stalls: float) -> None:
        self.core = core
        core.aresetn.value = 0
        Clock(core.aclk, CLOCK_NS, "ns").start()
        self.source = self._attach(AxiStreamSource, AxiStreamBus, "s_axis")
        self.sink = self._attach(AxiStreamSink, AxiStreamBus, "m_axis")
        self.lite = self._attach(AxiLiteMaster, AxiLiteBus, "s_axil")
        self.streams = [self.source, self.sink]
        if CONFIG.rng == "external":
            self.streams.append(self._attach(AxiStreamSource, AxiStreamBus, "s_axis_random"))
        write, read = self.lite.write_if, self.lite.read_if
        for end in (*self.streams, write.aw_channel, write.w_channel, read.ar_channel):
            end.set_pause_generator(pauses(gaps))
        for end in (self.sink, write.b_channel, read.r_channel):
            end.set_pause_generator(pauses(stalls))
        self._buffer = {}
        if CONFIG.memory:
            size = CORE["memory_bytes"]
            self.ram = Ram(core, core.aclk, core.aresetn, active=False, size=size)
            self.ram.pause(gaps)
            buffer = types.SimpleNamespace(device_address=Ram.base, nbytes=size, flush=lambda: None)
            self._buffer = {"memory": buffer}
        self.due_results: deque[Structs] = deque()
        self.due_status: deque[dict[str, float]] = deque()

    def _attach(self, kind: Any, bus: Any, prefix: str) -> Any:
        logging.getLogger(f"cocotb.{CONFIG.name}.{prefix}").setLevel(logging.ERROR)
        core = self.core
        return kind(bus.from_prefix(core, prefix), core.aclk, core.aresetn, False)

    @resume
    async def read(self, offset: int) -> int:
        answer = await self.lite.read(offset, 4)
        assert answer.resp == AxiResp.OKAY
        return int.from_bytes(answer.data, "little")

    @resume
    async def write(self, offset: int, word: int) -> None:
        assert (await self.lite.write(offset, word.to_bytes(4, "little"))).resp == AxiResp.OKAY

    async def software(self, function: Callable[..., T], *arguments: Any) -> T:
        """Runs a function of the driver, which blocks while the simulation goes on."""
        return await bridge(function)(*arguments)

    async def hard_reset(self, dma: Any = None) -> None:
        self.core.aresetn.value = 0
        await ClockCycles(self.core.aclk, 1)
        self.core.aresetn.value = 1
        self.restart(seed=1)
        self.outputs = CONFIG.max_outputs
        await ClockCycles(self.core.aclk, 1)
        self.driver = await self.software(lambda: DRIVER.Driver(self, dma, **self._buffer))

    async def soft_reset(self) -> None:
        """Stops the streams, as software must, and resets with a new seed."""
        seed = random.getrandbits(64)
        for end in self.streams:
            end.assert_reset(True)
        if CONFIG.seed == "port":
            await self.software(self.driver.write, "seed", seed)
        await self.software(self.driver.reset)
        for end in self.streams:
            end.assert_reset(False)
        self.restart(seed)

    def restart(self, seed: int) -> None:
        """Forgets all that was under way, as the core does in a reset."""
        for queue in (*self.streams, self.due_results, self.due_status):
            queue.clear()
        self._frames = 0
        self._model = Model(
            CONFIG,
            words=self._draw if CONFIG.rng == "external" else None,
            seed=seed if CONFIG.seed == "port" else None,
        )

    def _draw(self, count: int) -> Integers:
        words = np.zeros(count, DRIVER.WORD)
        words["word"] = [random.getrandbits(CONFIG.word_bits) for _ in range(count)]
        if count:
            self.streams[-1].send_nowait(words.tobytes())
        return exact(words["word"].tolist(), 1 << CONFIG.word_bits)

    def expect(self, particles: Structs, track: int = 0) -> None:
        """The model's turn. It gets the frame as it was sent, even if that ends within a beat."""
        outputs = self.outputs if CONFIG.outputs == "port" else None
        fields = {name: particles[name] for name in added_inputs(CONFIG)}
        states = {field.name: particles[field.name] for field in CONFIG.state_fields}
        result = self._model(particles["weight"], outputs=outputs, states=states or None, **fields)
        # The model is not given an opaque state, which is 0 in the lanes that the core filled.
        filled = np.zeros(len(result.counts), DRIVER.PARTICLE)
        filled[: len(particles)] = particles
        parents = filled if CONFIG.output == "counts" else filled[result.indices]
        own = {"index": result.indices, "count": result.counts, "weight": result.weights}
        own |= result.states
        results = np.zeros(len(parents), DRIVER.RESULT)
        for name in DRIVER.RESULT.names:
            results[name] = own[name] if name in own else parents[name]
        known = {"number": self._frames, "results": len(results), "flags": int(result.flags)}
        known["track"] = track
        status: dict[str, float] = {}
        for register in DRIVER.STATUS:
            name = register.removeprefix("frame_")
            status[name] = (known | result.status)[name]
            if DRIVER.REGISTERS[register][2] == "f":
                status[name] = np.uint32(status[name]).view(np.float32).item()
        self.due_results.append(results)
        self.due_status.append(status)
        self._frames += 1

    async def send_frame(self) -> None:
        if CONFIG.outputs == "port" and random.random() < 0.3:
            await self.source.wait()
            self.outputs = random.randint(0, CONFIG.particles)
            # Past the driver, which would refuse an M that the core has to correct.
            await self.software(self.write, DRIVER.REGISTERS["outputs"][0], self.outputs)
        self.queue_frame()

    def queue_frame(self, particles: Structs | None = None) -> None:
        if particles is None:
            size = random.choice([CONFIG.particles, random.randint(1, CONFIG.particles)])
            particles = random_particles(size)
        track = random.randrange(CONFIG.tracks or 1)
        self.expect(particles, track)
        # What `tkeep` leaves out must count for nothing, whatever it holds.
        data, rest = particles.tobytes(), -particles.nbytes % self.source.byte_lanes
        keep = [1] * len(data) + [0] * rest
        self.source.send_nowait(
            AxiStreamFrame(data + random.randbytes(rest), tkeep=keep, tid=track)
        )

    async def check_results(self, frames: int) -> None:
        for _ in range(frames):
            frame = await self.sink.recv()
            assert bytes(frame.tdata) == self.due_results.popleft().tobytes()

    async def check_status(self, frames: int, lateness: int = 1) -> None:
        """Before each reading, the software is away for up to `lateness` clocks."""
        while frames:
            await ClockCycles(self.core.aclk, random.choice([1, 1, random.randint(1, lateness)]))
            if status := await self.software(self.driver.take_status):
                assert status == self.due_status.popleft()
                frames -= 1
