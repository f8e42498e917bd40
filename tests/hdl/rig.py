"""Holds one block to a Python model, in Amaranth's simulator, under seeded gaps and stalls.

A beat is a dict from ports, or from the fields of a payload, to numbers. A payload with no fields
is a plain number. An expected beat may leave out what does not matter.

    beats = random_beats(100, dividend=12, divisor=range(16, 256))
    check_datapath(Divider(8, 8), beats, each(lambda dividend, divisor: {"quotient": ...}))
    check_ports(Skid(8), {"i": [1, 2, 3]}, {"o": [1, 2, 3]})
"""

import itertools
from dataclasses import dataclass
from random import Random

from amaranth.hdl import ClockDomain, Const, Module, Shape, Signal, Value
from amaranth.lib import data
from amaranth.lib.wiring import In
from amaranth.sim import Simulator

from pfresample.toolkit.lib.block import Datapath

#: The chances of a gap at an input and of a stall at an output. The first run measures latency.
TRAFFIC = ((0, 0), (0.4, 0.4), (0, 0.8), (0.8, 0))
_PATIENCE = 2000


def any_of(random, values):
    """A number of a shape, a width or a range. The ends come often."""
    if not isinstance(values, range):
        shape = Shape.cast(values)
        low = -(1 << shape.width - 1) if shape.signed else 0
        values = range(low, low + (1 << shape.width))
    if random.random() < 0.25:
        return random.choice([*values[:2], *values[-2:], *(n for n in (0, -1) if n in values)])
    return random.randrange(values.start, values.stop, values.step)


def random_beats(count, /, seed=0, **ports):
    random = Random(seed)
    return [{name: any_of(random, values) for name, values in ports.items()} for _ in range(count)]


def packed(values, bits):
    """Lanes side by side, the first lowest."""
    return sum(value % (1 << bits) << bits * lane for lane, value in enumerate(values))


def marked_last(beats):
    return [beat | {"last": number == len(beats)} for number, beat in enumerate(beats, 1)]


def each(function):
    """The model of a datapath with no memory, from a function of one beat's inputs."""
    return lambda beats, **held: [function(**beat, **held) for beat in beats]


def formulas(build, **shapes):
    """A datapath with inputs of these shapes. `build` gets them staged, and returns the outputs."""
    block = Datapath({name: In(shape) for name, shape in shapes.items()})
    inputs = {name: block.marking() if name == "valid" else block.moving(name) for name in shapes}
    results = build(**inputs)
    for name, result in results.items():
        setattr(block, name, Signal(result.shape, name=name))
    block.give(**results)
    return block


def simulate(block, *benches):
    """Runs `async def bench(ctx)` on a block for each of `benches`, each time from power-up."""
    top, turn = Module(), iter(benches)
    top.domains.sync = ClockDomain()
    top.submodules.block = block
    simulator = Simulator(top)
    simulator.add_clock(1e-6)

    async def next_bench(ctx):
        await next(turn)(ctx)

    simulator.add_testbench(next_bench)
    simulator.run()
    for _ in benches[1:]:
        simulator.reset()
        simulator.run()


def _member(block, path):
    for name in path.split("."):
        block = block[int(name)] if name.isdigit() else getattr(block, name)
    return block


def _compare(found, expected, where):
    assert len(found) == len(expected), f"{where}: {len(found)} beats, not {len(expected)}"
    for number, (got, wanted) in enumerate(zip(found, expected, strict=True)):
        if isinstance(wanted, dict):
            got = {name: got[name] for name in wanted}
        assert got == wanted, f"{where}, beat {number}: {got}, not {wanted}"


def check_datapath(
    block, beats, model, *, held=None, latency=None, valid="valid", first=(), seed=0
):
    """Each output must give `model(beats, **held)` at the stage that the block states for it.

    `latency` is what the docstring promises. Gaps and stalls carry noise, and so do the `held`
    inputs until they are due. An output that is steady is read after the last beat, and held to
    that beat's expected value. `first` has values for ports, clock by clock, before any beat: for
    example those that fill a RAM.
    """
    held = held or {}
    expected = model(beats, **held)
    assert len(expected) == len(beats) and any(expected), "the model expects nothing"
    marked = valid in block.signature.members
    early = max(block.steady_inputs.values(), default=0)

    def under(gaps, stalls):
        async def bench(ctx):
            random, found = Random(seed), [{} for _ in beats]
            for values in first:
                for name, value in (held | values).items():
                    ctx.set(Value.cast(_member(block, name)), value)
                await ctx.tick()
            slots = [None] * early
            for number in range(len(beats)):
                while random.random() < gaps:
                    slots.append(None)
                slots.append(number)

            def drive(step):
                for name in beats[0]:
                    slot = -1 if step is None else step - block.due.get(name, 0)
                    number = slots[slot] if 0 <= slot < len(slots) else None
                    port = Value.cast(getattr(block, name))
                    noise = random.getrandbits(len(port))
                    ctx.set(port, noise if number is None else beats[number][name])

            for step, number in enumerate([*slots, *[None] * (block.latency + 1)]):
                for name, value in held.items():
                    port = Value.cast(getattr(block, name))
                    due = step >= early - block.steady_inputs.get(name, early)
                    ctx.set(port, value if due else random.getrandbits(len(port)))
                while random.random() < stalls:
                    drive(None)
                    ctx.set(block.advance, 0)
                    if marked:
                        ctx.set(getattr(block, valid), random.getrandbits(1))
                    await ctx.tick()
                drive(step)
                ctx.set(block.advance, 1)
                if marked:
                    ctx.set(getattr(block, valid), number is not None)
                for name, result in block.results.items():
                    slot = step - result.stage
                    if 0 <= slot < len(slots) and slots[slot] is not None:
                        found[slots[slot]][name] = ctx.get(Value.cast(getattr(block, name)))
                await ctx.tick()
            for name, result in block.results.items():
                if result.pipe.steady:
                    found[-1][name] = ctx.get(Value.cast(getattr(block, name)))
            _compare(found, expected, f"gaps {gaps}, stalls {stalls}")

        return bench

    simulate(block, *itertools.starmap(under, TRAFFIC[:3]))
    assert latency in (None, block.latency), f"the latency is {block.latency}, not {latency}"


class _End:
    """One `piped` or stream port, from outside."""

    def __init__(self, port):
        members = port.signature.members
        self.is_piped = "advance" in members
        self.valid, self.taken = port.valid, port.advance if self.is_piped else port.ready
        if self.is_piped:
            fields = {n: getattr(port, n) for n in members if n not in ("valid", "advance")}
        elif isinstance(port.payload.shape(), data.StructLayout):
            fields = {name: port.payload[name] for name, _ in port.payload.shape()}
        else:
            fields = {None: port.payload}
        self.fields = {name: Value.cast(value) for name, value in fields.items()}
        self.can_stall = not isinstance(self.taken, Const)

    def write(self, ctx, beat, random):
        ctx.set(self.valid, beat is not None)
        for name, field in self.fields.items():
            noise = random.getrandbits(len(field))
            ctx.set(field, noise if beat is None else beat if name is None else beat[name])

    def read(self, ctx):
        beat = {name: ctx.get(field) for name, field in self.fields.items()}
        return beat.get(None, beat) if ctx.get(self.valid) else None


@dataclass
class Times:
    """For each port, the clock in which each beat crossed it, with no gaps or stalls."""

    at: dict

    def span(self, port):
        return self.at[port][-1] - self.at[port][0] + 1


def check_ports(block, sent, expected, *, held=None, latency="stated", endless=False, seed=0):
    """Sends beats to `piped` or stream ports, and holds what leaves by others to `expected`.

    Ports are named by their paths. `latency` is the clocks from the first beat in to the first
    beat out: the block's own unless it is given, and unchecked if None. No further beat may leave,
    unless the block is `endless`. Returns the `Times` of the run with no gaps or stalls.
    """
    sources = {name: _End(_member(block, name)) for name in sent}
    sinks = {name: _End(_member(block, name)) for name in expected}
    assert any(expected.values()), "the model expects nothing"
    times = Times({name: [] for name in (*sent, *expected)})
    quiet = 0 if endless else 20 + 2 * getattr(block, "latency", 0)

    def under(gaps, stalls):
        async def bench(ctx):
            random, where = Random(seed), f"gaps {gaps}, stalls {stalls}"
            crossed = {name: [] for name in times.at}
            offered, waiting, idle = {}, {}, 0
            for name, value in (held or {}).items():
                ctx.set(Value.cast(_member(block, name)), value)
            for clock in itertools.count():
                done = all(len(crossed[name]) >= len(expected[name]) for name in sinks)
                surplus = any(len(crossed[name]) > len(expected[name]) for name in sinks)
                if done and (idle >= quiet or (surplus and not endless)):
                    break
                assert idle < _PATIENCE, f"{where}: it hangs after {crossed}"
                for name, end in sources.items():
                    if name not in offered:
                        due = len(crossed[name]) < len(sent[name]) and random.random() >= gaps
                        offered[name] = sent[name][len(crossed[name])] if due else None
                        end.write(ctx, offered[name], random)
                for end in sinks.values():
                    if end.can_stall:
                        ctx.set(end.taken, done or random.random() >= stalls)
                moved = {}
                for name, end in sources.items():
                    # A pipeline's gap, unlike a stream's, stays until the pipeline advances.
                    if ctx.get(end.taken) or (offered[name] is None and not end.is_piped):
                        moved[name] = offered.pop(name)
                for name, end in sinks.items():
                    beat = end.read(ctx)
                    assert waiting.pop(name, beat) == beat, f"{where}: {name} changed in a stall"
                    if ctx.get(end.taken):
                        moved[name] = beat
                    elif beat is not None and not end.is_piped:
                        waiting[name] = beat
                idle += 1
                for name, beat in moved.items():
                    if beat is not None:
                        crossed[name].append(beat)
                        times.at[name] += [clock] * (gaps == stalls == 0)
                        idle = 0
                await ctx.tick()
            for name, beats in expected.items():
                _compare(
                    crossed[name][: len(beats) if endless else None], beats, f"{name}, {where}"
                )

        return bench

    simulate(block, *itertools.starmap(under, TRAFFIC))
    if latency is not None and sent:
        latency = block.latency if latency == "stated" else latency
        first_in, first_out = (times.at[next(iter(ports))][0] for ports in (sent, expected))
        assert first_out - first_in == latency, f"latency {first_out - first_in}, not {latency}"
    return times
