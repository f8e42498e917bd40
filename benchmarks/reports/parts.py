"""The default core on each family of parts, and every method's area on two of them."""

from .cores import Core
from .markdown import AREA_HEADINGS, TIME_HEADINGS, area_cells, footnotes, page, table, time_cells
from .methods import DEFAULT_CORE, DEFAULTS, OPTIONS
from .store import Store

_DEFAULT_ON = [
    DEFAULT_CORE,
    *(
        Core(DEFAULT_CORE.options, target, 1)
        for target in ("ecp5-5g-25k", "nexus-40k", "ice40-up5k")
    ),
    *(Core(DEFAULT_CORE.options, target, 0) for target in ("tangnano-9k", "xc7")),
]


_AREAS = {
    title: {label: Core(options, target) for label, options in OPTIONS.items()}
    for title, target in (("iCE40", "ice40-up5k"), ("Xilinx 7 series", "xc7"))
}

CORES = [*_DEFAULT_ON, *(core for cores in _AREAS.values() for core in cores.values())]


def files(store: Store) -> dict[str, str | bytes]:
    rows = [
        [core.target, *area_cells(store.row(core)), *time_cells(store.row(core))]
        for core in _DEFAULT_ON
    ]
    blocks = [
        f"{DEFAULTS} A block RAM is 18 kbit; on iCE40, 4 kbit. No open tool times all of a Gowin "
        "or Xilinx part, so those have no clock.",
        "## The default core",
        table(["part", *AREA_HEADINGS, *TIME_HEADINGS], rows),
        footnotes(store, _DEFAULT_ON),
    ]
    for title, cores in _AREAS.items():
        rows = [[label, *area_cells(store.row(core))] for label, core in cores.items()]
        blocks += [
            f"## Every method on {title}",
            table(["method", *AREA_HEADINGS], rows),
            footnotes(store, cores.values(), clocks=False),
        ]
    return {"parts.md": page("Other families of parts", *blocks)}
