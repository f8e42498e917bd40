"""The best routed cores beside software on a CPU, and the README's headline."""

from typing import Any, NamedTuple

from pfresample.system.plots import new_figure, plain_log_ticks, png

from . import sizes
from .cores import Core, Row
from .markdown import NOT_MEASURED, footnotes, literal, number, page, table, untimed_note
from .store import Store

Cpu = dict[str, Any]

#: The headline's rows: particles, and bits of state.
CASES = ((1024, 0), (4096, 32), (16384, 32))

#: Seeds' clocks can differ by this share, though the few of one core often lie closer.
_LEAST_SPREAD = 0.10


class Race(NamedTuple):
    """The best CPU loop and the best core, if one is routed, on the same work."""

    particles: int
    state_bits: int
    loop: dict[str, Any]
    core: Core | None
    row: Row

    @property
    def label(self) -> str:
        return _work(self.particles, self.state_bits)

    @property
    def loaded_us(self) -> float:
        """The core's time with the clocks that take the frame in."""
        assert self.core
        beats = self.particles // self.core.lanes
        return float((self.row["worst_case_clocks"] + beats) / self.row["fmax_mhz"])


def verdict(core_us: float, cpu_us: float, spread: float) -> str:
    ratio = max(core_us, cpu_us) / min(core_us, cpu_us)
    if ratio <= 1 + spread:
        return "level"
    return f"{'core' if core_us < cpu_us else 'CPU'}, {ratio:.1f} times"


def files(store: Store) -> dict[str, str | bytes]:
    if not (cpu := store.read("cpu")):
        return {}
    races = _races(store, cpu)
    text = page(
        "The cores beside a CPU",
        comparison(store, cpu),
        "![Time against the number of particles](speed.png)",
        footnotes(store, (race.core for race in races if race.core)),
    )
    return {"cpu.md": text, "speed.png": _plot(races, cpu)}


def comparison(store: Store, cpu: Cpu) -> str:
    software = _software(cpu)
    works = sorted({(each["particles"], each["state_bits"]) for each in software})
    times: dict[str, dict[tuple[int, int], str]] = {}
    for each in software:
        text = f"{each['worst_us']:.2f} ({each['mean_us']:.2f})"
        times.setdefault(each["name"], {})[each["particles"], each["state_bits"]] = text
    loops = [[literal(name), *map(found.get, works)] for name, found in times.items()]
    races, spread = _races(store, cpu), _spread(store)
    cores = []
    for race in races:
        cpu_us, cells = race.loop["worst_us"], [NOT_MEASURED, *[None] * 4]
        if race.core:
            cells = [f"`{race.core.key}`"]
            for core_us in (race.row["worst_case_us"], race.loaded_us):
                cells += [number(core_us, 2), verdict(core_us, cpu_us, spread)]
        cores.append([race.label, number(cpu_us, 2), *cells])
    headings = [
        "particles",
        "best loop, µs",
        "best core",
        "µs",
        "faster",
        "µs with loading",
        "faster",
    ]
    return "\n\n".join(
        [
            "## Software",
            f"Systematic resampling of 16-bit weights on one core of {literal(cpu['processor'])}, "
            f"in µs for the slowest of {cpu['frames']} frames, with their mean in brackets. Every "
            "loop gives exactly the model's survivors or, where there are states, their states. "
            f"Python is {cpu['python']}, and the compiler {literal(cpu['compiler'])}. "
            + _lacking(cpu),
            table(["software", *(_work(*work) for work in works)], loops),
            "## The best core against the best loop",
            table(headings, cores),
            _caveats(races, spread) + " The last two columns add the clocks of loading.",
            "## Every core of those sizes",
            table(["core", "µs", "best loop, µs", "faster"], _all_entries(store, cpu, spread)),
        ]
    )


def _all_entries(store: Store, cpu: Cpu, spread: float) -> list[list[object]]:
    """Slower parts and other methods too, each beside the loop for systematic resampling."""
    loops, entries = _best_loops(cpu), []
    for core in sorted(sizes.CORES, key=lambda core: core.particles):
        case, row = (core.particles, core.state_bits), store.routed(core)
        if row and case in CASES and case in loops:
            times = row["worst_case_us"], loops[case]["worst_us"]
            entries.append(
                [f"`{core.key}`", *(number(us, 2) for us in times), verdict(*times, spread)]
            )
    return [list(entry) for entry in entries]


def headline(store: Store, plot_path: str) -> str | None:
    if not (cpu := store.read("cpu")):
        return None
    races, spread = _races(store, cpu), _spread(store)
    rows = []
    for race in races:
        cpu_us, row = race.loop["worst_us"], race.row
        cells: list[object] = [NOT_MEASURED, *[None] * 4, number(cpu_us, 2), None]
        if race.core:
            lanes, device = race.core.lanes, race.core.options.get("device")
            made_for = f", `--device {device}`" if device else ""
            of_row = f", row {width}" if (width := race.core.options.get("row")) else ""
            cells = [
                f"{lanes} lane{'s' * (lanes > 1)}{of_row}{made_for}, {race.core.target}",
                *(row["area"]["luts"], row["area"]["block_rams"], number(row["fmax_mhz"], 0)),
                *(number(row["worst_case_us"], 2), number(cpu_us, 2)),
                verdict(row["worst_case_us"], cpu_us, spread),
            ]
        rows.append([race.label, *cells])
    headings = ["particles", "best core", "LUTs", "block RAMs", "MHz", "µs", "CPU, µs", "faster"]
    return "\n\n".join(
        [
            table(headings, rows),
            f"Systematic resampling of 16-bit weights, against our best loop on one core of "
            f"{literal(cpu['processor'])}. {_lacking(cpu)} {_caveats(races, spread)}".replace(
                "  ", " "
            ),
            f"![Time against the number of particles]({plot_path})",
        ]
    )


def _work(particles: int, state_bits: int) -> str:
    return f"{particles:,}, " + (f"{state_bits}-bit states" if state_bits else "no states")


def _software(cpu: Cpu) -> list[dict[str, Any]]:
    """A file that names no sizes is of 1024 particles with no states."""
    return [{"particles": 1024, "state_bits": 0} | each for each in cpu["software"]]


def _best_loops(cpu: Cpu) -> dict[tuple[int, int], dict[str, Any]]:
    slowest_first = sorted(_software(cpu), key=lambda each: -each["worst_us"])
    return {(each["particles"], each["state_bits"]): each for each in slowest_first}


def _races(store: Store, cpu: Cpu) -> list[Race]:
    races, loops = [], _best_loops(cpu)
    for case in (case for case in CASES if case in loops):
        entered = [
            (core, row)
            for core in sizes.CORES
            if (core.particles, core.state_bits) == case
            and not core.options.keys() & {"method", "log_weights", "weight_bits", "outputs"}
            and (row := store.routed(core))
        ]
        best = min(entered, key=lambda each: each[1]["worst_case_us"], default=None)
        races.append(Race(*case, loops[case], *(best or (None, {}))))
    return races


def _spread(store: Store) -> float:
    clocks = ([seed["fmax_mhz"] for seed in row.get("seeds", ())] for row in store.rows())
    return max([_LEAST_SPREAD, *(max(each) / min(each) - 1 for each in clocks if each)])


def _lacking(cpu: Cpu) -> str:
    if lacking := " and ".join(cpu.get("lacking", ())):
        return f"That CPU lacks {lacking}, so those loops were not timed, and may be faster."
    return ""


def _caveats(races: list[Race], spread: float) -> str:
    routed = [(race.core, race.row) for race in races if race.core]
    seeds = "one seed" if all(len(row["seeds"]) == 1 for _, row in routed) else "one seed or a few"
    sentences = [
        f"A core's time is its worst case on any weights, at the clock of a route with {seeds}, "
        "alone on the part; it is not measured on a board. It starts at the last weight, and so "
        "leaves out loading, which runs while your filter makes the weights. The CPU's is for its "
        "slowest real frame, with all data in its cache, and includes the sum.",
        f"A gap within the seeds' spread, {spread:.0%}, is called level.",
        *dict.fromkeys(note for core, row in routed if (note := untimed_note(core, row))),
    ]
    return " ".join(sentences)


def _plot(races: list[Race], cpu: Cpu) -> bytes:
    figure = new_figure(7, 4.2)
    axes = figure.subplots()
    loops = _best_loops(cpu)
    for state_bits, marker in zip(sorted({bits for _, bits in loops}), "os", strict=False):
        states = f"{state_bits}-bit states" if state_bits else "no states"
        best = sorted(
            (n, loop["worst_us"]) for (n, bits), loop in loops.items() if bits == state_bits
        )
        label = f"best CPU loop, {states}"
        axes.plot(*zip(*best, strict=True), f"{marker}--", color="0.55", label=label)
        own = [race for race in races if race.core and race.state_bits == state_bits]
        if points := [(race.particles, race.row["worst_case_us"]) for race in own]:
            label = f"best core, routed, {states}"
            axes.plot(*zip(*points, strict=True), f"{marker}-", color="C0", label=label)
        for race, point in zip(own, points, strict=True):
            area = race.row["area"]
            text = f"{area['luts']:,} LUTs\n{area['block_rams']} block RAMs"
            axes.annotate(
                text, point, xytext=(7, -4), textcoords="offset points", va="top", color="C0"
            )
    counts = sorted({n for n, _ in loops})
    axes.set(xscale="log", yscale="log", xlim=(counts[0] / 1.4, counts[-1] * 2.4))
    axes.set(xlabel="particles", ylabel="µs for a frame")
    axes.margins(y=0.15)
    axes.set_xticks(counts, [f"{n:,}" for n in counts])
    axes.set_xticks([], minor=True)
    plain_log_ticks(axes.yaxis)
    axes.grid(alpha=0.3)
    axes.legend(loc="upper left")
    return png(figure)
