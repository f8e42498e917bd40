"""Table 1 of Alam and Gustafsson 2019, beside our cores with the same options."""

from typing import NamedTuple

from pfresample.options.option import spelled

from .cores import Core
from .markdown import NOT_MEASURED, footnotes, page, table
from .store import Store

CITATION = 'S. A. Alam and O. Gustafsson, "Improved Particle Filter Resampling Architectures", 2019'

#: The paper gives no word lengths. These account for its RAM counts.
PAPER_OPTIONS: dict[str, object] = {
    "method": "multinomial",
    "weight_bits": 18,
    "random_bits": 18,
    "rng": "external",
    "banks": 1,
}


class Published(NamedTuple):
    luts: int
    blocks_36k: int
    blocks_18k: int

    @property
    def block_rams(self) -> int:
        return 2 * self.blocks_36k + self.blocks_18k


#: For each number of particles: with stored sums, and with sums on the fly.
_PUBLISHED = {
    512: (Published(375, 2, 0), Published(456, 0, 2)),
    1000: (Published(234, 2, 0), Published(299, 0, 2)),
    1024: (Published(210, 2, 0), Published(292, 0, 2)),
    2000: (Published(226, 4, 0), Published(317, 2, 0)),
    2048: (Published(231, 4, 0), Published(358, 2, 0)),
    3000: (Published(290, 6, 2), Published(378, 4, 0)),
    4096: (Published(273, 6, 2), Published(372, 4, 0)),
    8192: (Published(289, 16, 0), Published(381, 8, 2)),
    10000: (Published(311, 32, 0), Published(410, 18, 0)),
    15000: (Published(312, 32, 0), Published(427, 18, 0)),
    16384: (Published(306, 32, 0), Published(421, 18, 0)),
    20000: (Published(330, 66, 0), Published(421, 36, 0)),
}

_OPTIONS = PAPER_OPTIONS | {"prefetch": 1}


class _Variant(NamedTuple):
    title: str
    options: dict[str, object]
    column: int  #: the paper's, which it stands beside
    sizes: tuple[int, ...] = tuple(_PUBLISHED)


_VARIANTS = (
    _Variant("Sums on the fly", {"cumsum": "fly"}, 1),
    _Variant("Stored sums", {"cumsum": "stored"}, 0),
    _Variant(
        "Sums on the fly, with our generator inside",
        {"cumsum": "fly", "rng": "internal"},
        1,
        (1024, 16384),
    ),
)


def _core(particles: int, options: dict[str, object]) -> Core:
    return Core(_OPTIONS | options | {"particles": particles}, "xc6v")


CORES = [_core(particles, each.options) for each in _VARIANTS for particles in each.sizes]


def files(store: Store) -> dict[str, str | bytes]:
    blocks = [
        f"The paper is {CITATION}. **Its figures came from a vendor tool and ours from Yosys**, "
        "both for Virtex-6, so the LUT counts compare tools as well as designs. Ours are not "
        "placed, so no two small LUTs share a site. They include the AXI4-Stream ports with "
        "back-pressure, and the handling of short and all-zero frames.",
        "Our LUTs are counted both ways. A bit of a carry chain that needs no logic has no LUT in "
        "Yosys's netlist, but once placed it takes one as a wire, and a vendor's count may include "
        'that. "With carry" adds one for each such bit.',
        '**The "stored" cores do not store the same thing.** Ours keeps the sums of the weights '
        "and the raw variates. The paper's appears, from its RAM counts, to keep the variates' "
        "sums, which are wider. So our lower RAM in that table comes partly from storing less, "
        "and our core spends logic on summing the variates as it reads them.",
        f"Our options are `{' '.join(spelled(_OPTIONS))}`. The paper states no word lengths; "
        "18 bits account for its RAM. "
        "Block RAM is in blocks of 18 kbit, so one of 36 kbit counts as two. "
        'The paper\'s footnote prints the larger block as "6k"; we read that as 36k.',
    ]
    headings = [
        *("N", "LUTs, paper", "ours", "ratio", "ours with carry", "ratio"),
        *("block RAMs, paper", "ours", "ratio"),
    ]
    for title, options, column, sizes in _VARIANTS:
        rows = [
            [particles, *_cells(store, _core(particles, options), _PUBLISHED[particles][column])]
            for particles in sizes
        ]
        blocks += [
            f"## {title}",
            f"`{' '.join(spelled(options))}`",
            table([*headings, "our flip-flops", "our multipliers"], rows),
        ]
    blocks += [
        "In the last table our LUTs also make the exponential variates, which the other two take "
        "from a port. The core replays its generator, and so needs no RAM for them.",
        "A deep memory is cut into slices, for the clock's sake, and LUTs choose among their "
        "outputs. That is why ours grow with N, and not evenly.",
        footnotes(store, CORES),
    ]
    return {"table1.md": page("Alam's Table 1, beside our cores", *blocks)}


def _cells(store: Store, core: Core, paper: Published) -> list[object]:
    def beside(theirs: int, ours: int | None) -> list[object]:
        return [NOT_MEASURED, None] if ours is None else [ours, f"{ours / theirs:.2f}"]

    row = store.row(core) or {}
    area, bare = row.get("area", {}), row.get("bare_carry_bits")
    return [
        *(paper.luts, *beside(paper.luts, area.get("luts"))),
        *beside(paper.luts, None if bare is None else area["luts"] + bare),
        *(paper.block_rams, *beside(paper.block_rams, area.get("block_rams"))),
        *(area.get("flip_flops"), area.get("multipliers")),
    ]
