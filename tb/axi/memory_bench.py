"""The further cocotb tests of a core with `--memory axi` and plain streams."""

import random
from typing import Any

import cocotb
from cocotb.triggers import ClockCycles, RisingEdge

from pfresample import Flag, Model
from pfresample.hdl.external.axi import BURST
from pfresample.hdl.external.footprint import footprint

from .bench import CONFIG, FRAME_CLOCKS, PATIENCE_NS, Bench, pack, start

_FOOTPRINT = footprint(CONFIG)
_STEPS = 6


@cocotb.test(timeout_time=PATIENCE_NS, timeout_unit="ns")
async def an_error_flags_its_frame_and_no_other(core: Any) -> None:
    bench = Bench(core, gaps=0.2, stalls=0.2)
    await bench.reset()
    words = CONFIG.particles * _FOOTPRINT.words
    # The scan may end before the last particles are back, but it needs the first of every pass.
    reads = {0, (_FOOTPRINT.reads - 1) * words - 1, (_FOOTPRINT.reads - 1) * words} - {-1}
    for kind, after in [("write", 0), ("write", words - 1), *(("read", k) for k in sorted(reads))]:
        await bench.ram.settled()
        bench.ram.fail(kind, after)
        spoilt, _ = bench.send_frame(CONFIG.particles)
        tdata, tuser = bench.send_frame()
        frame = await bench.sink.recv(compact=False)
        flagged = [bool(flags & Flag.MEMORY_ERROR) for flags in frame.tuser]
        assert flagged == [False] * (len(spoilt) - 1) + [True], f"{kind} {after}"
        frame = await bench.sink.recv()
        assert (list(frame.tdata), frame.tuser) == (tdata, tuser)


@cocotb.test(timeout_time=2 * PATIENCE_NS, timeout_unit="ns")
async def a_reset_amid_bursts_leaves_nothing_behind(core: Any) -> None:
    """Each comes while a channel is busy, and one in three resets the memory too."""
    bench = Bench(core, gaps=0, stalls=0)
    bench.ram.pause(0.5)
    await bench.reset()
    for number, channel in enumerate(3 * ("aw", "w", "b", "ar", "r")):
        # An error in a burst that the reset cuts off belongs to no frame.
        bench.ram.fail(*(("read", BURST - 1) if "r" in channel else ("write", 0)))
        bench.send_frame(CONFIG.particles)
        await RisingEdge(getattr(core, f"m_axi_{channel}valid"))
        await ClockCycles(core.clk, random.choice([0, 0, 1, 2, random.randrange(12)]))
        await bench.reset(clocks=1, memory=number >= 10)
        bench.ram.failing.clear()
        tdata, tuser = bench.send_frame()
        frame = await bench.sink.recv()
        assert (list(frame.tdata), frame.tuser) == (tdata, tuser)
        await bench.ram.settled()
    assert not bench.ram.strays


@cocotb.test(timeout_time=PATIENCE_NS, timeout_unit="ns")
async def no_particle_is_taken_until_there_is_a_base(core: Any) -> None:
    bench = Bench(core, gaps=0, stalls=0)
    core.memory_base.value = 0xFFFF_FFFF
    await bench.reset()
    tdata, _ = bench.send_frame()
    await ClockCycles(core.clk, FRAME_CLOCKS)
    assert not bench.ram.words and not bench.source.idle()
    core.memory_base.value = bench.ram.base
    assert list((await bench.sink.recv()).tdata) == tdata and not bench.ram.strays


_CAN_LOOP = CONFIG.banks == 2 and CONFIG.outputs == CONFIG.particles and CONFIG.rng == "internal"


@cocotb.test(timeout_time=PATIENCE_NS, timeout_unit="ns", skip=not _CAN_LOOP)
async def survivors_go_round_through_one_register(core: Any) -> None:
    """So the core's output waits for its input, and its reads for its writes."""
    ram, model, size = start(core), Model(CONFIG), CONFIG.particles
    assert ram
    ram.pause(0.4)
    states = [random.getrandbits(CONFIG.state_bits) for _ in range(size)]
    entering, leaving = list[int](), list[int]()
    for _ in range(_STEPS):
        weights = [random.getrandbits(CONFIG.weight_format.bits) for _ in range(size)]
        entering += pack("s_axis_tdata", weight=weights, state=states)
        result = model(weights)
        states = [states[index] for index in result.indices]
        leaving += pack("m_axis_tdata", index=result.indices, weight=result.weights, state=states)

    core.s_axis_tvalid.value = core.m_axis_tready.value = 0
    await ClockCycles(core.clk, 2)
    core.rst.value = core.memory_rst.value = 0
    sent = received = 0
    while received < len(leaving):
        offers = sent < min(received + size, len(entering))
        core.s_axis_tvalid.value = offers
        core.s_axis_tdata.value = entering[sent % len(entering)]
        core.s_axis_tlast.value = sent % size == size - 1
        core.m_axis_tready.value = not offers
        await RisingEdge(core.clk)
        if offers:
            sent += int(core.s_axis_tready.value)
        elif core.m_axis_tvalid.value:
            assert int(core.m_axis_tdata.value) == leaving[received]
            received += 1
    assert not ram.strays
    assert ram.words["write"] == _STEPS * size * _FOOTPRINT.words
