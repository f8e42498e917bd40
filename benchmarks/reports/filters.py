"""Whole filters, from the example models."""

from .cores import Core
from .markdown import AREA_HEADINGS, core_cells, footnotes, page, table
from .store import Store


def _ship(target: str, particles: int, **options: object) -> Core:
    model = {"model": "examples/filters/ship.py", "particles": particles}
    return Core({**model, **options, "device": "ecp5"}, target, 1)


CORES = [
    _ship("ecp5-25k", 1024),
    _ship("ecp5-5g-85k", 1024, lanes=4),
    _ship("ecp5-5g-85k", 4096, lanes=4, row=16),
    _ship("ecp5-5g-85k", 4096, lanes=8, row=16),
]


def files(store: Store) -> dict[str, str | bytes]:
    rows = [core_cells(store, core) for core in CORES]
    times = ("Fmax, MHz", "each seed", "a step, clocks", "a step, µs")
    text = page(
        "Whole filters",
        "Each row has the arguments of [`pfresample filter`](../docs/filter.md). A step runs from "
        "one observation to the next. [cpu.md](cpu.md) sets the fastest beside software.",
        table(["filter", "part", *AREA_HEADINGS, *times], rows),
        footnotes(store, CORES),
    )
    return {"filters.md": text}
