"""How a core is put together: intake, features, the method, features again, and outlet."""

import dataclasses
from typing import Any

from amaranth.hdl import Cat, Const, Signal
from amaranth.lib import data, wiring
from amaranth.lib.wiring import In
from amaranth.utils import exact_log2

from ..errors import InputError
from ..features.feature import Host
from ..hdl.external.frames import ExternalFrames
from ..hdl.frame.circuit import Circuit
from ..hdl.frame.inlet import Inlet, LoadBoundary
from ..hdl.frame.intake import Intake, loading
from ..hdl.frame.store import hand_over, replay
from ..hdl.frame.totals import add_up
from ..hdl.frame.values import Beats, Facts, Load
from ..hdl.states.moments import Moments
from ..model.flags import Flag
from ..options.config import Config
from ..options.option import PORT
from ..toolkit.devices import DEVICES
from ..toolkit.lib.arithmetic import has_reached
from ..toolkit.lib.boundary import Boundary
from ..toolkit.lib.buffers import drain
from ..toolkit.lib.multiplier import multiply
from ..toolkit.lib.pipeline import Staged, concat
from ..toolkit.lib.queue import Queue
from ..toolkit.lib.scope import Scope
from .catalog import METHODS, features_of, inward
from .signature import minds_padding, plain_outputs

_LANES_A_WIRE_STAGE = 16
_OWN_FLAGS = (Flag.ALL_ZERO, Flag.NO_TLAST, Flag.BAD_OUTPUTS)


def circuit_of(config: Config) -> type[Circuit]:
    circuit = METHODS[config.method].circuit
    if circuit is None:
        raise InputError(
            f"--method {config.method} has a model and no circuit, so it works only in "
            "`pfresample model` and `pfresample quality`."
        )
    return circuit


def least_frame_bits(config: Config) -> int:
    """No method keeps its frames in fewer bits of the chip's RAM."""
    particles = 0 if config.memory else config.banks * config.particles
    return particles * (config.weight_bits + config.state_bits)


class Assembly(Scope):
    """The inside of a core, wired to `ports`, an interface with the core's signature."""

    def __init__(self, config: Config, ports: Any) -> None:
        beat_bits = config.lanes * (config.weight_format.bits + config.state_bits)
        super().__init__(DEVICES[config.device].for_beats(config.lanes, beat_bits))
        self._config, self._ports, self._method = config, ports, METHODS[config.method]
        self._retired = Signal(name="retired")
        ends = ports.o.valid & ports.o.ready & ports.o.payload.last
        self.m.d.sync += self._retired.eq(ends)
        self._moments: Moments | None = None

        self._external = None
        if config.memory:
            self._external = ExternalFrames(self, config, ports, self._retired)
        external = self._external

        # The method's RAM is built last, and a wide core takes seconds to get there. Counting it
        # ahead lets a core that passes the device's limit be refused before that.
        self.ram_bits += least_frame_bits(config)
        arrival = self._intake()
        host = Host(
            scope=self,
            method=self._method,
            arrival=arrival,
            seed=getattr(ports, "seed", Const(0)),
            ends=ends,
            moments=self._shared_moments,
            replay=external.replay if external else replay,
        )
        self._features = [(each, each.circuit(config, host)) for each in features_of(config)]
        load = self._weighed(arrival)
        stored = external.stored(load) if external else load
        facts, running, start = hand_over("frame", stored, self._retired)
        start += self.device.spans_part  # for `running` to be relayed
        facts = self._derived(facts)
        self.ram_bits -= least_frame_bits(config)
        if external:
            load, arrival = external.returning(load, facts, running)
            # To the method, the window is the one bank.
            in_window = facts.having(bank=facts.bank[:0])
            circuit = self._circuit(arrival, load, start, in_window, running)
            external.serve(circuit.window)
            facts = external.with_errors(facts)
        else:
            circuit = self._circuit(arrival, load, start, facts, running)

        between_frames = self.signal("between_frames")
        self.connect(between_frames.eq(~self.relayed("leaving", running)))
        leaving = self.restarted_by(between_frames)
        fields = leaving.receive(circuit.o, circuit.latency, circuit.source)
        beats = Beats.of(fields, circuit.clocks)
        for _, feature in self._features:
            facts, beats = feature.on_output(leaving, facts, beats)
        if config.ends_early:
            self.connect(circuit.spent.eq(facts.spent.value))

        self._latency = start + self._outlet(facts, beats)
        self._lag, self._beats = stored.lag, beats.clocks
        #: Clocks from a reset until the stated times hold.
        self.startup = max([circuit.startup, *(each.startup for _, each in self._features)])
        self.startup = max(self.startup, external.startup if external else 0)

    def clocks(self, size: int, outputs: int) -> int:
        """The longest resampling time, from n and M."""
        return self._lag(size) + self._latency + self._beats(size, outputs)

    def _intake(self) -> Load:
        config, ports = self._config, self._ports
        outputs = None if config.outputs == PORT else config.outputs
        beats, count_bits = config.particles // config.lanes, 0 if outputs else config.count_bits
        payload, layout = ports.i.payload, ports.i.payload.shape()
        if minds_padding(config):
            payload = Cat(payload, ports.padding)
            layout = data.StructLayout({**layout.members, "padding": config.lanes})
        intake = self.add("intake", Intake(layout, beats, config.banks, count_bits))
        self.m.d.comb += intake.retired.eq(self._retired)
        load = loading(self, intake, config.particles, config.lanes, outputs)
        wanted = Const(0, 0) if outputs else ports.outputs
        beat, taken = Cat(payload, wanted), Cat(intake.i.payload, intake.outputs)
        if external := self._external:
            external.admit(load)
            self.connect(taken.eq(beat), intake.i.valid.eq(ports.i.valid & external.room))
            self.connect(ports.i.ready.eq(intake.i.ready & external.room))
            return load
        if not config.tracks:
            self.connect(taken.eq(beat), intake.i.valid.eq(ports.i.valid))
            self.connect(ports.i.ready.eq(intake.i.ready))
            return load
        queue = self.add("queue", Queue(len(beat), config.queued_beats, self.device))
        self.connect(
            queue.i.payload.eq(beat),
            queue.i.valid.eq(ports.i.valid),
            ports.i.ready.eq(queue.i.ready),
            taken.eq(queue.o.payload),
            intake.i.valid.eq(queue.o.valid),
            queue.o.ready.eq(intake.i.ready),
        )
        load = load.having(track=self.steady("track", intake.o.track))
        return dataclasses.replace(load, lag=lambda size: queue.latency)

    def _shared_moments(self, load: Load) -> Moments:
        self._moments = self._moments or Moments(self._config, load)
        return self._moments

    def _weighed(self, load: Load) -> Load:
        features = inward(self._features)
        for number, (_, circuit) in enumerate(features):
            # A second pass stores every field that the load still has.
            wanted = (name for feature, _ in features[number:] for name in feature.reads)
            load = circuit.on_load(load.keeping({"weight", *self._method.reads, *wanted}))
        return add_up(load, self._config.total_bits)

    def _derived(self, facts: Facts) -> Facts:
        size = multiply("size", (facts.last_beat + 1).reg("beats"), self._config.lanes)
        facts = facts.having(
            size=size.fit(self._config.particles.bit_length()),
            all_zero=self._all_zero(facts.total),
            passed=self.steady("passed", Const(0)),
        )
        for _, feature in self._features:
            facts = feature.on_frame(facts)
        return facts

    def _all_zero(self, total: Staged) -> Staged:
        """Every lane reads both the total and this, so many lanes need stages for the wires."""
        lanes = self._config.lanes
        if not self.device.needs_duplicates(lanes):
            return has_reached(0, total).reg("all_zero")
        all_zero = has_reached(0, total.duplicate("own_total")).reg("all_zero")
        for _ in range(lanes // _LANES_A_WIRE_STAGE):
            all_zero = all_zero.reg("all_zero")
        return all_zero

    def _circuit(
        self, arrival: Load, load: Load, start: int, facts: Facts, running: Signal
    ) -> Circuit:
        config, method = self._config, self._method
        names = ["state", *(name for feature, _ in self._features for name in feature.carries)]
        carried = {name: arrival.fields[name] for name in names if name in arrival.fields}
        words = [concat(*lane) for lane in zip(*carried.values(), strict=True)]
        arrival = dataclasses.replace(arrival, fields={"carried": words})
        load = load.keeping({"weight", "sum", "drop", *method.reads})
        own_ports = {name: port.member for name, port in method.ports(config).items()}
        inlet = Inlet(
            load=LoadBoundary(load),
            start=start,
            arrival=LoadBoundary(arrival) if carried else None,
            carried_bits={name: len(lanes[0]) for name, lanes in carried.items()},
            facts=Boundary(facts),
            new_weight_bits=config.new_weight_bits if method.weighted else 0,
            ports=own_ports,
        )
        circuit = self.add("method", circuit_of(config)(config, inlet))
        inlet.feed(circuit)
        self.drive(circuit, running=self.relayed("running", running), retired=self._retired)
        for name in ("random", "seed", *own_ports):
            if name in self._ports.signature.members:
                self._forward(name, circuit)
        return circuit

    def _forward(self, name: str, circuit: Circuit) -> None:
        """Joins a member of the core to that of the same name in the method's circuit."""
        member = self._ports.signature.members[name]
        outer, inner = getattr(self._ports, name), getattr(circuit, name)
        if member.is_port:
            self.m.d.comb += inner.eq(outer) if member.flow == In else outer.eq(inner)
        else:
            wiring.connect(self.m, wiring.flipped(outer), inner)

    def _outlet(self, facts: Facts, beats: Beats) -> int:
        config, o = self._config, self._ports.o
        given, names = beats.fields(), [name for name, _ in o.payload.shape()]
        flags = self._flags(facts, beats)
        moving = {flag: value for flag, value in flags.items() if not value.pipe.steady}
        fields = {name: given[name] for name in names if name in given}
        payload = concat(*fields.values(), *moving.values()).named("result")
        result, stage = drain(beats.valid, payload, lanes=config.lanes)
        bit_of = {flag: o.payload.flags[exact_log2(flag)] for flag in flags}
        self.connect(
            o.valid.eq(result.valid),
            result.ready.eq(o.ready),
            Cat(*(o.payload[name] for name in fields), *map(bit_of.get, moving)).eq(result.payload),
            # A frame is kept until its last beat has left, so its facts need no pipeline.
            *(bit_of[flag].eq(value.value) for flag, value in flags.items() if flag not in moving),
        )
        if config.tracks:
            self.connect(o.payload.track.eq(facts.track.value))
        shown = Facts(total_weight=facts.total).having(**facts)
        for name in plain_outputs(config):
            if name not in self._method.ports(config):
                self.connect(getattr(self._ports, name).eq(getattr(shown, name).value))
        return stage

    def _flags(self, facts: Facts, beats: Beats) -> dict[Flag, Staged]:
        """The flags that this core can raise. One that is declared and not found is an error."""
        declared = (*_OWN_FLAGS, *(flag for each, _ in self._features for flag in each.flags))
        found = facts.having(**beats.carried)
        return {flag: getattr(found, str(flag.name).lower()) for flag in declared}
