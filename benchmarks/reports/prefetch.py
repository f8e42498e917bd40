"""Figures 20 and 21 of Alam and Gustafsson 2019: the area that pre-fetch costs."""

from typing import NamedTuple

from pfresample.options.option import spelled
from pfresample.system.plots import new_figure, plain_log_ticks, png

from . import prefetch_cycles
from .cores import Core
from .markdown import footnotes, number, page, table
from .prefetch_cycles import Stalls
from .store import Store
from .table1 import CITATION, PAPER_OPTIONS

_SIZE = 2048
_OPTIONS = PAPER_OPTIONS | {"particles": _SIZE}

#: The scan at each depth, and under None the tree.
_DEPTHS = (1, 2, 3, 5, 8, 16, None)
_CORES = {depth: Core(_OPTIONS | {"prefetch": depth}, "ecp5-25k", 1) for depth in _DEPTHS}

CORES = list(_CORES.values())


class _Cost(NamedTuple):
    luts: int
    block_rams: int
    fmax_mhz: float
    mean_stalls: float
    mean_clocks: float
    worst_clocks: int

    def product(self, clocks: float) -> float:
        """Area times latency, in thousands of LUT-microseconds."""
        return self.luts * clocks / self.fmax_mhz / 1000


def files(store: Store) -> dict[str, str | bytes]:
    blocks = [f"The studies of Figures 16 to 21 in {CITATION}, on our cores."]
    plots = {}
    if stalls := store.read("stalls"):
        blocks += prefetch_cycles.blocks(stalls)
        plots = prefetch_cycles.plots(stalls)
        if costs := _costs(store, stalls):
            blocks += [*_area_blocks(costs), footnotes(store, CORES)]
            plots["prefetch_area.png"] = _plot(costs)
    return {"prefetch.md": page("What pre-fetch saves, and what it costs", *blocks), **plots}


def _costs(store: Store, stalls: Stalls) -> dict[int | None, _Cost]:
    costs = {}
    for depth, core in _CORES.items():
        if row := store.routed(core):
            area, worst = row["area"], row["worst_case_clocks"]
            stalled = (
                stalls["uniform"][str(_SIZE)]["depths"][str(depth)]["mean_stalls"] if depth else 0
            )
            # The scan's worst case has a stall for every weight.
            mean = worst - _SIZE + stalled if depth else worst
            costs[depth] = _Cost(
                area["luts"], area["block_rams"], row["fmax_mhz"], stalled, mean, worst
            )
    return costs


def _area_blocks(costs: dict[int | None, _Cost]) -> list[str]:
    rows = [
        [
            f"scan, D = {depth}" if depth else "tree",
            *(cost.luts, cost.block_rams, number(cost.fmax_mhz, 1)),
            *(number(cost.mean_clocks, 0), cost.worst_clocks),
            *(number(cost.product(clocks), 1) for clocks in (cost.mean_clocks, cost.worst_clocks)),
            number(cost.luts * cost.mean_stalls / 1000, 0),
        ]
        for depth, cost in costs.items()
    ]
    headings = [
        *("core", "LUTs", "block RAMs", "Fmax, MHz", "mean clocks", "worst clocks"),
        *("kLUT µs, mean", "kLUT µs, worst", "kLUT stalls, mean"),
    ]
    return [
        "## Area, and area times latency (Figures 20 and 21)",
        f"`{' '.join(spelled(_OPTIONS))}`, routed with seed 1. Means are on uniform random "
        "weights, from the cycle model. "
        "The paper's area is of 65 nm standard cells, and its latency is the "
        "stall clocks alone, as in the last column; it finds the least product at D = 5. The two "
        "columns before that use the whole resampling time at the routed clock.",
        table(headings, rows),
        "The paper's buffer shifts through multiplexers, and its area grows with the square of D. "
        "Ours has one adder for each place, and grows in step with D. The tree is at its largest "
        "here, since multinomial is the one method for which it needs a divider.",
        "![Area, and area times latency, against D](prefetch_area.png)",
    ]


def _plot(costs: dict[int | None, _Cost]) -> bytes:
    figure = new_figure(10, 4.2)
    area, product = figure.subplots(1, 2)
    scans = {depth: cost for depth, cost in costs.items() if depth}
    depths = list(scans)
    area.plot(depths, [cost.luts for cost in scans.values()], "o-", label="scan")
    means = [cost.product(cost.mean_clocks) for cost in scans.values()]
    worst = [cost.product(cost.worst_clocks) for cost in scans.values()]
    product.plot(depths, means, "o-", label="scan, mean on uniform weights")
    product.plot(depths, worst, "s--", color="C3", label="scan, worst case")
    if tree := costs.get(None):
        area.axhline(tree.luts, color="k", label="tree")
        product.axhline(tree.product(tree.worst_clocks), color="k", label="tree, any weights")
    area.set(ylabel="LUTs", ylim=(0, None))
    product.set(ylabel="LUTs times resampling time, kLUT µs", xscale="log", yscale="log")
    plain_log_ticks(product.xaxis)
    plain_log_ticks(product.yaxis)
    for axes in (area, product):
        axes.set_xlabel("depth of the buffer, D")
        axes.grid(alpha=0.3)
        axes.legend()
    figure.suptitle(f"Multinomial, M = {_SIZE}, ECP5 speed 6")
    return png(figure)
