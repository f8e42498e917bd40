"""A function of a few numbers as a program, held to numpy, and its Verilog held to its model."""

import math
from dataclasses import dataclass

import numpy as np
from amaranth.lib.wiring import In, Out

from emit.rig import printed
from pfresample.datapath import FLAG, Format, Graph, Program, RandomSource, RandomStream, wrap
from pfresample.system import tools
from pfresample.toolkit.devices import DEVICES, simulation_models
from pfresample.toolkit.lib.block import Datapath
from pfresample.toolkit.lib.pipeline import align, concat


@dataclass
class Case:
    """`function` of inputs with these formats, rounded to `step`. `held…` ones are steady."""

    function: object
    inputs: dict
    step: float
    program: Program

    def samples(self, count, seed=0):
        return samples(self.program, count, seed)

    def misses(self, integers):
        """How far the model is from numpy, in units of the output."""
        count = max(np.size(each) for each in integers.values())
        format = self.program.outputs["y"]
        found = format.decode(evaluate(self.program, integers, count)["y"])
        true = self.function(*(self.inputs[name].decode(integers[name]) for name in self.inputs))
        return (found - true) / format.unit


def case(function, step, /, knee=math.inf, **inputs):
    graph = Graph()
    values = [graph.input(name, f, steady=name.startswith("held")) for name, f in inputs.items()]
    value = function(*values) + 0 * values[0]
    format = Format.real(value.low - 8 * step, value.high + 8 * step, step)
    graph.output("y", graph.fit(value, format, knee=knee)[0])
    return Case(function, inputs, step, graph.compile())


def samples(program, count, seed=0):
    """Integers from all over each input's range, with its ends and small values often."""
    random, found = np.random.default_rng(seed), {}
    for name, format in program.inputs.items():
        anywhere = random.integers(format.low, format.high + 1, count)
        small = anywhere >> random.integers(0, format.bits + 1, count)
        special = random.choice([format.low, format.high, -1, 0, 1], count)
        mixed = np.choose(random.choice(3, count, p=[0.6, 0.3, 0.1]), [anywhere, small, special])
        mixed = np.clip(mixed, format.low, format.high)
        steady = name in program.sources and program.sources[name].steady
        found[name] = int(anywhere[0]) if steady else mixed
    return found


def evaluate(program, integers, count, stream=None):
    """As the program does, but each wire must also keep its range and its low zeros."""

    def watched(wire, model):
        def run(*operands):
            values = model(*operands)
            whole = values.astype(object if wire.bits > 62 else np.int64)
            assert wire.low <= whole.min() and whole.max() <= wire.high, (wire.kind[0], wire.name)
            assert not (whole % (1 << wire.zeros)).any(), (wire.kind[0], wire.name)
            return values

        return run

    models = {wire: wire.model for wire in program.wires}
    try:
        for wire, model in models.items():
            wire.model = watched(wire, model)
        return program.evaluate(integers, count, stream)
    finally:
        for wire, model in models.items():
            wire.model = model


def circuit(program, device="generic", lanes=1, seed=0):
    """The program and its noise. Each port has all the lanes, and all outputs come together."""
    steady = {name for name, wire in program.sources.items() if wire.steady}
    members = {
        f"i_{name}": In(format.bits * (1 if name in steady else lanes))
        for name, format in program.inputs.items()
    }
    members |= {f"o_{name}": Out(f.bits * lanes) for name, f in program.outputs.items()}
    top = Datapath({"valid": In(1), "done": Out(1), **members}, DEVICES[device])
    valid = top.marking()
    moving = {n: top.moving(f"i_{n}").split(lanes) for n in program.inputs if n not in steady}
    moving["valid"] = [valid] * lanes
    if program.random_bits:
        noise = top.add("noise", RandomSource(program.random_bits * lanes, seed))
        top.connect(noise.take.eq(top.valid & top.advance))
        moving["random"] = top.pipe.enter("random", noise.word).split(lanes)
    results = program.build(
        [{name: each[lane] for name, each in moving.items()} for lane in range(lanes)],
        {name: top.steady_input(f"i_{name}") for name in steady},
    )
    whole = [concat(*(lane[name] for lane in results)) for name in program.outputs]
    done, *whole = align(valid, *whole)
    top.give(done=done, **{f"o_{n}": w for n, w in zip(program.outputs, whole, strict=True)})
    return top


def _packed(values, bits):
    return sum(int(value) % (1 << bits) << bits * lane for lane, value in enumerate(values))


def check_verilog(program, folder, device="generic", lanes=1, beats=40, seed=0):
    """Icarus must give what the model does, under gaps and stalls, and again after a reset."""
    top, random = circuit(program, device, lanes, seed), np.random.default_rng(seed)
    inputs = {n: len(getattr(top, n)) for n in top.signature.members if n.startswith("i_")}
    outputs = [f"o_{name}" for name in program.outputs]
    lines = ["module bench; reg clk = 0, rst, advance, valid; wire done;"]
    lines += [f"reg [{bits - 1}:0] {name};" for name, bits in inputs.items()]
    lines += [f"wire [{len(getattr(top, name)) - 1}:0] {name};" for name in outputs]
    pins = ", ".join(f".{name}({name})" for name in ["clk", "rst", *top.signature.members])
    show = f'if (done && advance && !rst) $display("{"%h " * len(outputs)}", {", ".join(outputs)});'
    lines += [f"top top ({pins});", f"task tick; begin #1 {show} clk = 1; #1 clk = 0; end endtask"]
    lines.append("initial begin")
    expected = []
    for run in range(2):
        integers = samples(program, beats * lanes, seed + run)
        model = evaluate(program, integers, beats * lanes, RandomStream(seed))
        lines.append("rst = 1; advance = 1; valid = 0; tick; rst = 0;")
        for beat in range(beats):
            these = slice(beat * lanes, (beat + 1) * lanes)
            for name, values in integers.items():
                word = _packed(
                    values[these] if np.ndim(values) else [values], program.inputs[name].bits
                )
                lines.append(f"i_{name} = {inputs[f'i_{name}']}'h{word:x};")
            if run and random.random() < 0.5:
                lines.append("valid = 0; tick;" if beat % 2 else "valid = 1; advance = 0; tick;")
            lines.append("valid = 1; advance = 1; tick;")
            expected.append([_packed(model[n][these], f.bits) for n, f in program.outputs.items()])
        lines.append(f"valid = 0; repeat ({top.latency + 2}) tick;")
    (folder / "bench.v").write_text("\n".join([*lines, "end endmodule\n"]))
    (folder / "top.v").write_text(printed(top).text + simulation_models(device))
    tools.run("Icarus", ["iverilog", "-g2005", "-o", "bench.vvp", "bench.v", "top.v"], folder)
    shown = tools.run("Icarus", ["vvp", "-n", "bench.vvp"], folder).splitlines()
    found = [[w if "x" in w.lower() else int(w, 16) for w in line.split()] for line in shown]
    assert found == expected


def ship():
    """Bearings-only tracking: a first state or a moved one, and then its cost."""
    graph = Graph()
    position, speed = Format.real(-2, 2, 1e-4), Format.real(-0.1, 0.1, 1e-5)
    formats = {"x": position, "vx": speed, "y": position, "vy": speed}
    x, vx, y, vy = (graph.input(name, format) for name, format in formats.items())
    bearing = graph.input("bearing", Format.angle(2e-4), steady=True)
    first = graph.input("first", FLAG, steady=True)
    rng = graph.draws()
    prior = (-0.2, 0.05), (0.001, 0.005), (0.7, 0.05), (-0.055, 0.005)
    initial = [rng.normal(*each) for each in prior]
    rng = graph.draws()
    ax, ay = rng.normal(0, 1e-3), rng.normal(0, 1e-3)
    moved = x + vx + ax / 2, vx + ax, y + vy + ay / 2, vy + ay
    state = {}
    for (name, format), a, b in zip(formats.items(), initial, moved, strict=True):
        state[name], saturated = graph.fit(np.where(first, a, b), format)
        graph.output(name, state[name])
        graph.output(f"{name}_saturated", saturated)
    cost = (wrap(bearing - np.arctan2(state["y"], state["x"])) / 0.005) ** 2 / 2
    graph.output("cost", graph.fit(cost, Format.real(0, 2**18, 1 / 64), error=1 / 64, knee=2)[0])
    return graph.compile()
