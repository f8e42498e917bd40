"""What lanes cost on the tree, on rows and in `rsr`."""

from .cores import Core
from .markdown import AREA_HEADINGS, TIME_HEADINGS, area_cells, footnotes, page, table, time_cells
from .methods import DEFAULT_CORE
from .store import Store


def _core(*, seeds: int, **options: object) -> Core:
    return Core(options, "ecp5-25k", seeds)


CORES = [
    DEFAULT_CORE,
    _core(engine="tree", lanes=2, seeds=0),
    _core(engine="tree", lanes=4, seeds=1),
    _core(engine="rows", lanes=2, seeds=0),
    _core(engine="rows", lanes=4, seeds=1),
    _core(engine="rows", lanes=8, seeds=0),
    _core(method="rsr", output="counts", lanes=4, seeds=1),
]


def files(store: Store) -> dict[str, str | bytes]:
    def figures(core: Core) -> list[object]:
        row = store.row(core)
        kbits = round(row["memory_bits"] / 1024) if row and "area" in row else None
        return [f"`{core.flags}`", core.lanes, *area_cells(row), kbits, *time_cells(row)]

    text = page(
        "Lanes",
        "N = M = 1024, 16-bit weights, two banks and the internal generator; the method is "
        'systematic unless named. "All RAM" is the bits that the design stores, in block RAM and '
        "LUT RAM together. A core with no clock was only synthesized. [sizes.md](sizes.md) has "
        "wider cores.",
        table(
            ["core", "lanes", *AREA_HEADINGS, "all RAM, kbit", *TIME_HEADINGS], map(figures, CORES)
        ),
        footnotes(store, CORES),
    )
    return {"lanes.md": text}
