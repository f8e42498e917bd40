"""Cores at the sizes that filters have."""

from .cases import REAL_OPTIONS
from .cores import Core
from .markdown import AREA_HEADINGS, TIME_HEADINGS, core_cells, footnotes, page, table
from .store import Store

_FASTEST_PART = "ecp5-5g-85k"


def _core(target: str, particles: int, *, seeds: int = 1, **options: object) -> Core:
    return Core({"particles": particles, **options}, target, seeds)


def _real(**width: int) -> Core:
    options = {"particles": 4096, **REAL_OPTIONS, "one_pass": True, **width, "device": "ecp5"}
    return Core(options, _FASTEST_PART, 1)


#: In the order of measuring, the most important first.
CORES = [
    _real(lanes=8, row=16),
    _real(lanes=2),
    _core(_FASTEST_PART, 16384, state_bits=32, lanes=32, row=32, device="ecp5"),
    _core(_FASTEST_PART, 1024, lanes=32, row=32, device="ecp5"),
    _core("ecp5-25k", 1024, device="ecp5"),
    _core("ecp5-85k", 20000, state_bits=32),
    _core("ecp5-85k", 4096, state_bits=64, lanes=8, engine="rows", seeds=0),
    _core("ecp5-25k", 1024, log_weights="12.6", row=8, seeds=0),
]


def files(store: Store) -> dict[str, str | bytes]:
    rows = [
        core_cells(store, core)
        for core in sorted(CORES, key=lambda core: (core.particles, core.state_bits))
    ]
    text = page(
        "Cores at the sizes that filters have",
        "Systematic resampling with N = M, two banks and the internal generator. Weights have 16 "
        "bits unless they are costs or floats. "
        "Each clock is nextpnr's for the seeds shown; a core without one was only synthesized. "
        "[cpu.md](cpu.md) sets the fastest beside software.",
        table(["core", "part", *AREA_HEADINGS, *TIME_HEADINGS], rows),
        footnotes(store, CORES),
    )
    return {"sizes.md": text}
